/**
 * earlier-costs: §6, a law
 *
 *     the work of the specification is O(n³), and after §5 it is O(n²) (in words)
 *
 * What is tested:
 *
 *   cost       the work of lbs is O(n³)
 *   cost       the work of maxBy size · map lbp · tails is O(n²)
 *   cost       the work of lbsPlain is O(n²)
 *
 * Names that the paper does not have:
 *
 *   `lbsPlain` is the first `lbs` of §6. It measures each tree afresh, so it is
 *     quadratic on ()()()…
 *
 * Measured, not proved. See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { Paren } from "../../spec/parens.ts";
import { map, maxBy, tails } from "../general/terms.ts";
import { compose, grows, law } from "../kit/index.ts";
import { lbpByFold, lbs, lbsPlain, size } from "../vocabulary/terms.ts";
import { everyString } from "./linear-time.samples.ts";
import { linearTime } from "./linear-time.ts";

export const earlierCosts = law({
  id: "earlier-costs",
  section: "6",
  statement: "the work of the specification is O(n³), and after §5 it is O(n²)",
  why: `What each step bought. Finding the best prefix by a fold saves a factor of n. With the scan,
    lbsPlain is still quadratic, because size walks each tree. Storing the sizes makes it linear.`,
  after: [linearTime],
  checks: [
    // This lbs is the specification.
    grows(lbs, { atMost: "cubically", over: everyString, size: 48 }),
    ...[compose(maxBy(size), map(lbpByFold), tails<Paren>), lbsPlain].map((program) =>
      grows(program, { atMost: "quadratically", over: everyString, size: 128 }),
    ),
  ],
});
