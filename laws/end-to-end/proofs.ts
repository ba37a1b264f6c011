/** The two ends: the spec, and the programs of §6. The tuned stage lies beyond, and is only tested. */

import { lbsl } from "../../derived/length.ts";
import { lbsSized } from "../../derived/sized.ts";
import * as fold from "../../derived/step.ts";
import * as spec from "../../spec/lbs.ts";
import type { Paren } from "../../spec/parens.ts";
import { size, type Tree } from "../../spec/tree.ts";
import { lbp } from "../2-prefixes/prefix-suffix.ts";
import { prefixSuffixProof } from "../2-prefixes/proofs.ts";
import { lbpFoldProof } from "../5-fusion/proofs.ts";
import { scanHead, sizedProgram, sizeFusionProof } from "../6-sizes/proofs.ts";
import { map, scanr, tails } from "../general/terms.ts";
import { compose, equation } from "../kit/index.ts";
import { lemma } from "../kit/proof.ts";
import { strings } from "../vocabulary/domains.ts";
import { head, seed, step } from "../vocabulary/terms.ts";

export const lbpScan = lemma(
  "lbp-scan",
  strings,
  equation(compose(map(lbp), tails<Paren>), compose(map(head<Tree>), scanr(step, seed))),
  { on: "xs", using: [lbpFoldProof, scanHead], closed: [size, fold.step] },
);

export const specEqualsSized = lemma(
  "spec-equals-sized",
  strings,
  {
    claim: "the spec's (lbs, lbsl) = those of §6",
    left: (xs) => [spec.lbs(xs), spec.lbsl(xs)],
    right: (xs) => [lbsSized(xs), lbsl(xs)],
  },
  { using: [prefixSuffixProof, lbpScan, sizedProgram, sizeFusionProof], fuel: 0 },
);
