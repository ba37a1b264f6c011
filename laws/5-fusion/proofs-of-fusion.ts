/** §5: the three fusions. Each is Theorem 2.2, at a condition that has been calculated. */

import { forestLength } from "../4-inversion/proofs.ts";
import { initsFold } from "../general/inits-fold.ts";
import { atMost } from "../general/numbers.ts";
import { foldr, head, last } from "../general/terms.ts";
import { equation, forAll } from "../kit/index.ts";
import { lemma, part, statementProof } from "../kit/proofs/proof.ts";
import { strings } from "../vocabulary/domains.ts";
import { length } from "../vocabulary/stacks.ts";
import { extend, forestsOfPrefixes, forestsSeed, forestsStep } from "../vocabulary/terms.ts";
import { column, rest, t, u, x, xs } from "../vocabulary/variables.ts";
import { extendEmpty } from "./extend-empty.ts";
import { extendFiltJust } from "./extend-filt-just.ts";
import { ascending, forestsAscending, inOrder } from "./forests-ascending.ts";
import { fusionFiltJust, prefixForests } from "./fusion-filt-just.ts";
import { fusionFiltJustCondition } from "./fusion-filt-just-condition.ts";
import { fusionLast } from "./fusion-last.ts";
import { fusionLastCondition } from "./fusion-last-condition.ts";
import { fusionParseForest } from "./fusion-parse-forest.ts";
import { fusionParseForestCondition } from "./fusion-parse-forest-condition.ts";
import { lastExtend } from "./last-extend.ts";

export const firstProgram = lemma("prefix-parses", part(fusionParseForest, "program"), {
  using: [initsFold, fusionParseForest],
  fuel: 0,
});

export const secondProgram = lemma(
  "prefix-forests",
  forAll(strings, equation(forestsOfPrefixes, prefixForests)),
  {
    using: [firstProgram, fusionFiltJust],
    fuel: 0,
  },
);

export const extendAscends = lemma(
  "extend-ascends",
  equation(ascending(extend(x, column)), true, ascending(column)),
  {
    on: column,
    using: [forestLength],
    closed: [length],
  },
);

export const ascendingKept = lemma("ascending-kept", part(fusionLast, "kept"), {
  using: [extendAscends, forestLength],
  closed: [length, extend],
});

export const foldAscends = lemma(
  "fold-ascends",
  equation(ascending(foldr(forestsStep, forestsSeed)(xs)), true),
  {
    on: xs,
    using: [ascendingKept],
    closed: [length, extend],
  },
);

/** So if the last forest is a single tree, all of them are. */
export const lastIsLongest = lemma(
  "last-is-longest",
  equation(atMost(length(head(column)), length(last(column))), true, inOrder),
  { on: column, closed: [length] },
);

export const theorems = [
  statementProof(fusionParseForestCondition),
  statementProof(fusionParseForest),
  statementProof(extendFiltJust),
  statementProof(fusionFiltJustCondition),
  statementProof(fusionFiltJust),
  statementProof(forestsAscending, { using: [secondProgram, foldAscends], fuel: 0 }),
  statementProof(extendEmpty, {
    on: column,
    using: [lastIsLongest, forestLength],
    closed: [length],
  }),
  statementProof(lastExtend, { on: column }),
  statementProof(fusionLastCondition, {
    using: [[lastExtend, { tss: column, t, u, ts: rest }]],
    closed: [length],
  }),
  statementProof(fusionLast, { using: [ascendingKept], closed: [length] }),
];
