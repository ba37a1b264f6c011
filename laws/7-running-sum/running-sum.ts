/**
 * running-sum: §7, a law
 *
 *     leftPartiallyBalanced xs
 *       = all (≥ 0) (scanr (λx n → if x = '(' then n − 1 else n + 1) 0 xs)
 *
 * Names that the paper does not have:
 *
 *   `leftPartiallyBalanced xs` says that some parentheses put in front of xs
 *     make it balanced (§3).
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { converseDomain } from "../4-inversion/converse-domain.ts";
import { quadratic } from "../general/effort.ts";
import { atLeast, minus, plus } from "../general/numbers.ts";
import { all, scanr } from "../general/terms.ts";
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
import { n, x, xs } from "../vocabulary/variables.ts";
import { sumOfForest } from "./sum-of-forest.ts";

const statement = equation(
  leftPartiallyBalanced(xs),
  all(section(atLeast, 0))(
    scanr(
      lambda([x, n], ifThenElse(equals(x, "("), minus(n, 1), plus(n, 1))),
      literal<number>(0),
    )(xs),
  ),
);

export const runningSum = law({
  id: "running-sum",
  section: "7",
  why: `Count '(' as −1 and ')' as +1, from the right. The sum is the length of the forest less one,
    so a counter can tell where step would reset. The shipped program is built on this.`,
  uses: [converseDomain, sumOfForest],
  checks: [forAll(statement, quadratic)],
});
