import { BLOCK, blockWeight, bytesOf } from "../../derived/tuned/bytes.ts";
import type { List } from "../../spec/list.ts";
import { choice, forAll, law, record } from "../kit/index.ts";
import { texts } from "../vocabulary/domains.ts";

/** Every count of ")" in each of a word's four bytes, which is all that blockWeight can see. */
const counts = choice([0, 1, 2, 3, 4]);
const blocks = record({
  offset: choice([...Array(BLOCK).keys()]),
  a: counts,
  b: counts,
  c: counts,
  d: counts,
});

const block = (closers: List<number>): string =>
  Array.from({ length: BLOCK }, (_, i) => (i >> 2 < (closers[i % 4] ?? 0) ? ")" : "(")).join("");

const PADDING = "()".repeat(BLOCK / 2);

const sum = (text: string): number => [...text].reduce((n, x) => n + (x === "(" ? -1 : 1), 0);

export const blockWeightLaw = law({
  id: "block-weight",
  section: "7",
  why: `The shipped program adds up sixteen characters at once, with word arithmetic. Its blocks
    start wherever the sum happens to be large enough, so every alignment is tried.`,
  code: ["derived/tuned/bytes.ts"],
  checks: [
    forAll(
      blocks,
      {
        claim: "blockWeight = the sum of the block's characters, at any offset",
        left({ offset, a, b, c, d }) {
          return blockWeight(bytesOf(")".repeat(offset) + block([a, b, c, d])), offset);
        },
        right: ({ a, b, c, d }) => sum(block([a, b, c, d])),
      },
      { size: 0, runs: 0 },
    ),
    forAll(texts, {
      claim: "blockWeight = the sum of the block's characters, all along a text",
      left(text) {
        const bytes = bytesOf(text + PADDING);
        return [...text].map((_, i) => blockWeight(bytes, i));
      },
      right: (text) => [...text].map((_, i) => sum((text + PADDING).slice(i, i + BLOCK))),
    }),
  ],
});
