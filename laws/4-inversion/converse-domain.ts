/**
 * converse-domain: §4, a law
 *
 *     (parseF xs ≠ Nothing) = leftPartiallyBalanced xs
 *
 * Names that the paper does not have:
 *
 *   `leftPartiallyBalanced xs` says that some parentheses put in front of xs
 *     make it balanced (§3).
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { forestRange } from "../3-forests/forest-range.ts";
import { quadratic } from "../general/effort.ts";
import { Nothing } from "../general/terms.ts";
import { differs, equation, forAll, law } from "../kit/index.ts";
import { leftPartiallyBalanced } from "../vocabulary/balance.ts";
import { parseF } from "../vocabulary/terms.ts";
import { xs } from "../vocabulary/variables.ts";
import { conversePrf } from "./converse-prf.ts";

export const converseDomain = law({
  id: "converse-domain",
  section: "4",
  why: `With a partial step, the theorem leaves one thing owing: that the fold is defined on the
    whole range of prF. It is, and nowhere else. parseF is that fold, with Nothing where it is
    undefined.`,
  uses: [conversePrf, forestRange],
  checks: [forAll(equation(differs(parseF(xs), Nothing), leftPartiallyBalanced(xs)), quadratic)],
});
