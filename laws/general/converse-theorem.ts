/**
 * converse-theorem: §4, Theorem 4.1, a law
 *
 *     f (foldr step base xs) = xs
 *     provided: f base = []
 *          and: f (step x t) = x : f t
 *          and: xs is in the range of f
 *
 *   Our more general form, which is the one that is proved:
 *
 *     f (foldr step base xs) = xs
 *     provided: f base = []
 *          and: f (step x t) = x : f t, if defined x t
 *          and: along defined step base xs
 *
 * Names that the paper does not have:
 *
 *   `defined x t` says that `step x t` has a value. For a total step it is
 *     always true.
 *   `along p step base xs` says that `p x t` holds at every call `step x t` that
 *     `foldr step base xs` makes.
 *
 * A plain test of it: proofs-by-test/laws/0-start-here/2-converse-theorem.test.ts
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { cons, equation, forAll, law, nil } from "../kit/index.ts";
import { base, defined, f, isInRange, onSamples, step, t, x } from "./converse-theorem.samples.ts";
import { xs } from "./free.ts";
import { provided } from "./premises.ts";
import { along, foldr } from "./terms.ts";

/**
 * Theorem 4.1, as printed. The imported f, base, step, x, t and xs are symbols, which stand for anything
 * at all. `equation(a, b, p)` says that a = b whenever p holds.
 *
 * For example, let f be `reverse`. Then base is [], `step x t` puts x at the far end of t, and the fold
 * of [1, 2] is [2, 1], which f turns back into [1, 2].
 */
const asPrinted = {
  statement: equation(f(foldr(step, base)(xs)), xs, isInRange(xs)),
  premises: [equation(f(base), nil), equation(f(step(x, t)), cons(x, f(t)))],
};

/**
 * Our more general form, which allows for a partial step. The paper's step for prF is partial:
 * `step '(' [t]` has no value. So the fold must not reach such a call, and `along` says that it does not.
 * For prF, converse-domain.ts shows that this is so exactly when xs is in the range of prF.
 */
export const statement = equation(f(foldr(step, base)(xs)), xs, along(defined, step, base)(xs));

/** `forAll` makes an equation a check, for all x and t, and `role` is the check's label in a report. */
export const premises = [
  { role: "base", ...forAll(equation(f(base), nil)) },
  { role: "condition", ...forAll(equation(f(step(x, t)), cons(x, f(t)), defined(x, t))) },
];

export const converseTheorem = law({
  id: "converse-theorem",
  section: "4.1",
  aliases: ["Theorem 4.1"],
  sideCondition: `${provided(premises)}; ${statement.given?.text}`, // all three premises, as text
  why: `To invert f, find a base that f turns into [], and a step that changes t so that f t gains
    one element in front. The fold starts from base and takes one step for each element of xs,
    from the right, so f turns its result into exactly xs. To apply the theorem, call invert.`,
  // A test cannot try every function, so it tries both forms on a few sample functions.
  checks: onSamples(asPrinted, statement, premises),
});
