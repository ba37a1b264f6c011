/**
 * main-derivation: §6, a calculation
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
 * Names that the paper does not have:
 *
 *   `swept xs` is the text of the longest balanced segment. It is found with
 *     §7's running sum, taken once from each end.
 *   `lbsTuned` is the `lbs` that the package exports: §7's running sum, tuned
 *     for speed.
 *
 * `npm start` tests all this, and `npm run prove` proves every step but the last.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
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
import { calculation, compose } from "../kit/index.ts";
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

/**
 * Each step gives its hints (`by`) and the next line (`to`). `compose(f, g)` is `f · g`, and
 * `one(Nul)` is the forest [Nul]. The paper's derivation of `lbs` is the first five steps. The last
 * two are this project's, and build on a remark in §7. Where several segments are longest, every line
 * gives the leftmost.
 */
export const mainDerivation = calculation({
  id: "main-derivation",
  section: "6",
  why: `The whole argument on one screen. It starts at the spec's own lbs, cites the calculations
    of §2 and §5, and ends at the function that the package exports.`,
  // Each step runs both its lines on strings of parentheses. Its effort, which is this one unless it has
  // its own, makes those strings as long as the slower line can bear.
  over: strings,
  effort: cubic,
  from: lbs,
  steps: [
    {
      // §1: of all the segments that parse, take the largest.
      by: [lbsClauses],
      to: compose(maxBy(size), filtJust<Tree>, map(parse), segments),
    },
    {
      // §2: a segment is a prefix of a suffix, so find the best prefix of each suffix.
      by: [prefixSuffix.at(), lbpClauses],
      to: compose(
        maxBy(size),
        map(compose(maxBy(size), filtJust<Tree>, map(parse), inits<Paren>)),
        tails<Paren>,
      ),
    },
    {
      // §3 to §5: the best prefix is the head of one fold.
      by: [lbpFold.at()],
      to: compose(maxBy(size), map(compose(head<Tree>, foldr(step, one(Nul)))), tails<Paren>),
    },
    {
      // §6: one scan gives the folds of all the suffixes.
      by: [mapFusion.at(head<Tree>, foldr(step, one(Nul))), scanLemma.at(step, one(Nul))],
      to: compose(maxBy(size), map(head<Tree>), scanr(step, one(Nul))),
      effort: quadratic,
    },
    {
      // §6: store each tree's size beside it, which makes the program linear. `withSize(Nul, 0)` is
      // (Nul, 0), and `sizedStep` prints as `step`, since the paper uses that name again.
      by: [sizeAnnotation.at()],
      to: compose(fst, maxBy(snd), map(head<Sized>), scanr(sizedStep, one(withSize(Nul, 0)))),
      effort: quadratic,
    },
    {
      // §7: count the open parentheses. A count from the left finds each segment that an unmatched ')'
      // ends, and one from the right finds the rest. Only the best is parsed. `prFInverse` is prF⁻¹.
      by: [sweepsEqualSized.at()],
      to: compose(head<Tree>, prFInverse, swept),
      effort: linear,
    },
    {
      // The same count, by a table that takes eight characters at a time. This is the only step that
      // `npm run prove` does not prove.
      by: [tunedEqualsSized.at()],
      to: lbsTuned,
      effort: linear,
    },
  ],
});
