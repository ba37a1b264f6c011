/** §5: the three fusions. Each is Theorem 2.2, at a condition that has been calculated. */

import { forestLength } from "../4-inversion/proofs.ts";
import { initsFold } from "../general/inits-fold.ts";
import { atMost } from "../general/numbers.ts";
import { foldr, head, last } from "../general/terms.ts";
import { equation, forAll, list } from "../kit/index.ts";
import { lemma, part, statementProof } from "../kit/internal.ts";
import { ascending, nonEmptyAscending, tss } from "../vocabulary/ascending.ts";
import { strings } from "../vocabulary/domains.ts";
import { length, one } from "../vocabulary/stacks.ts";
import { extend, forestsOfPrefixes, forestsStep, prefixForests } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { possiblyEmpty, t, u, x, xs } from "../vocabulary/variables.ts";
import { extendEmpty } from "./extend-empty.ts";
import { extendFiltJust } from "./extend-filt-just.ts";
import { forestsAscending } from "./forests-ascending.ts";
import { fusedPrograms } from "./fused-programs.ts";
import { fusionFiltJust } from "./fusion-filt-just.ts";
import { fusionFiltJustCondition } from "./fusion-filt-just-condition.ts";
import { fusionLast } from "./fusion-last.ts";
import { fusionLastCondition } from "./fusion-last-condition.ts";
import { fusionParseForest } from "./fusion-parse-forest.ts";
import { fusionParseForestCondition } from "./fusion-parse-forest-condition.ts";
import { lastExtend } from "./last-extend.ts";

export const firstProgram = lemma(
  "prefix-parses",
  "The first fusion is about a formula, and this carries it over to the program prefixParses.",
  part(fusedPrograms, "parses"),
  { using: [initsFold, fusionParseForest], fuel: 0 },
);

export const secondProgram = lemma(
  "prefix-forests",
  "The second fusion is about a formula, and this carries it over to the program prefixForests.",
  forAll(strings, equation(forestsOfPrefixes, prefixForests)),
  { using: [firstProgram, fusionFiltJust], fuel: 0 },
);

export const extendAscends = lemma(
  "extend-ascends",
  "Extending keeps the forests in order of length, which is the main part of ascending-kept.",
  equation(ascending(extend(x, tss)), true, ascending(tss)),
  { induction: tss, using: [forestLength], closed: [length] },
);

export const ascendingKept = lemma(
  "ascending-kept",
  "Each step of the fold keeps the invariant that the third fusion relies on.",
  part(fusionLast, "kept"),
  { using: [extendAscends, forestLength], closed: [length, extend] },
);

export const foldAscends = lemma(
  "fold-ascends",
  "The forests are in order after any number of steps, which gives forests-ascending.",
  equation(ascending(foldr(forestsStep, list(one(Nul)))(xs)), true),
  { induction: xs, using: [ascendingKept], closed: [length, extend] },
);

/** So if the last forest is a single tree, all of them are. */
export const lastIsLongest = lemma(
  "last-is-longest",
  "The proof of extend-empty uses this: if the last forest is a single tree, so is the first.",
  equation(atMost(length(head(tss)), length(last(tss))), true, nonEmptyAscending),
  { induction: tss, closed: [length] },
);

export const theorems = [
  statementProof(fusionParseForestCondition),
  statementProof(fusionParseForest),
  statementProof(extendFiltJust),
  statementProof(fusionFiltJustCondition),
  statementProof(fusionFiltJust),
  statementProof(forestsAscending, { using: [secondProgram, foldAscends], fuel: 0 }),
  statementProof(extendEmpty, {
    induction: tss,
    using: [lastIsLongest, forestLength],
    closed: [length],
  }),
  statementProof(lastExtend, { induction: tss }),
  statementProof(fusionLastCondition, {
    using: [[lastExtend, { tss, t, u, ts: possiblyEmpty.ts }]],
    closed: [length],
  }),
  statementProof(fusionLast, { using: [ascendingKept], closed: [length] }),
];
