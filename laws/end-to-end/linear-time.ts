/**
 * linear-time: §6, a law
 *
 *     the work of each final program is O(n) (in words)
 *
 * Measured:
 *
 *   cost       the work of lbsSized is O(n)
 *   cost       the work of lbslSized is O(n)
 *   cost       the work of sweeps is O(n)
 *   cost       the work of lbsTuned is O(n)
 *   cost       the work of lbslTuned is O(n)
 *
 * `npm start` counts the work of each program on each sample shape of string, at
 * rising sizes. The law is measured, and not proved.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import * as exported from "../../index.ts";
import { grows, law, named } from "../kit/index.ts";
import { lbslSized, lbsSized, sweeps } from "../vocabulary/terms.ts";
import { everyString, everyText } from "./linear-time.samples.ts";

export const linearTime = law({
  id: "linear-time",
  section: "6",
  statement: "the work of each final program is O(n)",
  why: `The paper's result. The other laws compare results, so none of them would notice a change that
    only made a program quadratic.`,
  // The process that counts work loads this file again, so it imports no other law.
  checks: [
    // §6's lbs and lbsl, and the two sweeps of §7.
    ...[lbsSized, lbslSized, sweeps].map((program) =>
      grows(program, { atMost: "linearly", over: everyString }),
    ),
    // The exported programs read their text in chunks of 4,096 characters, so they need inputs of many chunks.
    ...[named("lbsTuned", exported.lbs), named("lbslTuned", exported.lbsl)].map((program) =>
      grows(program, { atMost: "linearly", over: everyText, size: 2 ** 16 }),
    ),
  ],
});
