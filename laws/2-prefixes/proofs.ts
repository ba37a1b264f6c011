/** §2: the best segment is the best of each suffix's best prefix. */

import { Just } from "../../spec/maybe.ts";
import { parens } from "../../spec/parens.ts";
import * as tree from "../../spec/tree.ts";
import { parseInverts } from "../1-specification/proofs.ts";
import { appendNil, filtJustAppend, mapAppendAt, maxAppendAt } from "../general/proofs.ts";
import { fact } from "../kit/index.ts";
import { proof, theorem } from "../kit/proof.ts";
import { strings } from "../vocabulary/domains.ts";
import { parse, size } from "../vocabulary/terms.ts";
import { trees } from "../vocabulary/trees.ts";
import { prefixSuffix } from "./prefix-suffix.ts";

export const parseAppend = mapAppendAt("map-parse-append", parse, strings);
export const maxSizeAppend = maxAppendAt("max-size-append", size, trees, [tree.size]);

/** So every suffix has a prefix that parses, and no maxBy meets an empty list. */
export const parseEmpty = theorem(
  "parse-empty",
  fact(
    'parse "" = Just Nul',
    () => parse(parens("")),
    () => Just(tree.Nul),
  ),
  {
    using: [[parseInverts[0], () => tree.Nul]],
  },
);

export const prefixSuffixProof = proof(prefixSuffix, {
  on: "xs",
  using: [parseEmpty, parseAppend, filtJustAppend, maxSizeAppend, appendNil],
  closed: [tree.size],
});
