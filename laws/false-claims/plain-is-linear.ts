/**
 * plain-is-linear: §6, a false claim
 *
 *     the work of lbsPlain is O(n)
 *
 * Names that the paper does not have:
 *
 *   `lbsPlain` is the first `lbs` of §6. It measures each tree afresh, so it is
 *     quadratic on ()()()…
 *
 * For what is true instead, see linear-time.ts.
 *
 * False.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { everyString } from "../end-to-end/linear-time.samples.ts";
import { linearTime } from "../end-to-end/linear-time.ts";
import { falseClaim, grows } from "../kit/index.ts";
import { lbsPlain } from "../vocabulary/terms.ts";

export const plainIsLinear = falseClaim({
  id: "plain-is-linear",
  section: "6",
  why: `It is one scan, and each step takes constant time. But maxBy measures the tree at every
    position, and on ()()()… or on a deep nest many of those trees are large.`,
  repair: { text: "Store each tree's size beside it, as §6 does.", law: linearTime },
  after: [linearTime],
  checks: [grows(lbsPlain, { atMost: "linearly", over: everyString })],
});
