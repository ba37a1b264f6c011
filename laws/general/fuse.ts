import type { List } from "../../spec/list.ts";
import { conditionOf } from "../kit/equation.ts";
import {
  type Check,
  compose,
  type Domain,
  type Effort,
  type Equation,
  type Expression,
  equation,
  forAll,
  type Stage,
  type Term,
} from "../kit/index.ts";
import { definedness } from "../kit/obligations.ts";
import { consequences } from "../kit/proof.ts";
import { substitute } from "../kit/substitute.ts";
import {
  about,
  aboutBoth,
  on,
  type Premise,
  type Ranging,
  variableFor,
  within,
} from "./premises.ts";
import { foldr, type Operator, pair, type Seed } from "./terms.ts";

export interface Fusion<A, B, C> {
  readonly h: Stage<B, C>;
  /** foldr f e */
  readonly from: readonly [f: Operator<A, B>, e: Seed<NoInfer<B>>];
  /** foldr g d */
  readonly to: readonly [g: Operator<A, C>, d: Seed<NoInfer<C>>];
  /** If given, the fusion condition need hold only of the y that meet this. */
  readonly invariant?: Premise<NoInfer<B>>;
  /** Cases of the fusion condition to count apart. */
  readonly cases?: readonly Premise<NoInfer<{ x: A; y: B }>>[];
  /** What the conclusion ranges over, and the x and y of the condition. */
  readonly inputs: Domain<List<NoInfer<A>>>;
  readonly x: Ranging<NoInfer<A>>;
  readonly y: Ranging<NoInfer<B>>;
  readonly effort?: Effort;
  /** For the condition, where it differs. */
  readonly conditionEffort?: Effort;
}

/**
 * Theorem 2.2: h · foldr f e = foldr g d, if h e = d and h (f x y) = g x (h y).
 *
 * Gives the conclusion, to cite as `at`, and checks of it and of all that the theorem asks for.
 */
export function fuse<A, B, C>(
  instance: Fusion<A, B, C>,
): { at: () => Equation<List<A>, C>; checks: readonly Check[] } {
  const { h, from, to, cases = [], effort, conditionEffort = effort } = instance;
  const [[f, e], [g, d]] = [from, to];
  const x = variableFor("x", instance.x);
  const y = variableFor(f.form.parameters?.[1]?.form.name ?? "y", instance.y);
  const invariant = instance.invariant ? [about(y, instance.invariant)] : [];
  const counted = cases.map((each) => conditionOf(aboutBoth([x, y], (x, y) => ({ x, y }), each)));

  const conclusion = equation(compose(h, foldr(f, e)), foldr(g, d));
  const condition = equation(on(h, on(f, x, y)), on(g, x, on(h, y)), ...invariant);
  const obligations = [
    { ...forAll(equation(on(h, e), d)), role: "base" },
    { ...forAll({ ...condition, cases: counted }, conditionEffort), role: "condition" },
    ...invariant.flatMap((P) => keeps(f, e, P, x, y, conditionEffort)),
  ];
  const check = forAll(instance.inputs, conclusion, effort);
  const soundness = definedness(check, pair(compose(h, foldr(within(f, x, y), e)), foldr(g, d)));
  consequences.set(conclusion, { of: "foldr-fusion", obligations, soundness });
  return { at: () => conclusion, checks: [{ ...check, role: "conclusion" }, ...obligations] };
}

/** The seed has the invariant, which is a premise about y, and the step keeps it. */
export function keeps<A, B>(
  f: Operator<A, B>,
  e: Seed<B>,
  invariant: Expression<boolean>,
  x: Expression<A>,
  y: Expression<B>,
  effort?: Effort,
): readonly Check[] {
  const holdsOf = (value: Term): Expression<boolean> =>
    substitute(invariant, new Map([[y, value]]));
  return [
    { ...forAll(equation(holdsOf(e), true)), role: "at first" },
    { ...forAll(equation(holdsOf(on(f, x, y)), true, invariant), effort), role: "kept" },
  ];
}
