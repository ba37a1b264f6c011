/**
 * One step of a calculation. It passes only if
 *
 * (a) rewriting its line by its hints gives the next line;
 * (b) each cited law holds, and its side condition is true of the values that reach that place;
 * (c) both lines give equal results.
 *
 * Without (a), any hint would do between two correct lines. `verify` sees to the cited laws.
 */

import { type Check, checkOf, compare, type Outcome, printedFrom } from "./check.ts";
import { isAboutItsName } from "./clauses.ts";
import { diagnose } from "./diagnose.ts";
import { equal } from "./equal.ts";
import { claimOf, premiseOf, stating } from "./equation.ts";
import { hintName, type Step } from "./law.ts";
import { plain } from "./point-free.ts";
import { print } from "./print.ts";
import { findRoute, type Move } from "./route.ts";
import type { Citation } from "./rule.ts";
import { apply, arityOf, combine, type Term } from "./term.ts";
import { unknownsIn, withInput } from "./variable.ts";

/** What a line gave on each input, kept by the step that ends in it for the next. */
export type Results = Map<number, { readonly input: unknown; readonly result: unknown }>;

const MAX_KEPT = 10_000;

/** What the steps of one calculation, or of one case, range over. */
export interface Setting extends Pick<Check, "domain" | "effort" | "variables"> {
  /** The premise of the statement, and that of the case. */
  readonly given?: Term | undefined;
}

export const checkIn = (setting: Setting, left: Term, right: Term): Check =>
  checkOf(
    stating(left, right, setting.given),
    setting.domain,
    setting.variables ?? [],
    setting.effort,
  );

export function checkStep(
  from: Term,
  citations: readonly Citation[],
  to: Term,
  { given, ...setting }: Setting,
  [before, after]: readonly [Results?, Results?] = [],
): Step {
  const { variables = [] } = setting;
  const scope = [...variables, ...unknownsIn([from, to])];
  const moves = findRoute(from, citations, to, scope);
  const hints =
    moves?.map(({ hint }) => hint) ?? citations.flatMap(({ rules }) => rules[0]?.hint ?? []);
  const misnamed = moves?.find(
    ({ rule, hint }) => !hint.law && !rule.warrant && !isAboutItsName(rule.hint),
  );

  const seen: Seen = { met: new Set() };
  const risky = (moves ?? []).filter(({ hint }) => hint.given || !hint.law);
  // The last move is watched in the line that it gives, which has to be run in any case.
  const last = risky.find((move) => move === moves?.at(-1) && plain(to) === to);
  const earlier = risky
    .filter((move) => move !== last)
    .map((move) => watch(move, move.before, seen));
  const next = last ? watch(last, last.after, seen) : to;

  function outcome(input: unknown, nth: number): Outcome {
    if (given && !given()) return { verdict: "skip", met: [] };
    for (const line of earlier) apply(line, input);
    const result = apply(next, input);
    const known = before?.get(nth);
    before?.delete(nth);
    if (after && after.size < MAX_KEPT) after.set(nth, { input, result });
    if (seen.objection) return seen.objection;
    const left = known && equal(known.input, input) ? known.result : apply(from, input);
    return compare(left, result, [...(premise ? [premise] : []), ...seen.met]);
  }

  const premise = given && print(given);
  const conditions = [premise, ...(moves ? hints : []).map((hint) => hint.given?.text)].filter(
    (text) => text !== undefined,
  );
  const claim = claimOf(from, to);
  return {
    ...setting,
    from,
    hints,
    to,
    moves,
    given,
    cites: citations.flatMap(({ clauses }) => clauses ?? []),
    claim,
    premise,
    conditions: [...new Set(conditions)],
    printed: [claim, ...printedFrom([given, ...hints.map(premiseOf)])],
    ...(moves ? {} : diagnose(from, citations, to, scope)),
    ...(misnamed && {
      flaw: `{ ${hintName(misnamed.hint)} } is not about the function that it names`,
      clues: { hint: misnamed.hint.claim },
    }),
    reaching(hint, input) {
      const values: unknown[] = [];
      for (const { plug, before } of moves?.filter((move) => move.hint === hint) ?? []) {
        const record = (reached: never): unknown => {
          values.push(reached);
          return before(reached);
        };
        apply(plug(probe(before, record)), input);
      }
      return values;
    },
    test(input, nth = Number.NaN) {
      [seen.met, seen.objection] = [new Set(), undefined];
      try {
        return withInput(variables, input, () => outcome(input, nth));
      } catch (error) {
        if (seen.objection) return seen.objection; // the cause, of which the error is an effect
        throw error;
      }
    },
  };
}

interface Seen {
  met: Set<string>;
  objection?: Outcome | undefined;
}

/** A term to put in the place of `side`. */
const probe = (side: Term, run: (...args: never[]) => unknown): Term =>
  combine(
    { name: "probe", fixity: "prefix", origin: run, operands: [], arity: arityOf(side) },
    run,
  );

/** The line with `side` in the move's place. As it runs, it tests a side condition or a definition. */
function watch({ hint, plug, rule }: Move, side: Term, seen: Seen): Term {
  const isVouchedFor = hint.law || typeof rule.warrant === "string";
  const run = (...args: never[]): unknown => {
    const [reached] = args as [never]; // an expression gets no argument, and its premise needs none
    const where = arityOf(side) > 0 ? { reached } : {};
    if (hint.given?.holds(reached)) seen.met.add(hint.given.text);
    else if (hint.given) {
      const reason = `${hintName(hint)} is cited where its side condition fails: ${hint.given.text}`;
      seen.objection ??= { verdict: "differ", reason, ...where, met: [] };
    }
    if (isVouchedFor) return side(...args);
    const outcome = compare(hint.left(...args), hint.right(...args), []);
    if (outcome.verdict === "differ") {
      const reason = `the hint is false where it is cited: ${hint.claim}`;
      seen.objection ??= { ...outcome, reason, ...where };
    }
    return side === hint.left ? outcome.left : outcome.right;
  };
  return plug(probe(side, run));
}
