/**
 * forest-range: §3, a law
 *
 *     prF is injective, and its range is the left-partially balanced strings (in
 *       words)
 *
 * Tested with it:
 *
 *   also       map prF (factorings xs)
 *                = if leftPartiallyBalanced xs then [xs] else []
 *   also       factorings (prF ts) = [ts]
 *
 * `npm start` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 160–2,100. The
 * size of an input is its length, or roughly its number of parts if it is nested.
 * The law is tested, and not proved.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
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

export const forestRange = law({
  id: "forest-range",
  section: "3",
  statement: "prF is injective, and its range is the left-partially balanced strings",
  why: `Forests are the right generalisation of trees: each left-partially balanced string is the
    print of exactly one forest, and no other string is the print of any. Neither side uses parseF.`,
  uses: [prParse, iterativePr],
  checks: [
    forAll(
      equation(map(prF)(factorings(xs)), ifThenElse(leftPartiallyBalanced(xs), list(xs), nil)),
      cubic,
    ),
    // Odd shares of the size are rounded down to trees.
    forAll(equation(factorings(prF(ts)), list(ts)), { ...quadratic, size: 2100 }),
  ],
});
