/** §1: sizes, and what is assumed of parse. */

import { Bin, size } from "../../spec/tree.ts";
import { lengthAppend, lengthNatural } from "../general/proofs.ts";
import { record } from "../kit/index.ts";
import { always, assumed, lemma } from "../kit/proof.ts";
import { trees } from "../vocabulary/trees.ts";
import { parsePr } from "./parse-pr.ts";
import { prParse } from "./pr-parse.ts";

/** §1 defines parse as the inverse of pr, and that is all that the proofs know of it. */
export const parseInverts = [assumed(parsePr), assumed(prParse)] as const;

export const sizeBin = lemma(
  "size-bin",
  record({ t: trees, u: trees }),
  {
    claim: "size (Bin t u) = 2 + size t + size u",
    left: ({ t, u }) => size(Bin(t, u)),
    right: ({ t, u }) => 2 + size(t) + size(u),
  },
  { using: [lengthAppend] },
);

export const sizePositive = lemma(
  "size-positive",
  trees,
  always("size Nul = 0, and every other tree is larger", (t) =>
    t.tag === "Nul" ? size(t) === 0 : size(t) > 0,
  ),
  { on: "t", using: [lengthNatural] },
);
