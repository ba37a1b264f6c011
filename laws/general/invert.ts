import type { List } from "../../spec/list.ts";
import { following } from "../kit/checks/law.ts";
import {
  type Check,
  cons,
  type Effort,
  equation,
  forAll,
  lambda,
  nil,
  type Stage,
} from "../kit/index.ts";
import {
  aboutBoth,
  call,
  entanglement,
  type Premise,
  type Ranging,
  variableFor,
  within,
} from "./premises.ts";
import { along, foldr, type Operator, type Seed } from "./terms.ts";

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
 * of f on its range. Gives checks of the conclusion and of both premises.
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
    ? [aboutBoth([x, t], (x, t) => ({ x, t }), instance.defined)]
    : [];

  const text = call(f, t); // it ranges over exactly the range of f
  const condition = equation(call(f, call(step, x, t)), cons(x, text), ...defined);
  const flaw = entanglement(x, t, [f, base, step]);
  const premises = [
    { ...forAll(equation(call(f, base), nil)), role: "base" },
    { ...forAll(condition, effort), role: "condition", flaw },
  ];
  // A partial step leaves this owing too. A test of the conclusion is as good as a test of it.
  const owing = defined.map((P) => ({
    ...forAll(equation(call(along(lambda([x, t], P), step, base), text), true)),
    role: "range",
  }));
  const conclusion = following(equation(call(f, call(foldr(step, base), text)), text), {
    of: "converse-theorem",
    obligations: [...premises, ...owing],
    witness: call(f, call(foldr(within(step, x, t), base), text)).syntax,
  });
  return { checks: [{ ...forAll(conclusion, effort), role: "conclusion" }, ...premises] };
}
