/** Where each of the paper's names is defined. Of several with one name, the first is the usual one. */

import type { Clauses, Definition } from "../kit/index.ts";
import * as the from "./clauses.ts";

const by = (clauses: Clauses, file: string, symbol?: string): Definition => ({
  name: clauses.name,
  run: clauses.origin,
  clauses,
  file,
  symbol,
});

export const definitions: readonly Definition[] = [
  by(the.lbsClauses, "spec/lbs.ts"),
  by(the.lbslClauses, "spec/lbs.ts"),
  by(the.segmentsClauses, "spec/lbs.ts"),
  by(the.parseClauses, "spec/parse.ts"),
  by(the.prClauses, "spec/tree.ts"),
  by(the.sizeClauses, "spec/tree.ts"),
  by(the.lbpClauses, "laws/vocabulary/terms.ts"),
  by(the.prFClauses, "derived/forest.ts"),
  by(the.prFInductiveClauses, "derived/prf-inductive.ts", "clause"),
  by(the.prFInverseClauses, "derived/prf-inverse.ts", "prFInverse"),
  by(the.parseFClauses, "derived/parse-forest.ts"),
  by(the.stepMClauses, "derived/parse-forest.ts"),
  by(the.unwrapMClauses, "derived/unwrap.ts"),
  by(the.unwrapClauses, "derived/unwrap.ts"),
  by(the.extendClauses, "derived/extend.ts"),
  by(the.stepClauses, "derived/step.ts"),
  by(the.partialStepClauses, "derived/prf-inverse.ts", "partialStep"),
  by(the.sizedStepClauses, "derived/sized.ts", "sizedStep"),
  by(the.lengthStepClauses, "derived/length.ts", "lengthStep"),
  by(the.lbpByFoldClauses, "derived/plain.ts"),
  by(the.lbsPlainClauses, "derived/plain.ts"),
  by(the.lbsSizedClauses, "derived/sized.ts"),
  by(the.lbslBySizesClauses, "derived/length.ts"),
  by(the.graftClauses, "laws/vocabulary/terms.ts"),
  by(the.headClauses, "laws/vocabulary/stacks.ts"),
  by(the.fstClauses, "laws/vocabulary/terms.ts"),
  by(the.sndClauses, "laws/vocabulary/terms.ts"),
  { name: "single", file: "laws/vocabulary/terms.ts" },
  { name: "balanced", file: "laws/vocabulary/balance.ts" },
  {
    name: "leftPartiallyBalanced",
    file: "laws/vocabulary/balance.ts",
    symbol: "isLeftPartiallyBalanced",
  },
  { name: "lbsTuned", file: "derived/tuned/programs.ts", symbol: "lbs" },
  { name: "longestSegment", file: "derived/tuned/segment.ts" },
];
