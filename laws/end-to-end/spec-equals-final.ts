import * as lengths from "../../derived/length.ts";
import { lbsSized } from "../../derived/sized.ts";
import * as tuned from "../../derived/tuned/programs.ts";
import * as spec from "../../spec/lbs.ts";
import { sizeFusion } from "../6-sizes/size-fusion.ts";
import { cubic } from "../general/effort.ts";
import { forAll, law } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { mainDerivation } from "./main-derivation.ts";

export const specEqualsFinal = law({
  id: "spec-equals-final",
  section: "6",
  why: `The two ends, compared directly: whole trees, not only lengths. The calculation already
    implies it. It is here so that a fault in the checker of calculations cannot hide a wrong
    program.`,
  uses: [mainDerivation, sizeFusion],
  code: ["spec/lbs.ts", "derived/sized.ts"],
  checks: [
    forAll(
      strings,
      {
        claim: "the spec's (lbs, lbsl) = those of §6 = those that ship",
        left(xs) {
          const answers = [spec.lbs(xs), spec.lbsl(xs)];
          return [answers, answers];
        },
        right: (xs) => [
          [lbsSized(xs), lengths.lbsl(xs)],
          [tuned.lbs(xs.join("")), tuned.lbsl(xs.join(""))],
        ],
      },
      { ...cubic, depth: 14 },
    ),
  ],
});
