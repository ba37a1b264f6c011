/**
 * block-boundaries: §7, a law
 *
 *     longestSegment finds the segment of §6's lbs, at any alignment and depth
 *       (in words)
 *
 * What is tested:
 *
 *   check      the text of longestSegment's answer
 *                = the text of §6's lbs (in words)
 *   check      the offset of longestSegment's answer
 *                = the offset of the left one of two equal pieces (in words)
 *
 * Names that the paper does not have:
 *
 *   `longestSegment` gives the `start` and `length` of the leftmost longest
 *     balanced segment: 0 and 0 if there is none.
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { pr } from "../../derived/print.ts";
import { lbsSized } from "../../derived/sized.ts";
import { longestSegment } from "../../derived/tuned/segment.ts";
import { sweep } from "../../derived/tuned/sweep.ts";
import { parens } from "../../spec/parens.ts";
import { forAll, image, law, USUAL_EFFORT } from "../kit/index.ts";
import { nests, ties } from "./block-boundaries.samples.ts";
import { blockTables } from "./block-tables.ts";
import { sweepsEqualSized } from "./sweeps-equal-sized.ts";

export const blockBoundaries = law({
  id: "block-boundaries",
  section: "7",
  statement: "longestSegment finds the segment of §6's lbs, at any alignment and depth",
  why: `Short strings hardly fill a block, so they say little about passing one whole. Here each
    sits in a nest, at every alignment and with every depth on each side to past two blocks. So
    both sweeps meet each edge of a block with the sum just too low, just enough, and ample.`,
  uses: [blockTables, sweepsEqualSized],
  code: [sweep, longestSegment],
  checks: [
    forAll(
      image(
        nests,
        (v) => ({
          ...v,
          text: ")".repeat(v.offset) + "(".repeat(v.opens) + v.middle + ")".repeat(v.closes),
        }),
        nests.size,
      ),
      {
        claim: "the text of longestSegment's answer = the text of §6's lbs",
        left({ text }) {
          const { start, length } = longestSegment(text);
          return text.slice(start, start + length);
        },
        right: ({ text }) => pr(lbsSized(parens(text))),
      },
      { ...USUAL_EFFORT, reach: 1 / 4 },
    ),
    forAll(
      ties,
      {
        claim:
          "the offset of longestSegment's answer = the offset of the left one of two equal pieces",
        left: (text) => longestSegment(text).start,
        right: (text) => text.indexOf(pr(lbsSized(parens(text)))),
      },
      { size: 0, runs: 0 },
    ),
  ],
});
