/**
 * running-sum: §7, a law
 *
 *     leftPartiallyBalanced xs = all (≥ 0) (scanr (λx n → if x = '(' then n − 1
 *       else n + 1) 0 xs)
 *
 * Tested with it:
 *
 *   also       foldr (λx n → if x = '(' then n − 1 else n + 1) 0 (prF
 *                ts) = length ts − 1
 *
 * `npm start` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 2,000–20,000.
 * The size of an input is its length, or roughly its number of parts if it is
 * nested. The law is tested, and not proved.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import type { Paren } from "../../spec/parens.ts";
import { converseDomain } from "../4-inversion/converse-domain.ts";
import { linear, quadratic } from "../general/effort.ts";
import { atLeast, minus, plus } from "../general/numbers.ts";
import { all, foldr, type Operator, scanr } from "../general/terms.ts";
import {
  equals,
  equation,
  forAll,
  ifThenElse,
  lambda,
  law,
  literal,
  section,
} from "../kit/index.ts";
import { leftPartiallyBalanced } from "../vocabulary/balance.ts";
import { length } from "../vocabulary/stacks.ts";
import { prF } from "../vocabulary/terms.ts";
import { n, ts, x, xs } from "../vocabulary/variables.ts";

export const runningSum = law({
  id: "running-sum",
  section: "7",
  why: `Count '(' as −1 and ')' as +1, from the right. The sum is the length of the forest less one,
    so a counter can tell where step would reset. The shipped program is built on this.`,
  uses: [converseDomain],
  checks: [
    forAll(
      equation(
        leftPartiallyBalanced(xs),
        all(section(atLeast, 0))(scanr(count(), literal<number>(0))(xs)),
      ),
      quadratic,
    ),
    forAll(equation(foldr(count(), literal<number>(0))(prF(ts)), minus(length(ts), 1)), linear),
  ],
});

/** One step of the running sum. */
function count(): Operator<Paren, number> {
  return lambda([x, n], ifThenElse(equals(x, "("), minus(n, 1), plus(n, 1)));
}
