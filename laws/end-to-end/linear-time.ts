/**
 * linear-time: §6, a law
 *
 *     the work of each final program is O(n) (in words)
 *
 * What is tested:
 *
 *   cost       the work of lbsSized is O(n)
 *   cost       the work of lbslSized is O(n)
 *   cost       the work of sweeps is O(n)
 *   cost       the work of lbsTuned is O(n)
 *   cost       the work of lbslTuned is O(n)
 *
 * Names that the paper does not have:
 *
 *   `lbsSized` is the second `lbs` of §6, which stores each tree's size and so
 *     takes linear time.
 *   `lbslSized` is the `lbsl` of §6, which keeps only sizes.
 *   `sweeps xs` is the start and length of the leftmost longest balanced
 *     segment, by a running sum from each end.
 *   `lbsTuned` is the `lbs` that the package exports: §7's running sum, tuned
 *     for speed.
 *   `lbslTuned` is the `lbsl` that the package exports.
 *
 * Measured, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import * as exported from "../../index.ts";
import { grows, law, named } from "../kit/index.ts";
import { lbslSized, lbsSized, sweeps } from "../vocabulary/terms.ts";
import { everyString, everyText } from "./linear-time.samples.ts";
import { STAGES } from "./stages.ts";

export const linearTime = law({
  id: "linear-time",
  section: "6",
  statement: "the work of each final program is O(n)",
  why: `The paper's result. The other laws compare results, so none of them would notice a change that
    only made a program quadratic.`,
  // The process that counts work loads this file again, so it imports no other law.
  checks: [
    { ...grows(lbsSized, { atMost: "linearly", over: everyString }), stage: STAGES.sized },
    { ...grows(lbslSized, { atMost: "linearly", over: everyString }), stage: STAGES.length },
    { ...grows(sweeps, { atMost: "linearly", over: everyString }), stage: STAGES.sweeps },
    // The exported programs read their text in chunks of 4,096 characters, so they need inputs of many chunks.
    {
      ...grows(named("lbsTuned", exported.lbs), {
        atMost: "linearly",
        over: everyText,
        size: 2 ** 16,
      }),
      stage: STAGES.tuned,
    },
    {
      ...grows(named("lbslTuned", exported.lbsl), {
        atMost: "linearly",
        over: everyText,
        size: 2 ** 16,
      }),
      stage: STAGES.tunedLength,
    },
  ],
});
