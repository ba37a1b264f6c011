import { pr } from "../../derived/print.ts";
import { lbsSized } from "../../derived/sized.ts";
import * as tuned from "../../derived/tuned/programs.ts";
import { longestSegment } from "../../derived/tuned/segment.ts";
import { type Parens, parens } from "../../spec/parens.ts";
import { parse } from "../../spec/parse.ts";
import type { Tree } from "../../spec/tree.ts";
import { sizeAnnotation, sizedLine } from "../6-sizes/size-annotation.ts";
import { linear, quadratic } from "../general/effort.ts";
import { type Equation, equation, forAll, law } from "../kit/index.ts";
import { nearlyBalanced, strings, texts } from "../vocabulary/domains.ts";
import { shipped } from "../vocabulary/terms.ts";
import { blockBoundaries } from "./block-boundaries.ts";
import { mirror } from "./mirror.ts";
import { runningSum } from "./running-sum.ts";

const at = (): Equation<Parens, Tree> => equation(sizedLine, shipped);

export const tunedEqualsSized = law({
  id: "tuned-equals-sized",
  section: "7",
  why: `The last link, from the paper's program to the one that the package exports. It follows the
    remark in §7: a running sum finds where the segment is, and only then is its tree built.`,
  uses: [sizeAnnotation, runningSum, mirror, blockBoundaries],
  code: ["derived/tuned/sweep.ts", "derived/tuned/segment.ts", "derived/tuned/programs.ts"],
  at,
  checks: [
    forAll(strings, at(), linear),
    forAll(
      texts,
      {
        claim: "longestSegment = where the text of §6's lbs first occurs",
        left: longestSegment,
        right(text) {
          const segment = pr(lbsSized(parens(text)));
          return { start: text.indexOf(segment), length: segment.length };
        },
      },
      linear,
    ),
    forAll(
      nearlyBalanced,
      {
        claim: "the shipped parse = the spec's",
        left: (xs) => tuned.parse(xs.join("")),
        right: parse,
      },
      quadratic,
    ),
  ],
});
