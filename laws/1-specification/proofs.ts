/** §1: sizes, and what is assumed of parse. */

import type { Paren } from "../../spec/parens.ts";
import { exceeds, plus } from "../general/numbers.ts";
import { lengthAppend, lengthNatural } from "../general/proofs.ts";
import { Just } from "../general/terms.ts";
import { equals, equation, ifThenElse } from "../kit/index.ts";
import { assumed, lemma, text } from "../kit/internal.ts";
import { parse, size } from "../vocabulary/terms.ts";
import { Bin, Nul } from "../vocabulary/trees.ts";
import { t, u } from "../vocabulary/variables.ts";
import { parsePr } from "./parse-pr.ts";
import { prParse } from "./pr-parse.ts";

export const sizeBin = lemma(
  "size-bin",
  `The size of a tree is defined by printing it, and this lets a proof work it out from the
    subtrees.`,
  equation(size(Bin(t, u)), plus(plus(2, size(t)), size(u))),
  { using: [lengthAppend] },
);

export const sizePositive = lemma(
  "size-positive",
  "Nul is smaller than every other tree, so maxBy size picks it only when there is no other.",
  equation(ifThenElse(equals(t, Nul), equals(size(t), 0), exceeds(size(t), 0)), true),
  { using: [lengthNatural] },
);

/** So every suffix has a prefix that parses, and no maxBy meets an empty list. */
export const parseEmpty = lemma(
  "parse-empty",
  "Every string has the empty prefix, which parses, so maxBy is never given an empty list.",
  equation(parse(text<Paren>()), Just(Nul)),
  { using: [[parsePr, { t: Nul }]] },
);

/** §1 defines parse as the inverse of pr, and that is all that the proofs know of it. */
export const theorems = [assumed(parsePr), assumed(prParse)];
