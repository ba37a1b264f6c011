/**
 * foldr-fusion: §2, Theorem 2.2, a law
 *
 *     h · foldr f e = foldr g d
 *     provided: h e = d
 *          and: h (f x y) = g x (h y), if P y
 *          and: P e
 *          and: P (f x y), if P y
 *
 * Names that the paper does not have:
 *
 *   `P y` is the invariant: a property of everything that the fold on the left
 *     makes.
 *
 * Tested; its statement is proved. See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { compose, equation, forAll, law } from "../kit/index.ts";
import { f, g, h, P, sorting, y } from "./foldr-fusion.samples.ts";
import { d, e, lists, x } from "./free.ts";
import { conclusionAt, premisesAt } from "./instance.ts";
import { provided } from "./premises.ts";
import { foldr } from "./terms.ts";

/**
 * Theorem 2.2 is `h · foldr f e = foldr g (h e)`, if `h (f x y) = g x (h y)`. Here `h e` has
 * the name d, and the condition need only hold of the y that have some property P, the invariant.
 * With a P that is always true, this is Theorem 2.2 itself. The fusion of `last`, in fusion-last.ts,
 * needs an invariant: that its list of forests is not empty, and ascends in length.
 *
 * In a proof, h, f, g, e, d and P stand for anything at all. Only the tests use their samples.
 */
export const statement = equation(compose(h, foldr(f, e)), foldr(g, d));

/** `equation(a, b, p)` says that a = b whenever p holds, for all values of x and y. */
export const premises = [
  { role: "base", ...forAll(equation(h(e), d)) },
  { role: "condition", ...forAll(equation(h(f(x, y)), g(x, h(y)), P(y))) },
  { role: "at first", ...forAll(equation(P(e), true)) },
  { role: "kept", ...forAll(equation(P(f(x, y)), true, P(y))) },
];

/** The last two say that P is an invariant of the fold. */
export const invariance = premises.slice(-2);

export const foldrFusion = law({
  id: "foldr-fusion",
  section: "2.2",
  aliases: ["Theorem 2.2"],
  sideCondition: provided(premises),
  why: `A function applied after a fold can be moved inside it. The fold builds f x0 (f x1 (… e)),
    and the condition moves h past one f at a time, turning it into g, until h reaches e and gives
    d. Each value that h meets on the way has the invariant P, because e has it and f keeps it. To
    apply the theorem, call fuse.`,
  // A test cannot try every function, so it runs the conclusion and the premises on two instances.
  checks: [
    // In the first, f and g only write down their calls, and h respells the one as the other. On the
    // list [x0, x1], h turns "(x0 ⊕ (x1 ⊕ e))" into "(x0 ⊗ (x1 ⊗ d))", which the right side gives too.
    { role: "conclusion", ...forAll(lists, statement) },
    ...premises,
    // The second is `last · foldr insert [0] = foldr max 0`, on lists y that are not empty. Its invariant
    // is that y is sorted. It matters only here, as the first instance's P is true of every y tried.
    {
      role: "conclusion",
      ...forAll(sorting.inputs, conclusionAt(statement, sorting.terms), sorting.effort),
    },
    ...premisesAt(premises, sorting.terms, sorting.effort),
  ],
});
