/**
 * earlier-costs: §6, a law
 *
 *     the work is O(n³) until the end of §2, and after §5 it is O(n²) (in words)
 *
 * What is tested:
 *
 *   cost       the work of lbs is O(n³)
 *   cost       the work of maxBy size · map lbp · tails is O(n³)
 *   cost       the work of maxBy size · map (head · foldr step [Nul])
 *                · tails is O(n²)
 *   cost       the work of lbsPlain is O(n²)
 *
 * Names that the paper does not have:
 *
 *   `lbsPlain` is the first `lbs` of §6. It measures each tree afresh, so it is
 *     quadratic on ()()()…
 *
 * Measured, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { Paren } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { foldr, map, maxBy, tails } from "../general/terms.ts";
import { compose, grows, law } from "../kit/index.ts";
import { head, one } from "../vocabulary/stacks.ts";
import { lbp, lbs, lbsPlain, size, step } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { everyString as over } from "./linear-time.samples.ts";
import { linearTime } from "./linear-time.ts";
import { STAGES } from "./stages.ts";

export const earlierCosts = law({
  id: "earlier-costs",
  section: "6",
  statement: "the work is O(n³) until the end of §2, and after §5 it is O(n²)",
  why: `What each step bought. §2 only regroups the work, so it saves nothing. Finding the best prefix
    by a fold, in §5, saves a factor of n. With the scan, lbsPlain is still quadratic, because size
    walks each tree. Storing the sizes makes it linear.`,
  after: [linearTime],
  checks: [
    { ...grows(lbs, { atMost: "cubically", over, size: 48 }), stage: STAGES.specification },
    {
      ...grows(compose(maxBy(size), map(lbp), tails<Paren>), {
        atMost: "cubically",
        over,
        size: 48,
      }),
      stage: STAGES.prefixes,
    },
    {
      ...grows(
        compose(maxBy(size), map(compose(head<Tree>, foldr(step, one(Nul)))), tails<Paren>),
        { atMost: "quadratically", over, size: 128 },
      ),
      stage: STAGES.fold,
    },
    { ...grows(lbsPlain, { atMost: "quadratically", over }), stage: STAGES.scan },
  ],
});
