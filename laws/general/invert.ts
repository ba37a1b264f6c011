import type { List } from "../../spec/list.ts";
import { type Check, type Effort, forAll, lambda, type Stage } from "../kit/index.ts";
import { following } from "../kit/internal.ts";
import { converseTheorem, premises, statement } from "./converse-theorem.ts";
import { conclusionAt, premisesAt, rangeAt, type Terms } from "./instance.ts";
import {
  aboutBoth,
  call,
  entanglement,
  type Premise,
  type Ranging,
  variableFor,
  within,
} from "./premises.ts";
import type { Operator, Seed } from "./terms.ts";

export interface Inversion<A, B> {
  /** The function to invert. */
  readonly f: Stage<B, List<A>>;
  readonly base: Seed<NoInfer<B>>;
  readonly step: Operator<A, B>;
  /** Where a partial step is defined. */
  readonly defined?: Premise<NoInfer<{ x: A; t: B }>>;
  readonly x: Ranging<NoInfer<A>>;
  readonly t: Ranging<NoInfer<B>>;
  readonly effort?: Effort;
}

/**
 * Theorem 4.1: if f base = [] and f (step x t) = x : f t, then foldr step base is a right inverse
 * of f on its range. Gives checks of the conclusion and of both premises, which are the equations of
 * converse-theorem.ts with the given terms put in.
 *
 * @example
 * type Ns = readonly number[];
 * const reverse = named("reverse", (ns: Ns): Ns => ns.toReversed());
 * const snoc = named("snoc", (n: number, ns: Ns): Ns => [...ns, n]);
 * const { checks } = invert({ f: reverse, base: nil, step: snoc, x: integers, t: listOf(integers) });
 * checks[0]?.claim; // "reverse (foldr snoc [] (reverse t)) = reverse t"
 */
export function invert<A, B>(instance: Inversion<A, B>): { checks: readonly Check[] } {
  const { f, base, step, effort } = instance;
  const [x, t] = [variableFor("x", instance.x), variableFor("t", instance.t)];
  const defined = instance.defined
    ? lambda(
        [x, t],
        aboutBoth([x, t], (x, t) => ({ x, t }), instance.defined),
      )
    : true;
  const terms: Terms = { f, base, step, defined, x, t, xs: call(f, t) }; // xs ranges over exactly the range of f

  const flaw = entanglement(x, t, [f, base, step]);
  const checked = premisesAt(premises, terms, effort).map((check) =>
    check.role === "condition" ? { ...check, flaw } : check,
  );
  const conclusion = following(conclusionAt(statement, terms), {
    of: converseTheorem.id,
    // A partial step leaves the range owing too. A test of the conclusion is as good as a test of it.
    obligations: [...checked, ...rangeAt(statement, terms)],
    witness: conclusionAt(statement, { ...terms, step: within(step, x, t) }).left.syntax,
  });
  return { checks: [{ ...forAll(conclusion, effort), role: "conclusion" }, ...checked] };
}
