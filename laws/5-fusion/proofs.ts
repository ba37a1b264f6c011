/** §5: the best prefix is the head of one fold. */

import { parseEmpty, sizePositive } from "../1-specification/proofs.ts";
import { any, bound, filtJust, map, maxBy } from "../general/terms.ts";
import { differs, equation, forAll, nil, not } from "../kit/index.ts";
import { INPUT, lemma, statementProof } from "../kit/internal.ts";
import { strings } from "../vocabulary/domains.ts";
import { lbpByFold, lbpLine, single, size, unwrap, unwrapM } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { ms } from "../vocabulary/variables.ts";
import { lbpFold } from "./lbp-fold.ts";
import { foldPrefixes, lastPrefixes } from "./proofs-of-last-head.ts";
import { unwrapUnderMax } from "./unwrap-under-max.ts";

/** The premise of unwrap-under-max. */
const hasATree = any(single)(filtJust(ms));

export const noSingleTree = lemma(
  "no-single-tree",
  "This gives the left side of unwrap-under-max on a part of the list that has no single tree.",
  equation(filtJust(map(bound(unwrapM))(ms)), nil, not(hasATree)),
  { induction: ms },
);

export const onlyNul = lemma(
  "only-nul",
  "This gives the right side of unwrap-under-max on a part of the list that has no single tree.",
  equation(maxBy(size)(map(unwrap)(filtJust(ms))), Nul, not(hasATree), differs(filtJust(ms), nil)),
  { induction: ms, closed: [size] },
);

export const lbpProgram = lemma(
  "lbp-program",
  "The calculation lbp-fold ends in a formula, and this carries it over to the program lbp.",
  forAll(strings, equation(lbpLine, lbpByFold)),
  { using: [lbpFold], fuel: 0 },
);

export const theorems = [
  statementProof(unwrapUnderMax, {
    induction: INPUT,
    using: [noSingleTree, onlyNul, sizePositive],
    closed: [size],
  }),
  statementProof(lbpFold, { using: [parseEmpty, foldPrefixes, lastPrefixes], closed: [size] }),
];
