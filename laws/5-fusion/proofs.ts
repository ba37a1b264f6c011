/** §5: the best prefix is the head of one fold. */

import { parseEmpty, sizePositive } from "../1-specification/proofs.ts";
import { bound, filtJust, map, maxBy } from "../general/terms.ts";
import { differs, equation, forAll, named, nil, not } from "../kit/index.ts";
import { statementProof } from "../kit/proofs/proof.ts";
import { strings } from "../vocabulary/domains.ts";
import { lbpLine, size, unwrap, unwrapM } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { ms } from "../vocabulary/variables.ts";
import { lbpFold } from "./lbp-fold.ts";
import { foldPrefixes, lastPrefixes } from "./proofs-of-last-head.ts";
import { hasATree, unwrapUnderMax } from "./unwrap-under-max.ts";
import { lbpByFold } from "../vocabulary/terms.ts";
import { INPUT } from "../general/lemma.ts";
import { lemma } from "../general/lemma.ts";

export const noSingleTree = lemma("no-single-tree", "Covers a tail with no tree, for unwrapM.",
  equation(filtJust(map(bound(unwrapM))(ms)), nil, not(hasATree)),
  { on: ms },
);

export const onlyNul = lemma("only-nul", "Covers a tail with no tree, for unwrap.",
  equation(maxBy(size)(map(unwrap)(filtJust(ms))), Nul, not(hasATree), differs(filtJust(ms), nil)),
  { on: ms, closed: [size] },
);

export const lbpProgram = lemma("lbp-program", "Ties lbp-fold to its program.",
  forAll(strings, equation(lbpLine, lbpByFold)),
  { using: [lbpFold],
    fuel: 0,
  },
);

export const theorems = [
  statementProof(unwrapUnderMax, {
    on: INPUT,
    using: [noSingleTree, onlyNul, sizePositive],
    closed: [size],
  }),
  statementProof(lbpFold, { using: [parseEmpty, foldPrefixes, lastPrefixes], closed: [size] }),
];
