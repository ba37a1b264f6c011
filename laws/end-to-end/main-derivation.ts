import type { Paren } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { lbpDefinition, lbpLine, prefixSuffix, specLine } from "../2-prefixes/prefix-suffix.ts";
import { foldLine, lbpFold } from "../5-fusion/lbp-fold.ts";
import { plainLine, sizeAnnotation, sizedLine } from "../6-sizes/size-annotation.ts";
import { tunedEqualsSized } from "../7-running-sum/tuned-equals-sized.ts";
import { cubic, linear, quadratic } from "../general/effort.ts";
import { mapFusion } from "../general/map-fusion.ts";
import { scanLemma } from "../general/scan-lemma.ts";
import { foldr, map, maxBy, tails } from "../general/terms.ts";
import { calculation, compose, definition, forAll } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { head, lbs, seed, shipped, size, step } from "../vocabulary/terms.ts";

export const mainDerivation = calculation({
  id: "main-derivation",
  section: "6",
  why: `The whole argument on one screen. It starts at the spec's own lbs, cites the other two
    calculations, and ends at the function that the package exports.`,
  over: strings,
  effort: cubic,
  from: lbs,
  steps: [
    {
      by: [definition("lbs", lbs, specLine)],
      to: specLine,
    },
    {
      by: [prefixSuffix.at(), lbpDefinition],
      to: compose(maxBy(size), map(lbpLine), tails<Paren>),
    },
    {
      by: [lbpFold.at()],
      to: compose(maxBy(size), map(foldLine), tails<Paren>),
    },
    {
      by: [mapFusion.at(head<Tree>, foldr(step, seed)), scanLemma.at(step, seed)],
      to: plainLine,
      effort: quadratic,
    },
    {
      by: [sizeAnnotation.at()],
      to: sizedLine,
      effort: quadratic,
    },
    {
      by: [tunedEqualsSized.at()],
      to: shipped,
      effort: linear,
    },
  ],
  checks: [forAll(strings, scanLemma.at(step, seed), quadratic)],
});
