/** The pearl, as one value. The tests, the commands, the web page and the docs all read it. */

import { grammarsAgree } from "./1-specification/grammars-agree.ts";
import { iterativePr } from "./1-specification/iterative-pr.ts";
import { iterativeSize } from "./1-specification/iterative-size.ts";
import { parsePr } from "./1-specification/parse-pr.ts";
import { prParse } from "./1-specification/pr-parse.ts";
import { specLimits } from "./1-specification/spec-limits.ts";
import { prefixSuffix } from "./2-prefixes/prefix-suffix.ts";
import { forestClauses } from "./3-forests/forest-clauses.ts";
import { forestRange } from "./3-forests/forest-range.ts";
import { converseDomain } from "./4-inversion/converse-domain.ts";
import { conversePrf } from "./4-inversion/converse-prf.ts";
import { forestParsers } from "./4-inversion/forest-parsers.ts";
import { parseViaForest } from "./4-inversion/parse-via-forest.ts";
import { prfInductive } from "./4-inversion/prf-inductive.ts";
import { prfThirdClause } from "./4-inversion/prf-third-clause.ts";
import { closedForm } from "./5-fusion/closed-form.ts";
import { extendEmpty } from "./5-fusion/extend-empty.ts";
import { extendFiltJust } from "./5-fusion/extend-filt-just.ts";
import { forestsAscending } from "./5-fusion/forests-ascending.ts";
import { fusedPrograms } from "./5-fusion/fused-programs.ts";
import { fusionFiltJust } from "./5-fusion/fusion-filt-just.ts";
import { fusionFiltJustCondition } from "./5-fusion/fusion-filt-just-condition.ts";
import { fusionLast } from "./5-fusion/fusion-last.ts";
import { fusionLastCondition } from "./5-fusion/fusion-last-condition.ts";
import { fusionParseForest } from "./5-fusion/fusion-parse-forest.ts";
import { fusionParseForestCondition } from "./5-fusion/fusion-parse-forest-condition.ts";
import { lastExtend } from "./5-fusion/last-extend.ts";
import { lastHead } from "./5-fusion/last-head.ts";
import { lbpFold } from "./5-fusion/lbp-fold.ts";
import { longestPrefixes } from "./5-fusion/longest-prefixes.ts";
import { unwrapUnderMax } from "./5-fusion/unwrap-under-max.ts";
import { scanStep } from "./6-sizes/scan-step.ts";
import { sizeAnnotation } from "./6-sizes/size-annotation.ts";
import { sizeFusion } from "./6-sizes/size-fusion.ts";
import { blockBoundaries } from "./7-running-sum/block-boundaries.ts";
import { blockTables } from "./7-running-sum/block-tables.ts";
import { farOffsets } from "./7-running-sum/far-offsets.ts";
import { leftSpine } from "./7-running-sum/left-spine.ts";
import { mirror } from "./7-running-sum/mirror.ts";
import { mirroredGrammar } from "./7-running-sum/mirrored-grammar.ts";
import { runningSum } from "./7-running-sum/running-sum.ts";
import { strictInput } from "./7-running-sum/strict-input.ts";
import { sumOfForest } from "./7-running-sum/sum-of-forest.ts";
import { sweepsEqualSized } from "./7-running-sum/sweeps-equal-sized.ts";
import { tunedEqualsSized } from "./7-running-sum/tuned-equals-sized.ts";
import { tunedExports } from "./7-running-sum/tuned-exports.ts";
import { definitions } from "./definitions.ts";
import { earlierCosts } from "./end-to-end/earlier-costs.ts";
import { exportCosts } from "./end-to-end/export-costs.ts";
import { linearTime } from "./end-to-end/linear-time.ts";
import { longestLeftmost } from "./end-to-end/longest-leftmost.ts";
import { mainDerivation } from "./end-to-end/main-derivation.ts";
import { paperClauses } from "./end-to-end/paper-clauses.ts";
import { plantedAnswers } from "./end-to-end/planted-answers.ts";
import { specEqualsFinal } from "./end-to-end/spec-equals-final.ts";
import { converseTotalStep } from "./false-claims/converse-total-step.ts";
import { fusionLastUnrestricted } from "./false-claims/fusion-last-unrestricted.ts";
import { lastHeadUnrestricted } from "./false-claims/last-head-unrestricted.ts";
import { parseIsFold } from "./false-claims/parse-is-fold.ts";
import { plainIsLinear } from "./false-claims/plain-is-linear.ts";
import { unwrapHint } from "./false-claims/unwrap-hint.ts";
import { wishParseFusion } from "./false-claims/wish-parse-fusion.ts";
import { furtherLaws, generalLaws } from "./general/all.ts";
import { type Derivation, derivation, type Law } from "./kit/index.ts";
import { PAPER } from "./paper.ts";
import { SECTIONS } from "./sections.ts";
import { fileOfProof, theory } from "./theory.ts";
import { paperNotation } from "./vocabulary/notation.ts";

/** By folder, in the paper's order. */
const groups: Readonly<Record<string, readonly Law[]>> = {
  general: generalLaws,
  "1-specification": [parsePr, prParse, grammarsAgree, iterativePr, iterativeSize, specLimits],
  "2-prefixes": [prefixSuffix],
  "3-forests": [forestClauses, forestRange],
  "4-inversion": [
    prfInductive,
    prfThirdClause,
    conversePrf,
    converseDomain,
    forestParsers,
    parseViaForest,
  ],
  "5-fusion": [
    unwrapUnderMax,
    fusionParseForest,
    fusionParseForestCondition,
    fusionFiltJust,
    extendFiltJust,
    fusionFiltJustCondition,
    forestsAscending,
    fusionLast,
    extendEmpty,
    lastExtend,
    fusionLastCondition,
    closedForm,
    lastHead,
    lbpFold,
    longestPrefixes,
    fusedPrograms,
  ],
  "6-sizes": [scanStep, sizeAnnotation, sizeFusion],
  "7-running-sum": [
    leftSpine,
    mirroredGrammar,
    sumOfForest,
    runningSum,
    mirror,
    sweepsEqualSized,
    blockTables,
    blockBoundaries,
    tunedEqualsSized,
    tunedExports,
    farOffsets,
    strictInput,
  ],
  "end-to-end": [
    mainDerivation,
    specEqualsFinal,
    linearTime,
    earlierCosts,
    exportCosts,
    plantedAnswers,
    longestLeftmost,
    paperClauses,
  ],
  "false-claims": [
    wishParseFusion,
    parseIsFold,
    converseTotalStep,
    unwrapHint,
    lastHeadUnrestricted,
    fusionLastUnrestricted,
    plainIsLinear,
  ],
};

export const laws: readonly Law[] = Object.values(groups).flat();

/** The module that states a law or a lemma, from the root of the package, if it is one of ours. */
export function homeOf(law: Law): string | undefined {
  if (law.original) return homeOf(law.original);
  if (law.kind === "lemma") return fileOfProof(law);
  const listed = Object.keys(groups).find((name) => groups[name]?.includes(law));
  const group = furtherLaws.includes(law) ? "general" : listed;
  return group && `laws/${group}/${law.id}.ts`;
}

export const moduleOf = (law: Law): string => homeOf(law) ?? "";

export const pearl = derivation({
  title: "The longest balanced segment, calculated",
  laws,
  moduleOf,
  theorems: theory.theorems,
  definitions,
  notation: paperNotation,
  legend: { J: "Just", N: "Nul", B: "Bin" },
  // A slip in `parens` must not keep the laws from loading, so it is not called here.
  examples: ["())()(", "(()())()"].map((text) => [...text]),
  sections: SECTIONS,
  paper: PAPER,
});

/** The pearl, together with the general laws that only other derivations need. */
export const catalogue: Derivation = { ...pearl, laws: [...laws, ...furtherLaws] };
