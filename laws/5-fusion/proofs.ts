/** §5: the best prefix is the head of one fold. */

import { isOne } from "../../derived/forest.ts";
import { lbp } from "../../derived/plain.ts";
import { filtJust } from "../../spec/maybe.ts";
import * as tree from "../../spec/tree.ts";
import { sizePositive } from "../1-specification/proofs.ts";
import { lbpLine } from "../2-prefixes/prefix-suffix.ts";
import { parseViaForestProof } from "../4-inversion/proofs.ts";
import { maxByMap } from "../general/max-by-map.ts";
import { bound, map } from "../general/terms.ts";
import { compose, equation, listOf, named } from "../kit/index.ts";
import { lemma, proof } from "../kit/proof.ts";
import { forestLists, parseLists, strings } from "../vocabulary/domains.ts";
import { parse, parseF, size, unwrap, unwrapM } from "../vocabulary/terms.ts";
import { lbpFold } from "./lbp-fold.ts";
import { closedFormProof, lastHeadProof, lastPrefixes } from "./proofs-of-last-head.ts";
import { unwrapUnderMax } from "./unwrap-under-max.ts";

const [afterUnwrap, unwrapEach] = [unwrapUnderMax.at().right, map(bound(unwrapM))];

export const noSingleTree = lemma(
  "no-single-tree",
  parseLists,
  {
    claim:
      "filtJust (map (unwrapM =<<) ms) = [], and maxBy size (map unwrap (filtJust ms)) = Nul if there is a Just",
    given: {
      text: "ms holds no Just [t]",
      holds: (ms) => !ms.some((m) => m.tag === "Just" && isOne(m.value)),
    },
    left: (ms) => [filtJust(unwrapEach(ms)), filtJust(ms).length > 0 ? afterUnwrap(ms) : tree.Nul],
    right: () => [[], tree.Nul],
  },
  { on: "ms", closed: [tree.size] },
);

export const unwrapUnderMaxProof = proof(unwrapUnderMax, {
  on: "ms",
  using: [noSingleTree, sizePositive],
  closed: [tree.size],
});

export const parseEach = lemma(
  "parse-each",
  listOf(strings),
  equation(map(parse), compose(unwrapEach, map(parseF))),
  { on: "xss", using: [parseViaForestProof], fuel: 1 },
);

export const maxByUnwrap = lemma("max-by-unwrap", forestLists, maxByMap.at(size, unwrap), {
  on: "tss",
  closed: [tree.size],
});

export const lbpFoldProof = proof(lbpFold, {
  using: [
    parseEach,
    unwrapUnderMaxProof,
    maxByUnwrap,
    closedFormProof,
    lastPrefixes,
    lastHeadProof,
  ],
  closed: [tree.size],
  fuel: 1,
});

export const lbpProgram = lemma("lbp-program", strings, equation(lbpLine, named("lbp", lbp)), {
  using: [lbpFoldProof],
  fuel: 0,
});
