/** The inputs of block-tables, and the entries that it expects, worked out from a block's text. */

import { CHUNK } from "../../derived/tuned/pack.ts";
import { choice } from "../kit/index.ts";

export const spell = (block = 0): string =>
  Array.from({ length: 8 }, (_, i) => ((block >> i) & 1 ? ")" : "(")).join("");

/** What is left once every matched pair has gone: some ")", then some "(". */
const unmatched = (text: string): string =>
  text.includes("()") ? unmatched(text.replace("()", "")) : text;

const count = (x: string, text: string): number => text.split(x).length - 1;

export const reflected = (text: string): string =>
  [...text]
    .map((x) => (x === "(" ? ")" : "("))
    .reverse()
    .join("");

/** The change in the sum, the first cut, the place after the last cut, and the longest piece between two cuts. */
export type Entry = Readonly<Record<"change" | "first" | "pastLast" | "length" | "start", number>>;

/** The entry for a block that is read after `sum` unmatched "(", worked out from its text. */
export function expected(sum: number, text: string, tiesGoLast: boolean): Entry {
  const left = (n: number): string => unmatched("(".repeat(sum) + text.slice(0, n));
  const cuts = [...text].flatMap((_, i) =>
    count(")", left(i + 1)) > count(")", left(i)) ? i : [],
  );
  const inner = cuts.slice(1).map((end, i) => ({ start: 1 + (cuts[i] ?? 0), end }));
  const lengths = inner.map(({ start, end }) => end - start);
  const longest = Math.max(0, ...lengths);
  const chosen = tiesGoLast ? lengths.lastIndexOf(longest) : lengths.indexOf(longest);
  const start = longest > 0 ? (inner[chosen]?.start ?? 0) : 0;
  const [first, pastLast] = [cuts[0] ?? 0, (cuts.at(-1) ?? -1) + 1];
  return { change: count("(", left(8)) - sum, first, pastLast, length: longest, start };
}

/** Every alignment at the start, and at the seam between two chunks. */
export const offsets = choice(
  [0, CHUNK - 8].flatMap((base) => [...Array(9).keys()].map((i) => base + i)),
);
