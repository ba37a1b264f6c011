/** Where each of the paper's names is defined. Of several with one name, the first is the usual one. */

import { partialStep } from "../../derived/prf-inverse.ts";
import { sizedStep } from "../../derived/sized.ts";
import { step } from "../../derived/step.ts";
import type { Definition } from "../kit/index.ts";

export const definitions: readonly Definition[] = [
  { name: "lbs", file: "spec/lbs.ts" },
  { name: "lbsl", file: "spec/lbs.ts" },
  { name: "segments", file: "spec/lbs.ts" },
  { name: "parse", file: "spec/parse.ts" },
  { name: "pr", file: "spec/tree.ts" },
  { name: "size", file: "spec/tree.ts" },
  { name: "prF", file: "derived/forest.ts" },
  { name: "prF", file: "derived/prf-inductive.ts", symbol: "clause" },
  { name: "prF⁻¹", file: "derived/prf-inverse.ts", symbol: "prFInverse" },
  { name: "parseF", file: "derived/parse-forest.ts" },
  { name: "stepM", file: "derived/parse-forest.ts" },
  { name: "unwrapM", file: "derived/unwrap.ts" },
  { name: "unwrap", file: "derived/unwrap.ts" },
  { name: "extend", file: "derived/extend.ts" },
  { name: "step", file: "derived/step.ts", run: step },
  { name: "step", file: "derived/prf-inverse.ts", symbol: "partialStep", run: partialStep },
  { name: "step", file: "derived/sized.ts", symbol: "sizedStep", run: sizedStep },
  { name: "sizedStep", file: "derived/sized.ts" },
  { name: "lengthStep", file: "derived/length.ts" },
  {
    name: "lbp",
    file: "derived/plain.ts",
    clauses:
      "lbp = maxBy size · filtJust · map parse · inits     (§2)\n    = head · foldr step [Nul]                     (§5)",
  },
  { name: "lbs", file: "derived/sized.ts", symbol: "lbsSized" },
  { name: "lbsl", file: "derived/length.ts" },
  { name: "lbsTuned", file: "derived/tuned/programs.ts", symbol: "lbs" },
  { name: "longestSegment", file: "derived/tuned/segment.ts" },
  { name: "prefixes", file: "laws/5-fusion/closed-form.ts" },
  { name: "singles", file: "laws/5-fusion/closed-form.ts" },
  { name: "graft", file: "laws/vocabulary/graft.ts" },
  { name: "annotate", file: "laws/6-sizes/size-annotation.ts" },
  { name: "head", file: "laws/vocabulary/terms.ts", clauses: "head (t : ts) = t" },
  { name: "fst", file: "laws/vocabulary/terms.ts", clauses: "fst (t, n) = t" },
  { name: "snd", file: "laws/vocabulary/terms.ts", clauses: "snd (t, n) = n" },
];
