/**
 * spec-equals-final: §6, a law
 *
 *     (lbs xs, lbsl xs) = (lbsTuned xs, lbslTuned xs)
 *
 * Tested with it:
 *
 *   likewise   (lbsSized xs, lbslSized xs) = (lbsTuned xs, lbslTuned xs)
 *
 * Names that the paper does not have:
 *
 *   `lbsTuned` is the `lbs` that the package exports: §7's running sum, tuned
 *     for speed.
 *   `lbslTuned` is the `lbsl` that the package exports.
 *   `lbsSized` is the second `lbs` of §6, which stores each tree's size and so
 *     takes linear time.
 *   `lbslSized` is the `lbsl` of §6, which keeps only sizes.
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { sizeFusion } from "../6-sizes/size-fusion.ts";
import { cubic } from "../general/effort.ts";
import { equation, forAll, law, tuple } from "../kit/index.ts";
import { lbs, lbsl, lbslSized, lbslTuned, lbsSized, lbsTuned } from "../vocabulary/terms.ts";
import { xs } from "../vocabulary/variables.ts";
import { mainDerivation } from "./main-derivation.ts";

const statement = equation(tuple(lbs(xs), lbsl(xs)), tuple(lbsTuned(xs), lbslTuned(xs)));

/** The spec is slow, so §6's programs are compared with the tuned ones, on the same strings. */
const likewise = equation(tuple(lbsSized(xs), lbslSized(xs)), tuple(lbsTuned(xs), lbslTuned(xs)));

const effort = { ...cubic, depth: 14 };

export const specEqualsFinal = law({
  id: "spec-equals-final",
  section: "6",
  why: `The two ends, compared directly: whole trees, not only lengths. The calculation already
    implies it. It is here so that a fault in the checker of calculations cannot hide a wrong
    program.`,
  uses: [mainDerivation, sizeFusion],
  checks: [
    forAll(statement, effort),
    // A check's `stream` decides its random strings, and by default that is its own claim.
    { role: "likewise", stream: statement.claim, ...forAll(likewise, effort) },
  ],
});
