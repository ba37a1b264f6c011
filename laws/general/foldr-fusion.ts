/**
 * foldr-fusion: §2, Theorem 2.2, a law
 *
 *     h · foldr f e = foldr g (h e)
 *     provided: h (f x y) = g x (h y)
 *
 *   Our more general form, which is the one that is proved:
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
 * A plain test of it: proofs-by-test/laws/0-start-here/3-fusion-conditions.test.ts
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { compose, equation, forAll, law } from "../kit/index.ts";
import { f, g, h, onSamples, P, y } from "./foldr-fusion.samples.ts";
import { d, e, x } from "./free.ts";
import { provided } from "./premises.ts";
import { foldr } from "./terms.ts";

/** Theorem 2.2, as printed. The imported h, f, g, e, x and y are symbols, which stand for anything at all. */
const asPrinted = {
  statement: equation(compose(h, foldr(f, e)), foldr(g, h(e))),
  premises: [equation(h(f(x, y)), g(x, h(y)))],
};

/**
 * Our more general form. §5 fuses `last` although the condition is false of some lists, because the fold
 * never makes those lists. So here the condition need only hold of each y that has some property P.
 * With `h e` for d, and a P that is always true, this is the theorem above.
 */
export const statement = equation(compose(h, foldr(f, e)), foldr(g, d));

/**
 * `equation(a, b, p)` says that a = b whenever p holds. `forAll` makes that a check, for all x and y,
 * and `role` is the check's label in a report.
 */
export const premises = [
  { role: "base", ...forAll(equation(h(e), d)) },
  { role: "condition", ...forAll(equation(h(f(x, y)), g(x, h(y)), P(y))) },
  // The seed has P at first, and each step keeps it. So every result of the fold has P.
  { role: "at first", ...forAll(equation(P(e), true)) },
  { role: "kept", ...forAll(equation(P(f(x, y)), true, P(y))) },
];

/** The last two premises, which other modules use to show that something is an invariant. */
export const invariance = premises.slice(-2);

export const foldrFusion = law({
  id: "foldr-fusion",
  section: "2.2",
  aliases: ["Theorem 2.2"],
  sideCondition: provided(premises),
  why: `A function applied after a fold can be moved inside it. The fold builds f x0 (f x1 (… e)),
    and the condition moves h past one f at a time, turning it into g, until h reaches e. To apply
    the theorem, call fuse.`,
  // A test cannot try every function, so it tries both forms on a few sample functions.
  checks: onSamples(asPrinted, statement, premises),
});
