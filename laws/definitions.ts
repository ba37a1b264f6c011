/** Every name that the pearl's laws and lemmas mention, and where it is defined. */

import { prefixesClauses, singlesClauses } from "./5-fusion/closed-form.ts";
import { annotateClauses } from "./6-sizes/size-annotation.ts";
import { generalDefinitions } from "./general/all.ts";
import type { Definition } from "./kit/index.ts";
import { lengthStepClauses, sizedStepClauses } from "./vocabulary/clauses.ts";
import { definitions as ofThePaper } from "./vocabulary/definitions.ts";

/** "name" or "name=symbol", for each function that a file defines without clauses. */
const within = (file: string, names: string): Definition[] =>
  names.split(" ").map((entry) => {
    const [name = "", symbol] = entry.split("=");
    return { name, file, symbol };
  });

export const definitions: readonly Definition[] = [
  ...ofThePaper,
  ...generalDefinitions,
  { name: "sizedStep", file: "derived/sized.ts", clauses: sizedStepClauses },
  { name: "lengthStep", file: "derived/length.ts", clauses: lengthStepClauses },
  {
    name: "singles",
    file: "laws/5-fusion/closed-form.ts",
    symbol: "singlesOf",
    clauses: singlesClauses,
  },
  {
    name: "prefixes",
    file: "laws/5-fusion/closed-form.ts",
    symbol: "prefixesOf",
    clauses: prefixesClauses,
  },
  { name: "annotate", file: "laws/6-sizes/size-annotation.ts", clauses: annotateClauses },
  ...within("derived/extend.ts", "prefixForests forestsStep"),
  ...within("derived/step.ts", "lastForest"),
  ...within("derived/prefix-parses.ts", "prefixParses"),
  ...within("derived/print.ts", "prByLoop=pr sizeByLoop=size"),
  ...within("derived/sweeps.ts", "sweeps fromLeft fromRight longer begin=BEGIN"),
  ...within("laws/general/numbers.ts", "maximum=greatest"),
  ...within("laws/3-forests/forest-range.ts", "factorings=factoringsOf"),
  ...within("laws/5-fusion/forests-ascending.ts", "ascending=ascends"),
  ...within("laws/5-fusion/last-head.ts", "longestPrefix"),
  ...within("laws/7-running-sum/mirror.ts", "lbslFromLeft"),
  ...within("laws/7-running-sum/sweeps-equal-sized.ts", "swept leftmostLongest"),
  ...within(
    "laws/7-running-sum/proofs-of-place.ts",
    "pieces=piecesOf place=placeOf natural=isNatural depth=depthOf total=totalOf top=topOf shift=shifted walk=walkOver atStart turned cuts closed",
  ),
  ...within("laws/7-running-sum/proofs.ts", "prefix=isPrefix take drop start extent"),
  ...within("laws/end-to-end/longest-leftmost.ts", "oracle"),
];
