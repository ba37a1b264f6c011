import type { List } from "../../spec/list.ts";
import {
  type Check,
  type Domain,
  type Effort,
  type Equation,
  type Expression,
  forAll,
  type Law,
  lambda,
  print,
  type Stage,
  type Term,
} from "../kit/index.ts";
import {
  checkOf,
  conditionOf,
  following,
  isShownBy,
  isVariable,
  unknownsIn,
} from "../kit/internal.ts";
import { foldrFusion, invariance, premises, statement } from "./foldr-fusion.ts";
import { conclusionAt, premisesAt, rangeAt, type Terms } from "./instance.ts";
import {
  about,
  aboutBoth,
  entanglement,
  type Premise,
  type Ranging,
  variableFor,
  within,
} from "./premises.ts";
import { type Operator, pair, type Seed } from "./terms.ts";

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
 * These are the equations of foldr-fusion.ts, with the given terms put in.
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
  const ownName = f.syntax.kind === "lambda" ? f.syntax.parameters[1]?.name : undefined;
  const y = variableFor(ownName ?? "y", instance.y);
  const invariant = instance.invariant && about(y, instance.invariant);
  const terms: Terms = { h, f, e, g, d, x, y, P: invariant ? lambda([y], invariant) : true };
  const counted = cases.map((each) =>
    conditionOf(aboutBoth([x, y], (x, y) => ({ x, y }), each).syntax),
  );

  const obligations = premisesAt(premises, terms, conditionEffort).map((check): Check => {
    if (check.role !== "condition" || !check.sides) return check;
    const shownBy = instance.condition;
    const flaw =
      entanglement(x, y, [h, f, e, g, d]) ??
      (invariant && strayIn(invariant, y)) ??
      (shownBy && !isShownBy(check, shownBy)
        ? `${shownBy.id} is given as the calculation of this condition, but it does not show it`
        : undefined);
    return {
      ...checkOf({ ...check.sides, cases: counted }, check),
      role: check.role,
      shownBy,
      flaw,
    };
  });
  const typed = conclusionAt<Equation<List<A>, C>>(statement, { ...terms, f: within(f, x, y) });
  const conclusion = following(conclusionAt<Equation<List<A>, C>>(statement, terms), {
    of: foldrFusion.id,
    obligations: [...obligations, ...rangeAt(statement, terms)],
    witness: pair(typed.left, typed.right).syntax,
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
  return premisesAt(invariance, { f, e, x, y, P: lambda([y], invariant) }, effort);
}
