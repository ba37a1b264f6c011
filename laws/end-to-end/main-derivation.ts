/**
 * main-derivation: §6, a calculation
 *
 *     lbs = lbsTuned
 *
 * The calculation:
 *
 *     lbs
 *   =   { definition of lbs }
 *     maxBy size · filtJust · map parse · segments
 *   =   { prefix-suffix, definition of lbp }
 *     maxBy size · map (maxBy size · filtJust · map parse · inits) · tails
 *   =   { lbp-fold }
 *     maxBy size · map (head · foldr step [Nul]) · tails
 *   =   { map-fusion, scan-lemma }
 *     maxBy size · map head · scanr step [Nul]
 *   =   { size-annotation }
 *     fst · maxBy snd · map head · scanr step [(Nul, 0)]
 *   =   { sweeps-equal-sized }
 *     head · prF⁻¹ · swept
 *   =   { tuned-equals-sized }
 *     lbsTuned
 *
 * The laws that its hints name:
 *
 *   prefix-suffix
 *     maxBy size · filtJust · map parse · segments = maxBy size · map lbp · tails
 *   lbp-fold
 *     maxBy size · filtJust · map parse · inits = head · foldr step [Nul]
 *   map-fusion
 *     map f · map g = map (f · g)
 *   scan-lemma
 *     map (foldr (⊕) e) · tails = scanr (⊕) e
 *   size-annotation
 *     maxBy size · map head · scanr step [Nul]
 *       = fst · maxBy snd · map head · scanr step [(Nul, 0)]
 *   sweeps-equal-sized
 *     fst · maxBy snd · map head · scanr step [(Nul, 0)] = head · prF⁻¹ · swept
 *   tuned-equals-sized
 *     head · prF⁻¹ · swept = lbsTuned
 *
 * Tested with it:
 *
 *   also       map (foldr step [Nul]) · tails = scanr step [Nul]
 *
 * `npm start` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 160–20,000.
 * The size of an input is its length, or roughly its number of parts if it is
 * nested. It also checks that the hints rewrite each line to the next. `npm run
 * prove` proves the first statement step by step from its hints, up to its last
 * step, using parse-empty. The plan for that, which leads to any lemmas, is in
 * laws/end-to-end/proofs.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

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
