import type { Paren } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { prefixSuffix } from "../2-prefixes/prefix-suffix.ts";
import { lbpFold } from "../5-fusion/lbp-fold.ts";
import { sizeAnnotation } from "../6-sizes/size-annotation.ts";
import { sweepsEqualSized, sweepsLine } from "../7-running-sum/sweeps-equal-sized.ts";
import { tunedEqualsSized } from "../7-running-sum/tuned-equals-sized.ts";
import { cubic, linear, quadratic } from "../general/effort.ts";
import { mapFusion } from "../general/map-fusion.ts";
import { scanLemma } from "../general/scan-lemma.ts";
import { foldr, map, maxBy, tails } from "../general/terms.ts";
import { calculation, compose, forAll } from "../kit/index.ts";
import { foldLine, lbpClauses, lbsClauses, plainLine, sizedLine } from "../vocabulary/clauses.ts";
import { strings } from "../vocabulary/domains.ts";
import { head } from "../vocabulary/stacks.ts";
import { lbpLine, lbs, shipped, size, specLine, step } from "../vocabulary/terms.ts";
import { one } from "../vocabulary/stacks.ts";
import { Nul } from "../vocabulary/trees.ts";

export const mainDerivation = calculation({
  id: "main-derivation",
  section: "6",
  why: `The whole argument on one screen. It starts at the spec's own lbs, cites the calculations
    of §2 and §5, and ends at the function that the package exports.`,
  over: strings,
  effort: cubic,
  from: lbs,
  steps: [
    {
      by: [lbsClauses],
      to: specLine,
    },
    {
      by: [prefixSuffix.at(), lbpClauses],
      to: compose(maxBy(size), map(lbpLine), tails<Paren>),
    },
    {
      by: [lbpFold.at()],
      to: compose(maxBy(size), map(foldLine), tails<Paren>),
    },
    {
      by: [mapFusion.at(head<Tree>, foldr(step, one(Nul))), scanLemma.at(step, one(Nul))],
      to: plainLine,
      effort: quadratic,
    },
    {
      by: [sizeAnnotation.at()],
      to: sizedLine,
      effort: quadratic,
    },
    {
      by: [sweepsEqualSized.at()],
      to: sweepsLine,
      effort: linear,
    },
    {
      by: [tunedEqualsSized.at()],
      to: shipped,
      effort: linear,
    },
  ],
  checks: [forAll(strings, scanLemma.at(step, one(Nul)), quadratic)],
});
