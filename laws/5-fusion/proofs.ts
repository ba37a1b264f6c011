/** §5: the best prefix is the head of one fold. */

import { lbp } from "../../derived/plain.ts";
import { parseEmpty, sizePositive } from "../1-specification/proofs.ts";
import { bound, filtJust, map, maxBy } from "../general/terms.ts";
import { differs, equation, forAll, named, nil, not } from "../kit/index.ts";
import { lemma, statementProof } from "../kit/proofs/proof.ts";
import { strings } from "../vocabulary/domains.ts";
import { lbpLine, size, unwrap, unwrapM } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { ms } from "../vocabulary/variables.ts";
import { lbpFold } from "./lbp-fold.ts";
import { foldPrefixes, lastPrefixes } from "./proofs-of-last-head.ts";
import { hasATree, unwrapUnderMax } from "./unwrap-under-max.ts";

export const noSingleTree = lemma(
  "no-single-tree",
  equation(filtJust(map(bound(unwrapM))(ms)), nil, not(hasATree)),
  { on: ms },
);

export const onlyNul = lemma(
  "only-nul",
  equation(maxBy(size)(map(unwrap)(filtJust(ms))), Nul, not(hasATree), differs(filtJust(ms), nil)),
  { on: ms, closed: [size] },
);

export const lbpProgram = lemma(
  "lbp-program",
  forAll(strings, equation(lbpLine, named("lbp", lbp))),
  {
    using: [lbpFold],
    fuel: 0,
  },
);

export const theorems = [
  statementProof(unwrapUnderMax, {
    on: "",
    using: [noSingleTree, onlyNul, sizePositive],
    closed: [size],
  }),
  statementProof(lbpFold, { using: [parseEmpty, foldPrefixes, lastPrefixes], closed: [size] }),
];
