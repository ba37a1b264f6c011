/**
 * The shipped program: §7's running sum in place of the forest.
 *
 * The unmatched parentheses cut a string into balanced pieces, and the answer is the longest piece.
 * Every unmatched ")" comes before every unmatched "(":
 *
 *     piece ) piece ) middle ( piece ( piece
 *
 * Read from the right, the sum is the forest's length less one. It drops below zero exactly where
 * `step` resets, at an unmatched "(". Read from the left, it drops at each unmatched ")". So one
 * sweep of the string and one of its mirror image find every cut, with no stack.
 */

import { pack } from "./pack.ts";
import { sweep } from "./sweep.ts";

export interface Segment {
  start: number;
  length: number;
}

/** The leftmost longest balanced segment; `start` and `length` are 0 where there is none. */
export function longestSegment(text: string): Segment {
  const blocks = pack(text);
  const end = 8 * blocks.length;
  const left = sweep(blocks, 0);
  const right = sweep(blocks.subarray(left.rest >> 3), 1); // no unmatched "(" comes before that
  const pieces = [
    { start: left.start, length: left.length },
    { start: left.rest, length: end - right.rest - left.rest },
    { start: end - right.start - right.length, length: right.length },
  ];
  return pieces.reduce((best, piece) => (piece.length > best.length ? piece : best));
}
