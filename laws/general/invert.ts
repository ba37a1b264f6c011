import type { List } from "../../spec/list.ts";
import * as lists from "../../spec/list.ts";
import {
  type Check,
  combine,
  cons,
  type Effort,
  equation,
  forAll,
  lambda,
  nil,
  type Stage,
  type Term,
} from "../kit/index.ts";
import { definedness } from "../kit/obligations.ts";
import { consequences } from "../kit/proof.ts";
import type { Pipeline } from "../kit/term.ts";
import { aboutBoth, on, type Premise, type Ranging, variableFor, within } from "./premises.ts";
import { foldr, type Operator, type Seed } from "./terms.ts";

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
 */
export function invert<A, B>(instance: Inversion<A, B>): { checks: readonly Check[] } {
  const { f, base, step, effort } = instance;
  const [x, t] = [variableFor("x", instance.x), variableFor("t", instance.t)];
  const defined = instance.defined
    ? [aboutBoth([x, t], (x, t) => ({ x, t }), instance.defined)]
    : [];

  const text = on(f, t); // it ranges over exactly the range of f
  const conclusion = equation(on(f, on(foldr(step, base), text)), text);
  const condition = equation(on(f, on(step, x, t)), cons(x, text), ...defined);
  const premises = [
    { ...forAll(equation(on(f, base), nil)), role: "base" },
    { ...forAll(condition, effort), role: "condition" },
  ];
  // A partial step leaves this owing too. A test of the conclusion is as good as a test of it.
  const owing = defined.map((P) => ({
    ...forAll(equation(on(along(lambda([x, t], P), step, base), text), true)),
    role: "range",
  }));
  const check = forAll(conclusion, effort);
  const soundness = definedness(check, on(f, on(foldr(within(step, x, t), base), text)));
  const obligations = [...premises, ...owing];
  consequences.set(conclusion, { of: "converse-theorem", obligations, soundness });
  return { checks: [{ ...check, role: "conclusion" }, ...premises] };
}

/** Does p hold of the arguments of each step of foldr step base? */
export function along<A, B>(
  p: Term<(x: A, t: B) => boolean>,
  step: Operator<A, B>,
  base: Seed<B>,
): Pipeline<List<A>, boolean> {
  return combine(
    { name: "along", fixity: "prefix", origin: along, operands: [p, step, base] },
    function holds(xs: List<A>): boolean {
      if (xs.length === 0) return true;
      return holds(xs.slice(1)) && p(lists.head(xs), lists.foldr(step, base(), xs.slice(1)));
    },
  );
}
