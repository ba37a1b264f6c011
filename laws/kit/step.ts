/**
 * One step of a calculation. It passes only if
 *
 * (a) rewriting its line by its hints gives the next line;
 * (b) each cited law holds, and its side condition is true of the values that reach that place;
 * (c) both lines give equal results.
 *
 * Without (a), any hint would do between two correct lines. `verify` sees to the cited laws.
 */

import { compare, type Effort, type Outcome } from "./check.ts";
import { diagnose } from "./diagnose.ts";
import type { Domain } from "./domain.ts";
import { equal } from "./equal.ts";
import { type Hint, hintName, type Step } from "./law.ts";
import { print } from "./print.ts";
import { replacements } from "./rewrite.ts";
import { apply, named, sameTerm, type Term } from "./term.ts";

/** What a line gave on each input, kept by the step that ends in it for the next. */
export type Results = Map<number, { readonly input: unknown; readonly result: unknown }>;

const MAX_KEPT = 10_000;

export function checkStep<A>(
  from: Term,
  hints: readonly Hint[],
  to: Term,
  domain: Domain<A>,
  effort: Effort,
  [before, after]: readonly [Results?, Results?] = [],
): Step {
  const route = findRoute(from, hints, to);
  const seen: Seen = { met: new Set() };
  const risky = (route ?? []).filter(({ hint }) => hint.given || !hint.law);
  // The last move is watched in the line that it gives, which has to be run in any case.
  const last = risky.find((move) => move === route?.at(-1));
  const earlier = risky.filter((move) => move !== last).map((move) => watch(move, move.side, seen));
  const next = last
    ? watch(last, last.side === last.hint.left ? last.hint.right : last.hint.left, seen)
    : to;
  return {
    from,
    hints,
    to,
    claim: `${print(from)} = ${print(to)}`,
    conditions: hints.flatMap(({ given }) => given?.text ?? []),
    domain,
    effort,
    ...(route ? {} : diagnose(from, hints, to)),
    reaching(hint, input) {
      const values: unknown[] = [];
      for (const move of route?.filter((move) => move.hint === hint) ?? []) {
        const record = (reached: never): unknown => {
          values.push(reached);
          return move.side(reached);
        };
        apply(probed(move, record), input);
      }
      return values;
    },
    test(input, nth = Number.NaN) {
      [seen.met, seen.objection] = [new Set(), undefined];
      try {
        for (const line of earlier) apply(line, input);
        const result = apply(next, input);
        const known = before?.get(nth);
        before?.delete(nth);
        if (after && after.size < MAX_KEPT) after.set(nth, { input, result });
        if (seen.objection) return seen.objection;
        const left = known && equal(known.input, input) ? known.result : apply(from, input);
        return compare(left, result, [...seen.met]);
      } catch (error) {
        if (seen.objection) return seen.objection; // the cause, of which the error is an effect
        throw error;
      }
    },
  };
}

/** One rewrite: the nth occurrence of `side`, one side of the hint, in `line`. */
interface Move {
  readonly line: Term;
  readonly hint: Hint;
  readonly side: Term;
  readonly nth: number;
}

function findRoute(line: Term, [hint, ...rest]: readonly Hint[], goal: Term): Move[] | undefined {
  if (!hint) return sameTerm(line, goal) ? [] : undefined;
  for (const side of [hint.left, hint.right]) {
    const other = side === hint.left ? hint.right : hint.left;
    for (const [nth, next] of [...replacements(line, side, other)].entries()) {
      const moves = findRoute(next, rest, goal);
      if (moves) return [{ line, hint, side, nth }, ...moves];
    }
  }
  return undefined;
}

interface Seen {
  met: Set<string>;
  objection?: Outcome | undefined;
}

/** The line of a move, with `probe` at the place where the hint applies. */
const probed = ({ line, side, nth }: Move, probe: (reached: never) => unknown): Term =>
  [...replacements(line, side, named("probe", probe))][nth] ?? line;

/** The line with `side` in the move's place. As it runs, it tests a side condition or a definition. */
function watch(move: Move, side: Term, seen: Seen): Term {
  const { hint } = move;
  return probed(move, (reached) => {
    if (hint.given?.holds(reached)) seen.met.add(hint.given.text);
    else if (hint.given) {
      const reason = `${hintName(hint)} is cited where its side condition fails: ${hint.given.text}`;
      seen.objection ??= { verdict: "differ", reason, reached, met: [] };
    }
    if (hint.law) return side(reached);
    const outcome = compare(hint.left(reached), hint.right(reached), []);
    if (outcome.verdict === "differ") {
      const reason = `the hint is false where it is cited: ${hint.claim}`;
      seen.objection ??= { ...outcome, reason, reached };
    }
    return side === hint.left ? outcome.left : outcome.right;
  });
}
