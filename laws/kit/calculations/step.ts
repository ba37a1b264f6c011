/**
 * The steps of a calculation, or of one of its cases. A step passes only if
 *
 * (a) rewriting its line by its hints gives the next line;
 * (b) each cited law holds, and its side condition is true of the values that reach that place;
 * (c) both lines give equal results.
 *
 * Without (a), any hint would do between two correct lines. `verify` sees to the cited laws.
 * decide.ts works out (a), and as much of (b) as it can. The tests of (b) and (c) are made here.
 */

import { termOf } from "../builders/term.ts";
import type { Term } from "../builders/types.ts";
import { checkOf, compare, printedFrom, type Range, SKIP, variablesOf } from "../checks/check.ts";
import { claimOf, equalityOf, stating } from "../checks/equation.ts";
import { environmentOf } from "../checks/inputs.ts";
import { hintName } from "../checks/law.ts";
import type { Check, Effort, Move, Step } from "../checks/types.ts";
import { type Context, type Decision, decide } from "../search/decide.ts";
import { type Cited, citationOf } from "../search/rule.ts";
import { compile, type Run, unwrapped, type Wrap } from "../terms/compile.ts";
import { plain } from "../terms/point-free.ts";
import { print } from "../terms/print.ts";
import { onceFor, type Syntax, unknownsIn } from "../terms/syntax.ts";
import { equal } from "../values/equal.ts";
import { isAboutItsName } from "./clauses.ts";
import { deferring } from "./deferring.ts";
import { probed, type Seen, testing } from "./probe.ts";

export interface WrittenStep<Line> {
  /** They may be applied in any order, in either direction, and more than once. */
  readonly by: readonly Cited[];
  readonly to: Line;
  /** For a step whose lines can bear larger inputs than the others. */
  readonly effort?: Effort;
  /** Of a step that was read from a text: where it starts there. */
  readonly offset?: number | undefined;
}

export type DecidedStep = Step & Pick<Decision, "checked">;

/** What some steps range over, and the premise under which they do. */
export interface Setting extends Range {
  readonly given?: Term | undefined;
}

export const checkIn = (setting: Setting, left: Syntax, right: Syntax): Check =>
  checkOf(stating({ left, right, premise: setting.given?.syntax }), setting);

/** `name` names the calculation or the case, in messages and as the stream of its random inputs. */
export function stepsOf(
  name: string,
  first: Syntax,
  written: readonly WrittenStep<Syntax>[],
  setting: Setting,
  context: Context,
): readonly DecidedStep[] {
  // The steps get the same inputs, so each line between two steps need only be run once.
  const inner = written.slice(1).map((): Results => new Map());
  return written.map(({ by, to, effort = setting.effort, offset }, i): DecidedStep => {
    const from = written[i - 1]?.to ?? first;
    const scope = [...variablesOf(setting), ...unknownsIn([from, to])];
    const place = { name: `step ${i + 1} of ${name}`, scope, local: context.local };
    if (!Array.isArray(by)) throw new Error(`${place.name} needs a list of hints: write by: [law]`);
    const citations = by.map((cited) => citationOf(context.standsFor?.get(cited) ?? cited, place));
    const claim = claimOf({ left: from, right: to });
    const premise = setting.given && print(setting.given.syntax);
    const known = {
      ...setting,
      from: termOf(from),
      to: termOf(to),
      claim,
      premise,
      effort,
      offset,
      stream: name,
      laws: citations.flatMap(({ hint }) => hint.law ?? []),
      cites: citations.flatMap(({ clauses }) => clauses ?? []),
    };
    // Deciding takes a search, so it waits until the step is checked or shown.
    return deferring(known, DECIDED, (): Decided => {
      const decision = decide({ from, citations, to, scope }, context, offset !== undefined);
      const { moves, hints } = decision;
      const sideConditions = (moves ?? []).flatMap(({ hint }) => hint.given?.text ?? []);
      const premises = [setting.given?.syntax, ...hints.map((hint) => equalityOf(hint).premise)];
      return {
        ...(moves && misnamed(moves)),
        ...decision,
        conditions: [...new Set([...(premise ? [premise] : []), ...sideConditions])],
        printed: [claim, ...printedFrom(premises)],
        reaching: (hint, input) =>
          reaching(
            moves?.filter((move) => move.hint === hint),
            input,
          ),
        test: testOf(setting, from, moves ?? [], to, [inner[i - 1], inner[i]]),
      };
    });
  });
}

type Decided = Decision & Pick<Step, "conditions" | "printed" | "reaching" | "test">;

const DECIDED: Record<keyof Decided, true> = {
  moves: true,
  hints: true,
  grounds: true,
  particular: true,
  flaw: true,
  clues: true,
  gaveUp: true,
  isUntyped: true,
  checked: true,
  conditions: true,
  printed: true,
  reaching: true,
  test: true,
};

function misnamed(moves: readonly Move[]): Pick<Check, "flaw" | "clues"> {
  const { hint } =
    moves.find(({ rule, hint }) => !hint.law && !rule.warrant && !isAboutItsName(rule.hint)) ?? {};
  if (!hint) return {};
  const flaw = `{ ${hintName(hint)} } is not about the function that it names`;
  return { flaw, clues: { hint: hint.claim } };
}

function reaching(moves: readonly Move[] = [], input: unknown): readonly unknown[] {
  const values: unknown[] = [];
  const noting =
    (side: Run) =>
    (value: unknown): unknown => {
      values.push(value);
      return side(value);
    };
  for (const move of moves)
    compile(probed(move, noting, [move.before.syntax]), [])({ values: [] }, input);
  return values;
}

/** What a line gave on each input, kept by the step that ends in it for the next. */
type Results = Map<number, { readonly input: unknown; readonly result: unknown }>;

const MAX_KEPT = 10_000;

function testOf(
  setting: Setting,
  from: Syntax,
  moves: readonly Move[],
  to: Syntax,
  [before, after]: readonly [Results?, Results?],
): Check["test"] {
  const [xs, premise] = [variablesOf(setting), setting.given?.syntax];
  const always = premise ? [print(premise)] : [];
  const seen: Seen = { met: always };
  const risky = moves.filter(({ hint }) => hint.given || !hint.law);
  // The last move is watched in the line that it gives, which has to be run in any case.
  const last = risky.find((move) => move === moves.at(-1) && plain(to) === to);
  const compiled = onceFor((wrap: Wrap) => ({
    given: premise && compile(premise, xs, wrap),
    probes: risky
      .filter((move) => move !== last)
      .map((move) => compile(testing(move, "before", seen), xs, wrap)),
    line: compile(from, xs, wrap),
    next: compile(last ? testing(last, "after", seen) : to, xs, wrap),
  }));
  return (input, nth = Number.NaN, wrap = unwrapped) => {
    const { given, probes, line, next } = compiled(wrap);
    const environment = environmentOf(xs, input);
    if (given && !given(environment)) return SKIP;
    seen.met = always;
    seen.objection = undefined;
    try {
      for (const probe of probes) probe(environment, input);
      const result = next(environment, input);
      const known = before?.get(nth);
      before?.delete(nth); // so a suspect case, which is run a second time, works out both lines
      if (after && after.size < MAX_KEPT) after.set(nth, { input, result });
      if (seen.objection) return seen.objection;
      const left = known && equal(known.input, input) ? known.result : line(environment, input);
      return compare(left, result, seen.met);
    } catch (error) {
      if (seen.objection) return seen.objection; // the cause, of which the error is an effect
      throw error;
    }
  };
}
