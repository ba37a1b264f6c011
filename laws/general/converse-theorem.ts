/**
 * converse-theorem: §4, Theorem 4.1, a law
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
 * Tested; its statement is proved. See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { cons, equation, forAll, law, nil } from "../kit/index.ts";
import { base, defined, f, gaps, reversal, step, t, x } from "./converse-theorem.samples.ts";
import { xs } from "./free.ts";
import { conclusionAt, premisesAt } from "./instance.ts";
import { provided } from "./premises.ts";
import { along, foldr } from "./terms.ts";

/**
 * `foldr step base` inverts f: given xs, it finds a value that f turns into xs. For example, let f be
 * `reverse`. Then base is [], `step x t` puts x at the far end of t, and the fold of [1, 2] is [2, 1].
 *
 * The third argument of `equation` is a premise. The paper's premise is that xs is in the range of f,
 * but its `step` for prF is partial. So here the premise is that the fold over xs never calls `step`
 * where that has no value.
 */
export const statement = equation(f(foldr(step, base)(xs)), xs, along(defined, step, base)(xs));

/**
 * The other two premises, which are about f, base and step and not about xs. To `npm run prove`, those
 * three stand for any functions. Each also carries a sample function, which is what a test runs.
 */
export const premises = [
  { role: "base", ...forAll(equation(f(base), nil)) },
  { role: "condition", ...forAll(equation(f(step(x, t)), cons(x, f(t)), defined(x, t))) },
];

export const converseTheorem = law({
  id: "converse-theorem",
  section: "4.1",
  aliases: ["Theorem 4.1"],
  sideCondition: `${provided(premises)}; ${statement.given?.text}`,
  why: `To invert f, find a base that f turns into [], and a step that changes t so that f t gains
    one element in front. The fold starts from base and takes one step for each element of xs,
    from the right, so f turns its result into exactly xs. Where step is partial, whoever
    applies the theorem must still show that the fold is defined on the whole range of f, as
    converse-domain does for prF. To apply the theorem, call invert, in laws/general/invert.ts.`,
  // A test cannot try every function, so it runs the conclusion and the premises on three instances.
  checks: [
    // In the samples, step only writes down its calls, with ⊕ for step and e for base. So the fold of [x0, x1]
    // is the text "(x0 ⊕ (x1 ⊕ e))", and f reads the list back from that.
    forAll(statement),
    ...premises,
    // This is the example above, where f is `reverse`. Its step is total.
    { role: "conclusion", ...forAll(conclusionAt(statement, reversal)) },
    ...premisesAt(premises, reversal),
    // Here f sums each suffix of a list of naturals, so f [2, 1] = [3, 1]. This step is partial: it puts
    // x − sum t in front of t, and is defined only if that is not negative.
    { role: "conclusion", ...forAll(conclusionAt(statement, gaps)) },
    ...premisesAt(premises, gaps),
  ],
});
