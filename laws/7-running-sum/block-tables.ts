import { TABLES } from "../../derived/tuned/blocks.ts";
import { CHUNK, pack } from "../../derived/tuned/pack.ts";
import type { List } from "../../spec/list.ts";
import { choice, type Domain, forAll, law, record, USUAL_EFFORT } from "../kit/index.ts";
import { texts } from "../vocabulary/domains.ts";

const spell = (block = 0): string =>
  Array.from({ length: 8 }, (_, i) => ((block >> i) & 1 ? ")" : "(")).join("");

/** What is left once every matched pair has gone: some ")", then some "(". */
const unmatched = (text: string): string =>
  text.includes("()") ? unmatched(text.replace("()", "")) : text;

const count = (x: string, text: string): number => text.split(x).length - 1;

const reflected = (text: string): string =>
  [...text]
    .map((x) => (x === "(" ? ")" : "("))
    .reverse()
    .join("");

/** The entry for a block that is read after `sum` unmatched "(", worked out from its text. */
function expected(sum: number, text: string, tiesGoLast: boolean): List<unknown> {
  const left = (n: number): string => unmatched("(".repeat(sum) + text.slice(0, n));
  const cuts = [...text].flatMap((_, i) =>
    count(")", left(i + 1)) > count(")", left(i)) ? i : [],
  );
  const inner = cuts.slice(1).map((end, i) => ({ start: 1 + (cuts[i] ?? 0), end }));
  const lengths = inner.map(({ start, end }) => end - start);
  const longest = Math.max(0, ...lengths);
  const chosen = tiesGoLast ? lengths.lastIndexOf(longest) : lengths.indexOf(longest);
  const start = longest > 0 ? (inner[chosen]?.start ?? 0) : 0;
  return [count("(", left(8)) - sum, cuts[0] ?? 0, (cuts.at(-1) ?? -1) + 1, longest, start];
}

const upTo = (n: number): Domain<number> => choice([...Array(n + 1).keys()]);

/** Every alignment at the start, and at the seam between two chunks. */
const offsets = choice([0, CHUNK - 8].flatMap((base) => [...Array(9).keys()].map((i) => base + i)));

export const blockTables = law({
  id: "block-tables",
  section: "7",
  why: `The shipped program packs eight characters into a byte, and looks up what they do to the
    running sum. There are only 256 blocks, and only sums under 8 can be cut, so
    here enumeration leaves no case untried.`,
  code: ["derived/tuned/blocks.ts", "derived/tuned/pack.ts"],
  checks: [
    forAll(
      record({ mirror: choice([0, 1]), sum: upTo(8), block: upTo(255) }),
      {
        claim:
          "an entry gives the change in the sum, the first and last cut, and the best piece between",
        left({ mirror, sum, block }): List<unknown> {
          const entry = TABLES[mirror][256 * sum + block] ?? 0;
          const [pastLast, first, length, start] = [0, 4, 8, 12].map((bit) => (entry >> bit) & 15);
          return [entry >> 16, first, pastLast, length, length && start]; // an empty piece never wins
        },
        right: ({ mirror, sum, block }) =>
          expected(sum, mirror ? reflected(spell(block)) : spell(block), mirror === 1),
      },
      { size: 0, runs: 0 },
    ),
    forAll(
      record({ offset: offsets, text: texts }),
      {
        claim: "pack keeps each character in its place, and fills up with '('",
        left: ({ offset, text }) =>
          [...pack(")".repeat(offset) + text).slice(offset >> 3)].map((b) => spell(b)).join(""),
        right: ({ offset, text }) =>
          (")".repeat(offset % 8) + text).padEnd(
            8 * Math.ceil(((offset % 8) + text.length) / 8),
            "(",
          ),
      },
      { ...USUAL_EFFORT, size: 3 * CHUNK, reach: 3 / 4 },
    ),
  ],
});
