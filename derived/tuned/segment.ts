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

import { DIP, MIRROR, NET, weight } from "./blocks.ts";
import { pack } from "./pack.ts";

export interface Segment {
  start: number;
  length: number;
}

/** The leftmost longest balanced segment; `start` and `length` are 0 where there is none. */
export function longestSegment(text: string): Segment {
  const blocks = pack(text);
  const end = 8 * blocks.length;
  const best = { start: 0, length: 0 };
  const left = sweep(blocks, (from, to) => offer(best, from, to));
  const rest = mirror(blocks.subarray(left >> 3)); // there is no unmatched "(" before `left`
  const right = sweep(rest, (from, to) => offer(best, end - to, end - from));
  offer(best, left, end - right);
  return best;
}

/** Reports each piece that an unmatched ")" ends. Returns the position after the last such. */
function sweep(blocks: Uint8Array, found: (from: number, to: number) => void): number {
  let from = 0;
  let sum = 0;
  // Stryker disable next-line EqualityOperator: a block past the end reads as "((((((((", no cut
  for (let b = 0; b < blocks.length; b++) {
    const block = blocks[b] ?? 0;
    // Stryker disable next-line ConditionalExpression,EqualityOperator: passing fewer is only slower
    if (sum >= (DIP[block] ?? 0)) {
      sum += NET[block] ?? 0; // it cannot drop below zero here, so pass the block whole
    } else {
      for (let i = 0; i < 8; i++) {
        sum += weight(block, i);
        if (sum >= 0) continue;
        found(from, 8 * b + i);
        from = 8 * b + i + 1;
        sum = 0;
      }
    }
  }
  return from;
}

function mirror(blocks: Uint8Array): Uint8Array {
  const image = new Uint8Array(blocks.length);
  // Stryker disable next-line EqualityOperator: a write past the end of a typed array is ignored
  for (let b = blocks.length, at = 0; b-- > 0; at++) image[at] = MIRROR[blocks[b] ?? 0] ?? 0;
  return image;
}

/** Keeps a piece if it is longer than the best, or as long and further left. */
function offer(best: Segment, start: number, end: number): void {
  const length = end - start;
  // Stryker disable next-line EqualityOperator: with <=, a piece would only replace itself
  const furtherLeft = start < best.start;
  if (length > best.length || (length === best.length && furtherLeft)) {
    best.start = start;
    best.length = length;
  }
}
