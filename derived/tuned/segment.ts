/** The shipped program: the two sweeps of ../sweeps.ts, eight characters at a time. */

import { bestOf, type Segment } from "../sweeps.ts";
import { pack } from "./pack.ts";
import { sweep } from "./sweep.ts";

export type { Segment };

/** `longestSegment` gives the `start` and `length` of the leftmost longest balanced segment: 0 and 0 if there is none. */
export function longestSegment(text: string): Segment {
  const blocks = pack(text);
  const left = sweep(blocks, 0);
  const right = sweep(blocks.subarray(left.rest >> 3), 1); // no unmatched "(" comes before that
  return bestOf(left, right, 8 * blocks.length);
}
