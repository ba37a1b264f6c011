/** Where to find the code of each function that the laws and lemmas mention, so that it can be shown. */

import { factorings } from "./3-forests/factorings.ts";
import { prefixesClauses, singlesClauses } from "./5-fusion/prefixes.ts";
import { annotateClauses } from "./6-sizes/size-annotation.ts";
import * as sweeps from "./7-running-sum/proofs.ts";
import * as place from "./7-running-sum/proofs-of-place.ts";
import { leftmostLongest, swept } from "./7-running-sum/sweeps-equal-sized.ts";
import { generalDefinitions } from "./general/all.ts";
import { definedBy } from "./general/defined.ts";
import { maximum } from "./general/numbers.ts";
import { isTerm } from "./kit/builders/term.ts";
import type { Definition, Term } from "./kit/index.ts";
import { ascending } from "./vocabulary/ascending.ts";
import { balanced, leftPartiallyBalanced } from "./vocabulary/balance.ts";
import * as the from "./vocabulary/clauses.ts";
import * as terms from "./vocabulary/terms.ts";

/** Functions without clauses, each of which the file declares or names as it is printed. */
const within = (file: string, ...functions: readonly Term[]): Definition[] =>
  functions.map(({ form }) => ({ name: form.name, file }));

/** Of several with one name, the first is the usual one. */
export const definitions: readonly Definition[] = [
  definedBy(the.lbsClauses, "spec/lbs.ts"),
  definedBy(the.lbslClauses, "spec/lbs.ts"),
  definedBy(the.segmentsClauses, "spec/lbs.ts"),
  definedBy(the.parseClauses, "spec/parse.ts"),
  definedBy(the.prClauses, "spec/tree.ts"),
  definedBy(the.sizeClauses, "spec/tree.ts"),
  definedBy(the.lbpClauses, "laws/vocabulary/terms.ts"),
  definedBy(the.prFClauses, "derived/forest.ts"),
  definedBy(the.prFInductiveClauses, "derived/prf-inductive.ts", "clause"),
  definedBy(the.prFInverseClauses, "derived/prf-inverse.ts", "prFInverse"),
  definedBy(the.parseFClauses, "derived/parse-forest.ts"),
  definedBy(the.stepMClauses, "derived/parse-forest.ts"),
  definedBy(the.unwrapMClauses, "derived/unwrap.ts"),
  definedBy(the.unwrapClauses, "derived/unwrap.ts"),
  definedBy(the.extendClauses, "derived/extend.ts"),
  definedBy(the.stepClauses, "derived/step.ts"),
  definedBy(the.partialStepClauses, "derived/prf-inverse.ts", "partialStep"),
  definedBy(the.sizedStepClauses, "derived/sized.ts", "sizedStep"),
  definedBy(the.lengthStepClauses, "derived/length.ts", "lengthStep"),
  definedBy(the.lbpByFoldClauses, "derived/plain.ts"),
  definedBy(the.lbsPlainClauses, "derived/plain.ts"),
  definedBy(the.lbsSizedClauses, "derived/sized.ts"),
  definedBy(the.lbslBySizesClauses, "derived/length.ts"),
  definedBy(the.graftClauses, "laws/vocabulary/terms.ts"),
  definedBy(the.headClauses, "laws/vocabulary/stacks.ts"),
  definedBy(the.fstClauses, "laws/vocabulary/terms.ts"),
  definedBy(the.sndClauses, "laws/vocabulary/terms.ts"),
  ...generalDefinitions,
  definedBy(singlesClauses, "laws/5-fusion/prefixes.ts"),
  definedBy(prefixesClauses, "laws/5-fusion/prefixes.ts"),
  definedBy(annotateClauses, "laws/6-sizes/size-annotation.ts"),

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
