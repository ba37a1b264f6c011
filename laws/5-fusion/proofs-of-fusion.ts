/** §5: the three fusions. Each is Theorem 2.2, at a condition that has been calculated. */

import { forestLength } from "../4-inversion/proofs.ts";
import { initsFold } from "../general/inits-fold.ts";
import { atMost } from "../general/numbers.ts";
import { foldr, head, last } from "../general/terms.ts";
import { equation, forAll } from "../kit/index.ts";
import { part, statementProof } from "../kit/proofs/proof.ts";
import { strings } from "../vocabulary/domains.ts";
import { length } from "../vocabulary/stacks.ts";
import { extend, forestsOfPrefixes, forestsStep } from "../vocabulary/terms.ts";
import { t, u, x, xs } from "../vocabulary/variables.ts";
import { extendEmpty } from "./extend-empty.ts";
import { extendFiltJust } from "./extend-filt-just.ts";
import { forestsAscending } from "./forests-ascending.ts";
import { fusionFiltJust } from "./fusion-filt-just.ts";
import { fusionFiltJustCondition } from "./fusion-filt-just-condition.ts";
import { fusionLast } from "./fusion-last.ts";
import { fusionLastCondition } from "./fusion-last-condition.ts";
import { fusionParseForest } from "./fusion-parse-forest.ts";
import { fusionParseForestCondition } from "./fusion-parse-forest-condition.ts";
import { lastExtend } from "./last-extend.ts";
import { tss } from "../vocabulary/ascending.ts";
import { nonEmptyAscending, ascending } from "../vocabulary/ascending.ts";
import { possiblyEmpty } from "../vocabulary/variables.ts";
import { list } from "../kit/index.ts";
import { one } from "../vocabulary/stacks.ts";
import { Nul } from "../vocabulary/trees.ts";
import { prefixForests } from "../vocabulary/terms.ts";
import { lemma } from "../general/lemma.ts";

export const firstProgram = lemma("prefix-parses", "Ties the first fusion to its program.", part(fusionParseForest, "program"), {
  using: [initsFold, fusionParseForest],
  fuel: 0,
});

export const secondProgram = lemma("prefix-forests", "Ties the second fusion to its program.",
  forAll(strings, equation(forestsOfPrefixes, prefixForests)),
  { using: [firstProgram, fusionFiltJust],
    fuel: 0,
  },
);

export const extendAscends = lemma("extend-ascends", "The main step of ascending-kept.",
  equation(ascending(extend(x, tss)), true, ascending(tss)),
  { on: tss,
    using: [forestLength],
    closed: [length],
  },
);

export const ascendingKept = lemma("ascending-kept", "Keeps the invariant of the third fusion.", part(fusionLast, "kept"), {
  using: [extendAscends, forestLength],
  closed: [length, extend],
});

export const foldAscends = lemma("fold-ascends", "Carries the order through the whole fold.",
  equation(ascending(foldr(forestsStep, list(one(Nul)))(xs)), true),
  { on: xs,
    using: [ascendingKept],
    closed: [length, extend],
  },
);

/** So if the last forest is a single tree, all of them are. */
export const lastIsLongest = lemma("last-is-longest", "Bounds the forests in extend-empty.",
  equation(atMost(length(head(tss)), length(last(tss))), true, nonEmptyAscending),
  { on: tss, closed: [length] },
);

export const theorems = [
  statementProof(fusionParseForestCondition),
  statementProof(fusionParseForest),
  statementProof(extendFiltJust),
  statementProof(fusionFiltJustCondition),
  statementProof(fusionFiltJust),
  statementProof(forestsAscending, { using: [secondProgram, foldAscends], fuel: 0 }),
  statementProof(extendEmpty, {
    on: tss,
    using: [lastIsLongest, forestLength],
    closed: [length],
  }),
  statementProof(lastExtend, { on: tss }),
  statementProof(fusionLastCondition, {
    using: [[lastExtend, { tss, t, u, ts: possiblyEmpty.ts }]],
    closed: [length],
  }),
  statementProof(fusionLast, { using: [ascendingKept], closed: [length] }),
];
