import type { List } from "../../spec/list.ts";
import { termOf } from "../kit/builders/term.ts";
import { conditionOf } from "../kit/checks/equation.ts";
import { following } from "../kit/checks/law.ts";
import {
  type Check,
  compose,
  type Domain,
  type Effort,
  type Equation,
  type Expression,
  equation,
  forAll,
  type Law,
  print,
  type Stage,
  type Term,
} from "../kit/index.ts";
import { isShownBy } from "../kit/proofs/obligations.ts";
import { binding, substitute } from "../kit/terms/substitute.ts";
import { isVariable, unknownsIn } from "../kit/terms/syntax.ts";
import {
  about,
  aboutBoth,
  call,
  entanglement,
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
  /** A calculation that shows the fusion condition. `explain` points to it, and `prove` uses it. */
  readonly condition?: Law;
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
 *
 * @example
 * const plus = named("(+)", (m: number, n: number) => m + n);
 * const double = named("double", (n: number) => 2 * n);
 * const g = named("g", (x: number, y: number) => 2 * x + y);
 * const zero = literal<number>(0);
 * const { at } = fuse({ h: double, from: [plus, zero], to: [g, zero], inputs: listOf(integers), x: integers, y: integers });
 * at().claim; // "double · foldr (+) 0 = foldr g 0"
 */
export function fuse<A, B, C>(
  instance: Fusion<A, B, C>,
): { at: () => Equation<List<A>, C>; checks: readonly Check[] } {
  const { h, from, to, cases = [], effort, conditionEffort = effort } = instance;
  const [[f, e], [g, d]] = [from, to];
  const x = variableFor("x", instance.x);
  const y = variableFor(f.form.parameters?.[1]?.form.name ?? "y", instance.y);
  const invariant = instance.invariant ? [about(y, instance.invariant)] : [];
  const counted = cases.map((each) =>
    conditionOf(aboutBoth([x, y], (x, y) => ({ x, y }), each).syntax),
  );

  const base = equation(call(h, e), d);
  const condition = equation(call(h, call(f, x, y)), call(g, x, call(h, y)), ...invariant);
  const conditionCheck = forAll({ ...condition, cases: counted }, conditionEffort);
  const shownBy = instance.condition;
  const flaw =
    entanglement(x, y, [h, f, e, g, d]) ??
    invariant.map((P) => strayIn(P, y)).find(Boolean) ??
    (shownBy && !isShownBy(conditionCheck, shownBy)
      ? `${shownBy.id} is given as the calculation of this condition, but it does not show it`
      : undefined);
  const obligations = [
    { ...forAll(base), role: "base" },
    { ...conditionCheck, role: "condition", shownBy, flaw },
    ...invariant.flatMap((P) => keeps(f, e, P, x, y, conditionEffort)),
  ];
  const witness = pair(compose(h, foldr(within(f, x, y), e)), foldr(g, d)).syntax;
  const conclusion = following(equation(compose(h, foldr(f, e)), foldr(g, d)), {
    of: "foldr-fusion",
    obligations,
    witness,
  });
  const check = { ...forAll(instance.inputs, conclusion, effort), role: "conclusion" };
  return { at: () => conclusion, checks: [check, ...obligations] };
}

/** An invariant is a property of what the fold has made so far, and of nothing else. */
function strayIn(invariant: Term, y: Term): string | undefined {
  const other = unknownsIn([invariant.syntax]).find((z) => isVariable(z) && z !== y.syntax);
  return other && `the invariant must speak only of ${print(y)}, but it mentions ${other.name}`;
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
    termOf(substitute(invariant.syntax, binding([y.syntax], [value.syntax])));
  return [
    { ...forAll(equation(holdsOf(e), true)), role: "at first" },
    { ...forAll(equation(holdsOf(call(f, x, y)), true, invariant), effort), role: "kept" },
  ];
}
