/** §1: sizes, and what is assumed of parse. */

import type { Paren } from "../../spec/parens.ts";
import { exceeds, plus } from "../general/numbers.ts";
import { lengthAppend, lengthNatural } from "../general/proofs.ts";
import { Just } from "../general/terms.ts";
import { text } from "../kit/builders/operators.ts";
import { equals, equation, ifThenElse } from "../kit/index.ts";
import { assumed } from "../kit/proofs/proof.ts";
import { parse, size } from "../vocabulary/terms.ts";
import { Bin, Nul } from "../vocabulary/trees.ts";
import { t, u } from "../vocabulary/variables.ts";
import { parsePr } from "./parse-pr.ts";
import { prParse } from "./pr-parse.ts";
import { lemma } from "../general/lemma.ts";

export const sizeBin = lemma("size-bin", "Gives a size without printing the tree.",
  equation(size(Bin(t, u)), plus(plus(2, size(t)), size(u))),
  { using: [lengthAppend],
  },
);

export const sizePositive = lemma("size-positive", "Lets any other tree beat Nul.",
  equation(ifThenElse(equals(t, Nul), equals(size(t), 0), exceeds(size(t), 0)), true),
  { using: [lengthNatural] },
);

/** So every suffix has a prefix that parses, and no maxBy meets an empty list. */
export const parseEmpty = lemma("parse-empty", "Keeps maxBy from meeting an empty list.", equation(parse(text<Paren>()), Just(Nul)), {
  using: [[parsePr, { t: Nul }]],
});

/** §1 defines parse as the inverse of pr, and that is all that the proofs know of it. */
export const theorems = [assumed(parsePr), assumed(prParse)];
