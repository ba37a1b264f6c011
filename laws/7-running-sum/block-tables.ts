/**
 * block-tables: §7, a law
 *
 *     each entry of the tables says what its block does to the running sum (in
 *       words)
 *
 * What is tested:
 *
 *   check      the table's entry
 *                = the same worked out from the block's text (in words)
 *   check      the text that pack stores from the offset on
 *                = the given text, filled up with '(' (in words)
 *
 * Names that the paper does not have:
 *
 *   `table` works out what each block of eight characters does to each small
 *     running sum.
 *   `pack` stores a text as blocks of eight characters, one bit for each.
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { TABLES, table } from "../../derived/tuned/blocks.ts";
import { CHUNK, pack } from "../../derived/tuned/pack.ts";
import { choice, forAll, law, record, USUAL_EFFORT } from "../kit/index.ts";
import { texts, upTo } from "../vocabulary/domains.ts";
import { type Entry, expected, offsets, reflected, spell } from "./block-tables.samples.ts";

export const blockTables = law({
  id: "block-tables",
  section: "7",
  statement: "each entry of the tables says what its block does to the running sum",
  why: `The shipped program packs eight characters into a byte, and looks up what they do to the
    running sum. There are only 256 blocks, and only sums under 8 can be cut, so
    here enumeration leaves no case untried.`,
  code: [table, pack],
  checks: [
    forAll(
      record({ mirror: choice([0, 1]), sum: upTo(8), block: upTo(255) }),
      {
        claim: "the table's entry = the same worked out from the block's text",
        left({ mirror, sum, block }): Entry {
          const entry = TABLES[mirror][256 * sum + block] ?? 0;
          const [pastLast = 0, first = 0, length = 0, start = 0] = [0, 4, 8, 12].map(
            (bit) => (entry >> bit) & 15,
          );
          return { change: entry >> 16, first, pastLast, length, start: length && start }; // an empty piece never wins
        },
        right: ({ mirror, sum, block }) =>
          expected(sum, mirror ? reflected(spell(block)) : spell(block), mirror === 1),
      },
      { size: 0, runs: 0 },
    ),
    forAll(
      record({ offset: offsets, text: texts }),
      {
        claim: "the text that pack stores from the offset on = the given text, filled up with '('",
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
