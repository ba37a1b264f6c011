/** Once an induction has failed, finds the case that it failed in. This serves the message, and no verdict. */

import type { Check } from "../../laws/kit/index.ts";
import {
  atArgument,
  claimOf,
  equalityOf,
  instanceOf,
  premiseText,
  variablesOf,
} from "../../laws/kit/internal.ts";
import { attempt, type Task } from "./attempt.ts";
import { constructorsOf, kindOf, type Sort, sortName } from "./logic/sorts.ts";
import { is, type LogicTerm, less, not, ZERO } from "./logic/terms.ts";
import { refusalIn } from "./refusal.ts";
import { word } from "./remainder/read-back.ts";
import { type Remainder, remainderOf, type Split } from "./remainder/remainder.ts";
import { goalOf } from "./statement.ts";

export interface OpenCase {
  /** "xs = x′ : xs′" */
  readonly heading: string;
  /** What remains to be shown in that case, with the induction hypothesis if that was not used. */
  readonly left: string;
  /** The hypothesis was used, or there is none, so what is left can be a lemma as it stands. */
  readonly isLemma: boolean;
}

interface Case extends Partial<Omit<Split, "on">> {
  readonly pattern: string;
  /** The variables of the pattern of which the hypothesis holds. */
  readonly parts: readonly string[];
  fits(whole: LogicTerm): LogicTerm;
}

export async function openCase(task: Task, check: Check): Promise<OpenCase | undefined> {
  const { variables } = goalOf(task.cx, check);
  // With no plan, every variable was tried. One was worth it if its hypothesis could be used.
  const guess = (): string | undefined =>
    [...variables].find(([on, whole]) => isHypothesisUsed(task, check, on, whole))?.[0];
  const on = task.on ?? (task.offer && guess());
  const whole = variables.get("") ?? variables.get(on ?? "");
  if (on === undefined || !whole) return undefined;

  const name = on || nameOfInput(whole.sort);
  const cases = casesOf(whole.sort, name);
  for (const each of cases) {
    const { pattern, parts, fits } = each;
    // If all the others hold, the last case is the one, and Z3 need not fail on it again.
    const isLast = each === cases.at(-1);
    if (!isLast && (await attempt({ ...task, on, within: fits }, check).catch(refusalIn))) continue;
    const remainder = remainderIn(task, check, variables.has("") ? "" : on, each);
    const unused = parts.filter((part) => !remainder?.used.includes(part));
    const given = unused.length > 0 ? `, given the statement for ${unused.join(" and ")}` : "";
    return {
      heading: `${name} = ${pattern}`,
      left: (remainder?.text ?? instance(check, name, pattern)) + given,
      isLemma: remainder !== undefined && unused.length === 0,
    };
  }
  return undefined;
}

const nameOfInput = (sort: Sort): string => (kindOf(sort) === "list" ? "xs" : "input");

const isHypothesisUsed = (task: Task, check: Check, on: string, { sort }: LogicTerm): boolean =>
  casesOf(sort, on).some(
    (each) => each.parts.length > 0 && remainderIn(task, check, on, each)?.used.length,
  );

/** A number has no constructors, so nothing is unfolded in its cases. */
function remainderIn(
  { cx }: Task,
  check: Check,
  on: string,
  { tag, fieldNames = [] }: Case,
): Remainder | undefined {
  return tag === undefined ? undefined : remainderOf(cx, check, { on, tag, fieldNames });
}

/** The primes keep the parts apart from the statement's own variables. */
function casesOf(sort: Sort, name: string): readonly Case[] {
  const rest = `${name}′`;
  if (kindOf(sort) === "number")
    return [
      { pattern: "0", parts: [], fits: (n) => not(less(ZERO, n)) },
      { pattern: `${rest} + 1`, parts: [rest], fits: (n) => less(ZERO, n) },
    ];
  if (kindOf(sort) === "list")
    return [
      { tag: "nil", pattern: "[]", parts: [], fits: (xs) => is(xs, "nil") },
      {
        tag: "cell",
        fieldNames: ["x′", rest],
        pattern: `x′ : ${rest}`,
        parts: [rest],
        fits: (xs) => is(xs, "cell"),
      },
    ];
  return constructorsOf(sort).map(({ tag, fields }) => {
    const named = [...fields].map(([field, sort]) => [`${field}′`, sortName(sort)] as const);
    const fieldNames = named.map(([part]) => part);
    return {
      tag,
      fieldNames,
      pattern: [tag, ...fieldNames].join(" "),
      parts: named.flatMap(([part, type]) => (type === sortName(sort) ? part : [])),
      fits: (value) => is(value, tag),
    };
  });
}

/** The statement, with the pattern in the place of the variable, or as the argument of both sides. */
function instance(check: Check, name: string, pattern: string): string {
  if (!check.sides) return check.claim;
  const text = pattern.includes(" ") ? `(${pattern})` : pattern;
  const term = word(text);
  const x = variablesOf(check).find((each) => each.name === name);
  const general = equalityOf(check.sides);
  const { premise, ...sides } = x
    ? instanceOf(general, new Map([[x, term]]))
    : atArgument(general, term);
  return claimOf(sides) + (premise ? `, if ${premiseText(premise)}` : "");
}
