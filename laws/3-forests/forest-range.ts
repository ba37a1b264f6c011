/**
 * forest-range: §3, a law
 *
 *     prF is injective, and its range is the left-partially balanced strings (in
 *       words)
 *
 * What is tested:
 *
 *   check      map prF (factorings xs)
 *                = if leftPartiallyBalanced xs then [xs] else []
 *   check      factorings (prF ts) = [ts]
 *
 * Names that the paper does not have:
 *
 *   `factorings xs` lists every forest that prints as xs. It tries each ")" as
 *     the end of the first tree.
 *   `leftPartiallyBalanced xs` says that some parentheses put in front of xs
 *     make it balanced (§3).
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { iterativePr } from "../1-specification/iterative-pr.ts";
import { prParse } from "../1-specification/pr-parse.ts";
import { cubic, quadratic } from "../general/effort.ts";
import { map } from "../general/terms.ts";
import { equation, forAll, ifThenElse, law, list, nil } from "../kit/index.ts";
import { leftPartiallyBalanced } from "../vocabulary/balance.ts";
import { prF } from "../vocabulary/terms.ts";
import { ts, xs } from "../vocabulary/variables.ts";
import { factorings } from "./factorings.ts";
import { forestClauses } from "./forest-clauses.ts";

export const forestRange = law({
  id: "forest-range",
  section: "3",
  statement: "prF is injective, and its range is the left-partially balanced strings",
  why: `Forests are the right generalisation of trees: each left-partially balanced string is the
    print of exactly one forest, and no other string is the print of any. Neither side uses parseF.`,
  uses: [prParse, iterativePr],
  after: [forestClauses],
  checks: [
    forAll(
      equation(map(prF)(factorings(xs)), ifThenElse(leftPartiallyBalanced(xs), list(xs), nil)),
      cubic,
    ),
    // Odd shares of the size are rounded down to trees.
    forAll(equation(factorings(prF(ts)), list(ts)), { ...quadratic, size: 2100 }),
  ],
});
