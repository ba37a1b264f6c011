import type { Sized } from "../../derived/sized.ts";
import type { Paren } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { prefixSuffix } from "../2-prefixes/prefix-suffix.ts";
import { lbpFold } from "../5-fusion/lbp-fold.ts";
import { sizeAnnotation } from "../6-sizes/size-annotation.ts";
import { sweepsEqualSized, swept } from "../7-running-sum/sweeps-equal-sized.ts";
import { tunedEqualsSized } from "../7-running-sum/tuned-equals-sized.ts";
import { cubic, linear, quadratic } from "../general/effort.ts";
import { mapFusion } from "../general/map-fusion.ts";
import { scanLemma } from "../general/scan-lemma.ts";
import { filtJust, foldr, inits, map, maxBy, scanr, tails } from "../general/terms.ts";
import { calculation, compose, forAll } from "../kit/index.ts";
import { lbpClauses, lbsClauses } from "../vocabulary/clauses.ts";
import { strings } from "../vocabulary/domains.ts";
import { head, one } from "../vocabulary/stacks.ts";
import {
  fst,
  lbs,
  lbsTuned,
  parse,
  prFInverse,
  segments,
  size,
  sizedStep,
  snd,
  step,
  withSize,
} from "../vocabulary/terms.ts";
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
      to: compose(maxBy(size), filtJust<Tree>, map(parse), segments),
    },
    {
      by: [prefixSuffix.at(), lbpClauses],
      to: compose(
        maxBy(size),
        map(compose(maxBy(size), filtJust<Tree>, map(parse), inits<Paren>)),
        tails<Paren>,
      ),
    },
    {
      by: [lbpFold.at()],
      to: compose(maxBy(size), map(compose(head<Tree>, foldr(step, one(Nul)))), tails<Paren>),
    },
    {
      by: [mapFusion.at(head<Tree>, foldr(step, one(Nul))), scanLemma.at(step, one(Nul))],
      to: compose(maxBy(size), map(head<Tree>), scanr(step, one(Nul))),
      effort: quadratic,
    },
    {
      by: [sizeAnnotation.at()],
      // The paper calls this step `step` too, so that is how it prints.
      to: compose(fst, maxBy(snd), map(head<Sized>), scanr(sizedStep, one(withSize(Nul, 0)))),
      effort: quadratic,
    },
    {
      by: [sweepsEqualSized.at()],
      to: compose(head<Tree>, prFInverse, swept),
      effort: linear,
    },
    {
      by: [tunedEqualsSized.at()],
      to: lbsTuned,
      effort: linear,
    },
  ],
  checks: [forAll(strings, scanLemma.at(step, one(Nul)), quadratic)],
});
