/**
 * What remains of one case of an induction, once both sides are unfolded and the hypothesis is used.
 * Of `sum (reverse xs) = sum xs`, where xs is x′ : xs′, there remains
 *
 *     sum (reverse xs′ ++ [x′]) = x′ + sum (reverse xs′)
 *
 * This folder serves a message, and no verdict.
 */

import type { Check } from "../../../laws/kit/index.ts";
import { claimOf, print } from "../../../laws/kit/internal.ts";
import type { Context } from "../evaluate/context.ts";
import { withinBudget } from "../logic/budget.ts";
import { sortName } from "../logic/sorts.ts";
import { fieldsOf, type LogicTerm, make, same, TRUE, variable } from "../logic/terms.ts";
import { mentions, rewrite, substitute } from "../logic/walk.ts";
import { unlessRefused } from "../refusal.ts";
import { matched } from "./match.ts";
import { type Reading, readWithPhrases } from "./phrases.ts";
import { readBack, type Vocabulary } from "./read-back.ts";
import { unfolded } from "./unfold.ts";

/** The case in which this variable is made by this constructor, from parts with these names. */
export interface Split {
  readonly on: string;
  readonly tag: string;
  readonly fieldNames: readonly string[];
}

export interface Remainder {
  readonly text: string;
  /** The names of the parts whose hypothesis was used. */
  readonly used: readonly string[];
}

type Sides = readonly [left: LogicTerm, right: LogicTerm];

/** A longer text would be no help. */
const MAX_LENGTH = 400;

/** Gives nothing if what remains cannot be put into words. */
export function remainderOf(cx: Context, check: Check, split: Split): Remainder | undefined {
  const remainder = unlessRefused(() => {
    const reading = readWithPhrases(cx, check);
    return withinBudget(() => workedOut(reading, split));
  });
  return remainder?.text && remainder.text.length <= MAX_LENGTH ? remainder : undefined;
}

function workedOut(
  { goal, phrases }: Reading,
  { on, tag, fieldNames }: Split,
): Remainder | undefined {
  const whole = goal.variables.get(on);
  const [, claim] = goal.sides;
  if (!whole || !claim) return undefined;
  const fields = [...fieldsOf(whole.sort, tag).values()].map(variable);
  const inCase = (term: LogicTerm): LogicTerm =>
    unfolded(substitute(term, [whole], [make(whole.sort, tag, fields)]));

  const [left = claim, right = TRUE] = claim.kind === "=" ? claim.args : [];
  const others = [...goal.variables.values()].filter((x) => x !== whole);
  let sides: Sides = [inCase(left), inCase(right)];
  const used: string[] = [];
  const isPart = ({ sort }: LogicTerm): boolean => sortName(sort) === sortName(whole.sort);
  // A hypothesis that has a premise may be used only where that holds, which it would take Z3 to see.
  const parts = same(goal.premise, TRUE) ? fields.filter(isPart) : [];
  for (const part of parts) {
    const ofPart = (side: LogicTerm): LogicTerm => unfolded(substitute(side, [whole], [part]));
    const next = rewritten(sides, [ofPart(left), ofPart(right)], part, others);
    if (!next) continue;
    sides = next;
    used.push(fieldNames[fields.indexOf(part)] ?? "");
  }

  const names = new Map([
    ...[...goal.variables].map(([name, { id }]) => [id, name] as const),
    ...fields.map(({ id }, i) => [id, fieldNames[i] ?? ""] as const),
  ]);
  return {
    text: inWords({ phrases, names }, differences(sides), inCase(goal.premise)),
    used,
  };
}

/** Uses the hypothesis about `part` on the left side, or else on the right, at any values of the `others`. */
function rewritten(
  [left, right]: Sides,
  hypothesis: Sides,
  part: LogicTerm,
  others: readonly LogicTerm[],
): Sides | undefined {
  function replacing(side: LogicTerm, from: LogicTerm, to: LogicTerm): LogicTerm {
    if (!mentions(from, part)) return side;
    const holes = others.filter((x) => mentions(from, x));
    const result = rewrite(side, (term) => {
      const fillings = matched(from, holes, term);
      return fillings && substitute(to, holes, fillings);
    });
    return unfolded(result);
  }
  const newLeft = replacing(left, hypothesis[0], hypothesis[1]);
  if (!same(newLeft, left)) return [newLeft, right];
  const newRight = replacing(right, hypothesis[1], hypothesis[0]);
  return same(newRight, right) ? undefined : [left, newRight];
}

/** Of `a : xs = b : xs`, only `a = b` is left. */
function differences([left, right]: Sides): readonly Sides[] {
  if (same(left, right)) return [];
  const isAlike = left.kind === "make" && right.kind === "make" && left.tag === right.tag;
  if (!isAlike) return [[left, right]];
  return left.args.flatMap((arg, i) => differences([arg, right.args[i] ?? arg]));
}

/** It is empty if the sides agree, as they may where the trouble is that one is undefined. */
function inWords(vocabulary: Vocabulary, equations: readonly Sides[], premise: LogicTerm): string {
  const claims = equations.map(([left, right]) =>
    claimOf({ left: readBack(vocabulary, left), right: readBack(vocabulary, right) }),
  );
  const text = claims.join(", and ");
  if (!text || same(premise, TRUE)) return text;
  return `${text}, if ${print(readBack(vocabulary, premise))}`;
}
