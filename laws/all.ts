/** The one list of laws. The tests, the commands, the web page and the docs all read it. */

import { mirror } from "./beyond/mirror.ts";
import { runningSum } from "./beyond/running-sum.ts";
import { lbpFold } from "./calculations/lbp-fold.ts";
import { mainDerivation } from "./calculations/main-derivation.ts";
import { prefixSuffix } from "./calculations/prefix-suffix.ts";
import { converseTotalStep } from "./false-claims/converse-total-step.ts";
import { fusionLastUnrestricted } from "./false-claims/fusion-last-unrestricted.ts";
import { lastHeadUnrestricted } from "./false-claims/last-head-unrestricted.ts";
import { parseIsFold } from "./false-claims/parse-is-fold.ts";
import { unwrapHint } from "./false-claims/unwrap-hint.ts";
import { wishParseFusion } from "./false-claims/wish-parse-fusion.ts";
import { longestLeftmost } from "./final/longest-leftmost.ts";
import { plantedAnswers } from "./final/planted-answers.ts";
import { sizeAnnotation } from "./final/size-annotation.ts";
import { sizeFusion } from "./final/size-fusion.ts";
import { specEqualsFinal } from "./final/spec-equals-final.ts";
import { converseDomain } from "./forests/converse-domain.ts";
import { conversePrf } from "./forests/converse-prf.ts";
import { converseTheorem } from "./forests/converse-theorem.ts";
import { forestRange } from "./forests/forest-range.ts";
import { parseViaForest } from "./forests/parse-via-forest.ts";
import { prfInductive } from "./forests/prf-inductive.ts";
import { forestsAscending } from "./fusion/forests-ascending.ts";
import { fusionFiltJust } from "./fusion/fusion-filt-just.ts";
import { fusionLast } from "./fusion/fusion-last.ts";
import { fusionParseForest } from "./fusion/fusion-parse-forest.ts";
import { lastHead } from "./fusion/last-head.ts";
import { maxByMap } from "./fusion/max-by-map.ts";
import { unwrapUnderMax } from "./fusion/unwrap-under-max.ts";
import { specLimits } from "./guards/spec-limits.ts";
import { strictInput } from "./guards/strict-input.ts";
import type { Law } from "./kit/index.ts";
import { filtJustConcat } from "./lists/filt-just-concat.ts";
import { foldrFusion } from "./lists/foldr-fusion.ts";
import { initsFold } from "./lists/inits-fold.ts";
import { mapConcat } from "./lists/map-concat.ts";
import { mapFusion } from "./lists/map-fusion.ts";
import { maxByConcat } from "./lists/max-by-concat.ts";
import { scanLemma } from "./lists/scan-lemma.ts";
import { grammarsAgree } from "./specification/grammars-agree.ts";
import { iterativePr } from "./specification/iterative-pr.ts";
import { maxByLeftmost } from "./specification/max-by-leftmost.ts";
import { parsePr } from "./specification/parse-pr.ts";
import { prParse } from "./specification/pr-parse.ts";
import { blockBoundaries } from "./tuned/block-boundaries.ts";
import { blockTables } from "./tuned/block-tables.ts";
import { tunedEqualsSized } from "./tuned/tuned-equals-sized.ts";

/** By folder, in the paper's order. */
const groups: Readonly<Record<string, readonly Law[]>> = {
  specification: [maxByLeftmost, parsePr, prParse, grammarsAgree, iterativePr],
  lists: [mapFusion, mapConcat, filtJustConcat, maxByConcat, initsFold, scanLemma, foldrFusion],
  forests: [
    forestRange,
    prfInductive,
    converseTheorem,
    conversePrf,
    converseDomain,
    parseViaForest,
  ],
  fusion: [
    maxByMap,
    unwrapUnderMax,
    fusionParseForest,
    fusionFiltJust,
    forestsAscending,
    lastHead,
    fusionLast,
  ],
  final: [sizeAnnotation, sizeFusion, specEqualsFinal, plantedAnswers, longestLeftmost],
  beyond: [runningSum, mirror],
  tuned: [blockTables, blockBoundaries, tunedEqualsSized],
  calculations: [prefixSuffix, lbpFold, mainDerivation],
  guards: [specLimits, strictInput],
  "false-claims": [
    wishParseFusion,
    parseIsFold,
    converseTotalStep,
    unwrapHint,
    lastHeadUnrestricted,
    fusionLastUnrestricted,
  ],
};

export const laws: readonly Law[] = Object.values(groups).flat();

/** The module that states a law, from the root of the package. */
export function moduleOf(law: Law): string {
  const group = Object.keys(groups).find((name) => groups[name]?.includes(law));
  return `laws/${group}/${law.id}.ts`;
}
