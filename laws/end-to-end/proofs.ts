/** The two ends: from the spec to the sweeps. The tuned stage lies beyond, and is only tested. */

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
import { parens } from "../../spec/parens.ts";
import { parse } from "../../spec/parse.ts";
import { parseEmpty } from "../1-specification/proofs.ts";
import { inverseDefined } from "../4-inversion/proofs.ts";
import { lbpProgram } from "../5-fusion/proofs.ts";
import { sizedProgram } from "../6-sizes/proofs.ts";
import { sizeFusion } from "../6-sizes/size-fusion.ts";
import { sweepsEqualSized } from "../7-running-sum/sweeps-equal-sized.ts";
import { pair } from "../general/terms.ts";
import { equation, forAll } from "../kit/index.ts";
import { lemma, proofBeforeLastStep } from "../kit/internal.ts";
import { strings, texts } from "../vocabulary/domains.ts";
import * as terms from "../vocabulary/terms.ts";
import { size } from "../vocabulary/terms.ts";
import { mainDerivation } from "./main-derivation.ts";

export const specEqualsSized = lemma(
  "spec-equals-sized",
  `This is the result of the paper: the linear programs of §6 give the answers of the
    specification.`,
  forAll(strings, equation(pair(terms.lbs, terms.lbsl), pair(terms.lbsSized, terms.lbslSized))),
  { using: [mainDerivation, sweepsEqualSized, sizeFusion], fuel: 0 },
);

/** The theorems above are about lists of characters, and the package exports functions on text. */
export const textForms = lemma(
  "text-forms",
  `The proofs are about lists of characters, and this extends them to the exported functions on
    strings.`,
  forAll(texts, {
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
  }),
  { using: [specEqualsSized, sizedProgram, lbpProgram, inverseDefined], fuel: 0 },
);

export const theorems = [
  proofBeforeLastStep(mainDerivation, { using: [parseEmpty], closed: [size] }),
  specEqualsSized.theorem,
  textForms.theorem,
];
