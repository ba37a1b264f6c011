/**
 * The shipped program: §7's running sum in place of the forest.
 *
 * The unmatched parentheses cut a string into balanced pieces, and the answer is the longest piece.
 * Every unmatched ")" comes before every unmatched "(":
 *
 *     piece ) piece ) piece ( piece ( piece
 *
 * Read from the right, the sum is the forest's length less one. It drops below zero exactly where
 * `step` resets, at an unmatched "(", so one sweep finds the pieces on the right. The mirror sweep
 * over what is left finds the rest.
 */

import { BLOCK, blockWeight, bytesOf, weight } from "./bytes.ts";

export interface Segment {
  start: number;
  length: number;
}

/** The leftmost longest balanced segment; `start` and `length` are 0 where there is none. */
export function longestSegment(text: string): Segment {
  const bytes = bytesOf(text);
  const best = { start: 0, length: 0 };
  const unfinished = sweep(bytes, text.length, 0, -1, best);
  sweep(bytes, 0, unfinished, 1, best);
  return best;
}

/** Offers `best` each piece between two positions. Returns where its pieces end. */
function sweep(bytes: DataView, from: number, to: number, step: 1 | -1, best: Segment): number {
  let edge = from;
  let sum = 0;
  for (let at = from; at !== to; ) {
    // A sum of BLOCK or more cannot drop below zero within one block, so pass the block whole.
    if (sum >= BLOCK && Math.abs(to - at) >= BLOCK) {
      const next = at + step * BLOCK;
      sum -= step * blockWeight(bytes, Math.min(at, next));
      at = next;
      continue;
    }
    const next = at + step;
    sum -= step * weight(bytes, Math.min(at, next));
    if (sum < 0) {
      offer(best, edge, at);
      edge = next;
      sum = 0;
    }
    at = next;
  }
  if (sum > 0) return edge;
  offer(best, edge, to);
  return to;
}

/** Keeps the piece between two positions if it is longer, or as long and further left. */
function offer(best: Segment, a: number, b: number): void {
  const start = Math.min(a, b);
  const length = Math.abs(a - b);
  if (length === best.length ? start < best.start : length > best.length) {
    best.start = start;
    best.length = length;
  }
}
