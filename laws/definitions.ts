/** Where to find the code of each function that the laws and lemmas mention, so that it can be shown. */

import { factorings } from "./3-forests/factorings.ts";
import { prefixesClauses, singlesClauses } from "./5-fusion/prefixes.ts";
import { annotateClauses } from "./6-sizes/size-annotation.ts";
import * as sweeps from "./7-running-sum/proofs.ts";
import * as place from "./7-running-sum/proofs-of-place.ts";
import { leftmostLongest, swept } from "./7-running-sum/sweeps-equal-sized.ts";
import { generalDefinitions } from "./general/all.ts";
import { definedBy, within } from "./general/defined.ts";
import { maximum } from "./general/numbers.ts";
import { isTerm } from "./kit/builders/term.ts";
import type { Definition } from "./kit/index.ts";
import { ascending } from "./vocabulary/ascending.ts";
import { balanced, leftPartiallyBalanced } from "./vocabulary/balance.ts";
import * as the from "./vocabulary/clauses.ts";
import * as terms from "./vocabulary/terms.ts";

/** Of several with one name, the first is the usual one. */
export const definitions: readonly Definition[] = [
  ...within("spec/lbs.ts", the.lbsClauses, the.lbslClauses, the.segmentsClauses),
  ...within("spec/parse.ts", the.parseClauses),
  ...within("spec/tree.ts", the.prClauses, the.sizeClauses),
  ...within("laws/vocabulary/terms.ts", the.lbpClauses),
  ...within("derived/forest.ts", the.prFClauses),
  definedBy(the.prFInductiveClauses, "derived/prf-inductive.ts", "clause"),
  definedBy(the.prFInverseClauses, "derived/prf-inverse.ts", "prFInverse"),
  ...within("derived/parse-forest.ts", the.parseFClauses, the.stepMClauses),
  ...within("derived/unwrap.ts", the.unwrapMClauses, the.unwrapClauses),
  ...within("derived/extend.ts", the.extendClauses),
  ...within("derived/step.ts", the.stepClauses),
  definedBy(the.partialStepClauses, "derived/prf-inverse.ts", "partialStep"),
  definedBy(the.sizedStepClauses, "derived/sized.ts", "sizedStep"),
  definedBy(the.lengthStepClauses, "derived/length.ts", "lengthStep"),
  ...within("derived/plain.ts", the.lbpByFoldClauses, the.lbsPlainClauses),
  ...within("derived/sized.ts", the.lbsSizedClauses),
  ...within("derived/length.ts", the.lbslBySizesClauses),
  ...within("laws/vocabulary/terms.ts", the.graftClauses),
  ...within("laws/vocabulary/stacks.ts", the.headClauses),
  ...within("laws/vocabulary/terms.ts", the.fstClauses, the.sndClauses),
  ...generalDefinitions,
  ...within("laws/5-fusion/prefixes.ts", singlesClauses, prefixesClauses),
  ...within("laws/6-sizes/size-annotation.ts", annotateClauses),

  // A law that compares two functions of one name prints one of them under a longer name.
  { name: "prFInductive", file: "derived/prf-inductive.ts", clauses: the.prFInductiveClauses },
  { name: "sizedStep", file: "derived/sized.ts", clauses: the.sizedStepClauses },
  { name: "lengthStep", file: "derived/length.ts", clauses: the.lengthStepClauses },
  { name: "lbslSized", file: "derived/length.ts", symbol: "lbsl" },
  { name: "prByLoop", file: "derived/print.ts", symbol: "pr" },
  { name: "sizeByLoop", file: "derived/print.ts", symbol: "size" },
  { name: "lbsTuned", file: "derived/tuned/programs.ts", symbol: "lbs" },
  { name: "lbslTuned", file: "derived/tuned/programs.ts", symbol: "lbsl" },
  { name: "parseTuned", file: "derived/tuned/programs.ts", symbol: "parse" },

  { name: "toList", file: "derived/stack.ts" },
  { name: "fromList", file: "derived/stack.ts" },
  { name: "forestsStep", file: "derived/extend.ts" },
  { name: "begin", file: "derived/sweeps.ts", symbol: "BEGIN" },
  { name: "pack", file: "derived/tuned/pack.ts" },
  { name: "longestSegment", file: "derived/tuned/segment.ts" },
  { name: "longestPrefix", file: "laws/5-fusion/last-head.samples.ts" },
  { name: "lbslFromLeft", file: "laws/7-running-sum/mirror.ts" },
  { name: "oracle", file: "laws/end-to-end/longest-leftmost.ts" },
  ...within("derived/prefix-parses.ts", terms.prefixParses),
  ...within("derived/extend.ts", terms.prefixForests),
  ...within("derived/step.ts", terms.lastForest),
  ...within("derived/sweeps.ts", terms.sweeps, terms.fromLeft, terms.fromRight, terms.longer),
  ...within("laws/general/numbers.ts", maximum),
  ...within("laws/vocabulary/terms.ts", terms.single),
  ...within("laws/vocabulary/balance.ts", balanced, leftPartiallyBalanced),
  ...within("laws/vocabulary/ascending.ts", ascending),
  ...within("laws/3-forests/factorings.ts", factorings),
  ...within("laws/7-running-sum/sweeps-equal-sized.ts", swept, leftmostLongest),
  ...within(
    "laws/7-running-sum/proofs-of-place.ts",
    ...Object.values<unknown>(place).filter(isTerm),
  ),
  ...within("laws/7-running-sum/proofs.ts", ...Object.values<unknown>(sweeps).filter(isTerm)),
];
