/** The two ends: the spec, and the programs of §6. The tuned stage lies beyond, and is only tested. */

import { prefixForests } from "../../derived/extend.ts";
import * as onText from "../../derived/index.ts";
import { lbsl } from "../../derived/length.ts";
import { parseF } from "../../derived/parse-forest.ts";
import * as plain from "../../derived/plain.ts";
import { prefixParses } from "../../derived/prefix-parses.ts";
import { prFInverse } from "../../derived/prf-inverse.ts";
import { lbsSized } from "../../derived/sized.ts";
import * as fold from "../../derived/step.ts";
import * as specOnText from "../../spec/index.ts";
import * as spec from "../../spec/lbs.ts";
import { bind, Just } from "../../spec/maybe.ts";
import { type Paren, parens } from "../../spec/parens.ts";
import { parse } from "../../spec/parse.ts";
import { size, type Tree } from "../../spec/tree.ts";
import { lbp } from "../2-prefixes/prefix-suffix.ts";
import { prefixSuffixProof } from "../2-prefixes/proofs.ts";
import { inverseDefined } from "../4-inversion/proofs.ts";
import { lbpFoldProof } from "../5-fusion/proofs.ts";
import { scanHead, sizedProgram, sizeFusionProof } from "../6-sizes/proofs.ts";
import { map, scanr, tails } from "../general/terms.ts";
import { compose, equation } from "../kit/index.ts";
import { lemma } from "../kit/proof.ts";
import { strings, texts } from "../vocabulary/domains.ts";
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

/** The theorems above are about lists of characters, and the package exports functions on text. */
export const textForms = lemma(
  "text-forms",
  texts,
  {
    claim: "each function exported on text = the same on the text's characters",
    left: (text) => [
      [specOnText.lbs(text), specOnText.lbsl(text), specOnText.parse(text)],
      [onText.parseF(text), bind(onText.parseF(text), () => Just(onText.prFInverse(text)))],
      [onText.prefixParses(text), onText.prefixForests(text), onText.lastForest(text)],
      [onText.lbp(text), onText.lbsPlain(text), onText.lbsSized(text), onText.lbsl(text)],
    ],
    right(text) {
      const xs = parens(text);
      return [
        [spec.lbs(xs), spec.lbsl(xs), parse(xs)],
        [parseF(xs), bind(parseF(xs), () => Just(prFInverse(xs)))],
        [prefixParses(xs), prefixForests(xs), fold.lastForest(xs)],
        [plain.lbp(xs), plain.lbsPlain(xs), lbsSized(xs), lbsl(xs)],
      ];
    },
  },
  {
    using: [specEqualsSized, sizedProgram, inverseDefined].map((known) => [known, parens]),
    fuel: 0,
  },
);
