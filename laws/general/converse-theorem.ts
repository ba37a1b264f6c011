/**
 * converse-theorem: §4, Theorem 4.1, a law
 *
 *     f (foldr step base xs) = xs
 *       provided f base = []
 *            and f (step x t) = x : f t, if defined x t
 *            and along defined step base xs
 *
 * `npm start` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 300. The size
 * of an input is its length, or roughly its number of parts if it is nested. `npm
 * run prove` proves the first statement by induction on xs. The plan for that,
 * which leads to any lemmas, is in laws/general/proofs.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import { cons, equation, forAll, law, nil } from "../kit/index.ts";
import { base, defined, f, gaps, reversal, step, t } from "./converse-theorem.samples.ts";
import { xs } from "./free.ts";
import { conclusionAt, premisesAt } from "./instance.ts";
import { provided } from "./premises.ts";
import { along, foldr } from "./terms.ts";
import { x } from "./tying.ts";

/**
 * `foldr step base` is a partial right inverse of f: it finds a value that f turns into xs.
 * In a proof, f, step, base and defined stand for any functions. Only the tests use their samples.
 *
 * The paper claims this for all xs in the range of f, and its own `step` is partial. Here that is
 * explicit. `defined x t` says that `step x t` has a value, and `along defined step base xs` says that
 * this is so at every step of the fold over xs. For a total step, both are always true.
 * `equation(a, b, p)` says that a = b whenever p holds, for all values of its variables.
 */
export const statement = equation(f(foldr(step, base)(xs)), xs, along(defined, step, base)(xs));

export const premises = [
  { role: "base", ...forAll(equation(f(base), nil)) },
  { role: "condition", ...forAll(equation(f(step(x, t)), cons(x, f(t)), defined(x, t))) },
];

export const converseTheorem = law({
  id: "converse-theorem",
  section: "4.1",
  aliases: ["Theorem 4.1"],
  sideCondition: `${provided(premises)}; ${statement.given?.text}`,
  why: `To invert f, find a base that f turns into [], and a step that puts one more element in
    front of the result of f. The fold starts from base and takes one step for each element of xs,
    from the right, so f turns its result into exactly xs. Where step is partial, whoever
    applies the theorem must still show that the fold is defined on the whole range of f, as
    converse-domain does for prF. To apply the theorem, call invert.`,
  // A test cannot try every function, so it runs the conclusion and the premises on three instances.
  checks: [
    // Here step only writes down its calls, with ⊕ for step and e for base. So the fold of [x0, x1]
    // is the text "(x0 ⊕ (x1 ⊕ e))", and f reads the list back from that.
    forAll(statement),
    ...premises,
    // Here f is `reverse`, and step adds an element at the far end. This step is total.
    { role: "conclusion", ...forAll(conclusionAt(statement, reversal)) },
    ...premisesAt(premises, reversal),
    // Here f gives totals from the right, so f [2, 1] = [3, 1]. This step is partial: it puts
    // x − sum t in front of t, and is defined only if that is not negative.
    { role: "conclusion", ...forAll(conclusionAt(statement, gaps)) },
    ...premisesAt(premises, gaps),
  ],
});
