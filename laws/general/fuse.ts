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
  type Term,
} from "../kit/index.ts";
import { asOperand, lambdaOf, printApplied, printFunction } from "../kit/print.ts";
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
  const H = (argument: string): string => `${printFunction(h)} ${asOperand(argument)}`;
  const Y = variableOf(f);
  const pairs = record({ x: instance.x, y: instance.y });
  const given = invariant && {
    text: invariant.text.replace(/\by\b/g, Y),
    holds: ({ y }: { y: B }) => invariant.holds(y),
  };

  const conclusion = equation(compose(h, foldr(f, e)), foldr(g, d));
  const base = fact(`${H(print(e))} = ${print(d)}`, () => h(e()), d);
  const condition = forAll(
    pairs,
    {
      claim: `${H(printApplied(f, "x", Y))} = ${printApplied(g, "x", H(Y))}`,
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
    checks: [
      { ...forAll(instance.inputs, conclusion, effort), role: "conclusion" },
      { ...base, role: "base" },
      { ...condition, role: "condition", names: { y: Y } },
      ...kept,
    ],
  };
}

/** What a step calls the value that it is given: y, unless it is a lambda with a name for it. */
const variableOf = (f: Term): string => lambdaOf(f)?.[1] ?? "y";

/** The seed has the invariant, and the step keeps it. */
export function keeps<A, B>(
  f: Operator<A, B>,
  e: Seed<B>,
  { text: ofY, holds }: Condition<B>,
  pairs: Domain<{ x: A; y: B }>,
  effort?: Effort,
): readonly Check[] {
  const Y = variableOf(f);
  const text = ofY.replace(/\by\b/g, Y);
  const variable = new RegExp(`\\b${Y}\\b`, "g");
  const of = (value: string): string =>
    text.search(variable) < 0
      ? `${text}, at ${value}`
      : text.replace(variable, () => asOperand(value));
  const atFirst = fact(
    of(print(e)),
    () => holds(e()),
    () => true,
  );
  const afterStep = forAll(
    pairs,
    {
      claim: of(printApplied(f, "x", Y)),
      given: { text, holds: ({ y }) => holds(y) },
      left: ({ x, y }) => holds(f(x, y)),
      right: () => true,
    },
    effort,
  );
  return [
    { ...atFirst, role: "at first" },
    { ...afterStep, role: "kept", names: { y: Y } },
  ];
}
