import { DIP, MIRROR, NET } from "../../derived/tuned/blocks.ts";
import { CHUNK, pack } from "../../derived/tuned/pack.ts";
import type { List } from "../../spec/list.ts";
import { choice, forAll, law, record, USUAL_EFFORT } from "../kit/index.ts";
import { texts } from "../vocabulary/domains.ts";

const spell = (block = 0): string =>
  Array.from({ length: 8 }, (_, i) => ((block >> i) & 1 ? ")" : "(")).join("");

/** What is left once every matched pair has gone: some ")", then some "(". */
const unmatched = (text: string): string =>
  text.includes("()") ? unmatched(text.replace("()", "")) : text;

const count = (x: string, text: string): number => text.split(x).length - 1;

/** Every alignment at the start, and at the seam between two chunks. */
const offsets = choice([0, CHUNK - 8].flatMap((base) => [...Array(9).keys()].map((i) => base + i)));

export const blockTables = law({
  id: "block-tables",
  section: "7",
  why: `The shipped program packs eight characters into a byte, and looks up what they do to the
    running sum. There are only 256 blocks, so here enumeration leaves no case untried.`,
  code: ["derived/tuned/blocks.ts", "derived/tuned/pack.ts"],
  checks: [
    forAll(
      choice([...Array(256).keys()]),
      {
        claim: "the tables give a block's sum, its unmatched ')' and its mirror image",
        left: (block): List<unknown> => [NET[block], DIP[block], spell(MIRROR[block])],
        right: (block) => [
          count("(", spell(block)) - count(")", spell(block)),
          count(")", unmatched(spell(block))),
          [...spell(block)]
            .map((x) => (x === "(" ? ")" : "("))
            .reverse()
            .join(""),
        ],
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
