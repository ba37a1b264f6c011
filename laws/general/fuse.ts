import type { List } from "../../spec/list.ts";
import {
  type Check,
  type Condition,
  compose,
  type Domain,
  type Effort,
  type Equation,
  equation,
  fact,
  forAll,
  print,
  record,
  type Stage,
} from "../kit/index.ts";
import { foldr, type Operator, type Seed } from "./terms.ts";

export interface Fusion<A, B, C> {
  readonly h: Stage<B, C>;
  /** foldr f e */
  readonly from: readonly [f: Operator<A, B>, e: Seed<NoInfer<B>>];
  /** foldr g d */
  readonly to: readonly [g: Operator<A, C>, d: Seed<NoInfer<C>>];
  /** If given, the fusion condition need hold only where this does. */
  readonly invariant?: Condition<NoInfer<B>>;
  /** Cases of the fusion condition to count apart. */
  readonly cases?: readonly Condition<NoInfer<{ x: A; y: B }>>[];
  /** What the conclusion ranges over, and the x and y of the condition. */
  readonly inputs: Domain<List<NoInfer<A>>>;
  readonly x: Domain<NoInfer<A>>;
  readonly y: Domain<NoInfer<B>>;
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
  const { h, from, to, invariant, cases, effort, conditionEffort = effort } = instance;
  const [[f, e], [g, d]] = [from, to];
  const [F, E, G, D] = [f, e, g, d].map(print);
  const H = h.form.fixity === "infix" ? `(${print(h)})` : print(h);
  const pairs = record({ x: instance.x, y: instance.y });
  const given = invariant && {
    text: invariant.text,
    holds: ({ y }: { y: B }) => invariant.holds(y),
  };

  const conclusion = equation(compose(h, foldr(f, e)), foldr(g, d));
  const base = fact(`${H} ${E} = ${D}`, () => h(e()), d);
  const condition = forAll(
    pairs,
    {
      claim: `${H} (${F} x y) = ${G} x (${H} y)`,
      given,
      cases,
      left: ({ x, y }) => h(f(x, y)),
      right: ({ x, y }) => g(x, h(y)),
    },
    conditionEffort,
  );
  const kept = invariant ? keeps(f, e, invariant, pairs, conditionEffort) : [];
  return {
    at: () => conclusion,
    checks: [forAll(instance.inputs, conclusion, effort), base, condition, ...kept],
  };
}

/** The seed has the invariant, and the step keeps it. */
export const keeps = <A, B>(
  f: Operator<A, B>,
  e: Seed<B>,
  { text, holds }: Condition<B>,
  pairs: Domain<{ x: A; y: B }>,
  effort?: Effort,
): readonly Check[] => [
  fact(
    `${text}, at y = ${print(e)}`,
    () => holds(e()),
    () => true,
  ),
  forAll(
    pairs,
    {
      claim: `if ${text}, so is ${print(f)} x y`,
      given: { text, holds: ({ y }) => holds(y) },
      left: ({ x, y }) => holds(f(x, y)),
      right: () => true,
    },
    effort,
  ),
];
