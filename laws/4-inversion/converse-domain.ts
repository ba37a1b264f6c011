/**
 * converse-domain: §4, a law
 *
 *     (parseF xs ≠ Nothing) = leftPartiallyBalanced xs
 *
 * Tested with it:
 *
 *   also       parseF (prF ts) = Just ts
 *   also       prF⁻¹ xs = ts
 *                if parseF xs = Just ts
 *   also       the error of prF⁻¹ = one just where parseF gives Nothing (in words)
 *
 * `npm start` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 300–20,000.
 * The size of an input is its length, or roughly its number of parts if it is
 * nested. The law is tested, and not proved.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import { forestRange } from "../3-forests/forest-range.ts";
import { linear, quadratic } from "../general/effort.ts";
import { refusal } from "../general/refusal.ts";
import { Just, Nothing } from "../general/terms.ts";
import { fits } from "../kit/builders/operators.ts";
import { differs, equation, forAll, law } from "../kit/index.ts";
import { leftPartiallyBalanced } from "../vocabulary/balance.ts";
import { strings } from "../vocabulary/domains.ts";
import { parseF, prF, prFInverse } from "../vocabulary/terms.ts";
import { ts, xs } from "../vocabulary/variables.ts";
import { conversePrf } from "./converse-prf.ts";

export const converseDomain = law({
  id: "converse-domain",
  section: "4",
  why: `With a partial step, the theorem leaves one thing owing: that the fold is defined on the
    whole range of prF. It is, and nowhere else. parseF is that fold, with Nothing where it is
    undefined.`,
  uses: [conversePrf, forestRange],
  checks: [
    forAll(equation(differs(parseF(xs), Nothing), leftPartiallyBalanced(xs)), quadratic),
    forAll(equation(parseF(prF(ts)), Just(ts)), linear),
    forAll(equation(prFInverse(xs), ts, fits(parseF(xs), Just(ts))), { ...linear, runs: 50 }),
    forAll(strings, {
      claim: "the error of prF⁻¹ = one just where parseF gives Nothing",
      left: (xs) => refusal(() => prFInverse(xs)),
      right: (xs) => (parseF(xs).tag === "Just" ? "no refusal" : "not left-partially balanced"),
    }),
  ],
});
