/** Text as bytes, read four at a time. "(" is 0x28 and ")" is 0x29: only the low bit differs. */

import { notParens } from "../../spec/parens.ts";

export const BLOCK = 16;

const OPEN = 0x28;
const EACH_BYTE = 0x01010101;
const encoder = new TextEncoder();

/** One byte a character. Throws on anything but parentheses. */
export function bytesOf(text: string): DataView {
  if (typeof text !== "string") throw notParens(text);
  const words = new Int32Array(Math.ceil(text.length / 4));
  encoder.encodeInto(text, new Uint8Array(words.buffer).fill(OPEN, text.length));
  if (!allParens(words)) throw notParens(text);
  return new DataView(words.buffer);
}

function allParens(words: Int32Array): boolean {
  for (let i = 0; i < words.length; i++) {
    if (((words[i] ?? 0) & ~EACH_BYTE) !== OPEN * EACH_BYTE) return false;
  }
  return true;
}

/** What one character adds to §7's running sum: −1 for "(", +1 for ")". */
export const weight = (bytes: DataView, at: number): number => 2 * (bytes.getUint8(at) - OPEN) - 1;

/** What the BLOCK characters from `at` add together. */
export function blockWeight(bytes: DataView, at: number): number {
  // Adding four words leaves a count of ")" in the low bits of each byte…
  const counts =
    bytes.getInt32(at) + bytes.getInt32(at + 4) + bytes.getInt32(at + 8) + bytes.getInt32(at + 12);
  // …and one multiplication gathers the four counts in the top byte.
  const closers = Math.imul(counts & 0x07070707, EACH_BYTE) >>> 24;
  return 2 * closers - BLOCK;
}
