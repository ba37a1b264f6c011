import type { Cuts } from "../sweeps.ts";
import { TABLES } from "./blocks.ts";

/**
 * Cuts the blocks at each unmatched ")". In the mirror it reads and counts from the far end, and so
 * cuts at each unmatched "(". It stops once the sum is more than the rest could use up.
 *
 * The entries are unpacked in place: with a function for each field, the loop is slower.
 */
export function sweep(blocks: Uint8Array, mirror: 0 | 1): Cuts {
  const table = TABLES[mirror];
  const direction = 1 - 2 * mirror;
  const end = 8 * blocks.length;
  let start = 0;
  let length = 0;
  let rest = 0;
  let sum = 0;
  // Stryker disable next-line EqualityOperator: a cut past the end only offers the middle piece again
  for (let at = 0, b = mirror * (blocks.length - 1); at + sum < end; at += 8, b += direction) {
    const entry = table[(Math.min(sum, 8) << 8) | (blocks[b] ?? 0)] ?? 0;
    sum += entry >> 16;
    const afterCuts = entry & 15;
    if (afterCuts === 0) continue;
    const first = at + ((entry >> 4) & 15) - rest;
    if (first + mirror > length) {
      start = rest;
      length = first;
    }
    const inner = (entry >> 8) & 15;
    if (inner + mirror > length) {
      start = at + ((entry >> 12) & 15);
      length = inner;
    }
    rest = at + afterCuts;
  }
  return { rest, best: { start, length } };
}
