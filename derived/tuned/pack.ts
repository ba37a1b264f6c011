/** Text as bits, eight characters to a byte. "(" is 0x28 and ")" is 0x29, so one bit says which. */

import { notParens } from "../../spec/parens.ts";

/** Text is encoded this much at a time, into a buffer small enough to stay in the cache. */
export const CHUNK = 4096;

const OPEN = 0x28;
const LOW_BITS = 0x01010101;
const encoder = new TextEncoder();
const bytes = new Uint8Array(CHUNK);
const words = new DataView(bytes.buffer);

/**
 * `pack` stores a text as blocks of eight characters, one bit for each.
 *
 * Bit i of block b is set where character 8b + i is ")". The last block is filled up with "(", which
 * nothing can close. Throws on anything but parentheses.
 */
export function pack(text: string): Uint8Array {
  if (typeof text !== "string") throw notParens(text);
  const blocks = new Uint8Array(blocksIn(text));
  // Stryker disable next-line EqualityOperator: with <=, the last chunk would only be empty
  for (let at = 0; at < text.length; at += CHUNK) {
    if (!packChunk(text.slice(at, at + CHUNK), blocks, at / 8)) throw notParens(text);
  }
  return blocks;
}

const blocksIn = (text: string): number => Math.ceil(text.length / 8);

/** Writes blocks from `offset` on. False if the chunk holds anything but parentheses. */
function packChunk(chunk: string, blocks: Uint8Array, offset: number): boolean {
  const count = blocksIn(chunk);
  bytes.fill(OPEN, chunk.length, 8 * count);
  if (encoder.encodeInto(chunk, bytes).read < chunk.length) return false;
  for (let b = 0; b < count; b++) {
    const first = words.getInt32(8 * b, true) ^ (OPEN * LOW_BITS);
    const second = words.getInt32(8 * b + 4, true) ^ (OPEN * LOW_BITS);
    if ((first | second) & ~LOW_BITS) return false;
    // One multiplication gathers the eight bits in the top byte.
    blocks[offset + b] = Math.imul(first | (second << 4), 0x01020408) >>> 24;
  }
  return true;
}
