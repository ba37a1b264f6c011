import { lbsSized } from "../../derived/sized.ts";
import { BLOCK } from "../../derived/tuned/bytes.ts";
import { longestSegment } from "../../derived/tuned/segment.ts";
import { parens } from "../../spec/parens.ts";
import { pr } from "../../spec/tree.ts";
import { sizeAnnotation } from "../final/size-annotation.ts";
import { choice, forAll, law, record, USUAL_EFFORT } from "../kit/index.ts";
import { texts } from "../vocabulary/domains.ts";
import { blockWeightLaw } from "./block-weight.ts";

const runs = choice([...Array(2 * BLOCK + 3).keys()]);

const inputs = record({
  before: choice(["", "(", ")"]),
  opens: runs,
  middle: texts,
  closes: runs,
  after: choice(["", "()"]),
});

const spell = (v: {
  before: string;
  opens: number;
  middle: string;
  closes: number;
  after: string;
}): string => v.before + "(".repeat(v.opens) + v.middle + ")".repeat(v.closes) + v.after;

export const blockBoundaries = law({
  id: "block-boundaries",
  section: "7",
  why: `No short string makes the sum large enough to pass a block, so enumerating them would never
    test the fast path. Here each short string sits in a nest, with every depth on each side up to
    more than two blocks. Both sweeps meet each block edge from just below, at and just above.`,
  uses: [blockWeightLaw, sizeAnnotation],
  code: ["derived/tuned/segment.ts"],
  checks: [
    forAll(
      inputs,
      {
        claim: "longestSegment finds the segment of §6's lbs, in a nest of any depth",
        left(v) {
          const { start, length } = longestSegment(spell(v));
          return spell(v).slice(start, start + length);
        },
        right: (v) => pr(lbsSized(parens(spell(v)))),
      },
      { ...USUAL_EFFORT, reach: 1 / 6 },
    ),
  ],
});
