/** §5: the three fusions. Each conclusion follows from its base and its condition, by induction. */

import { extend, prefixForests } from "../../derived/extend.ts";
import type { Forest } from "../../derived/forest.ts";
import { head, type List, last } from "../../spec/list.ts";
import { initsFoldProof, lengthNatural } from "../general/proofs.ts";
import { equation, named, record } from "../kit/index.ts";
import { always, lemma, part, proof, theorem } from "../kit/proof.ts";
import { ascendingForestLists, characters, forests, strings } from "../vocabulary/domains.ts";
import { forestsOfPrefixes } from "../vocabulary/terms.ts";
import { ascending, ascends, forestsAscending, lengthOf } from "./forests-ascending.ts";
import { fusionFiltJust } from "./fusion-filt-just.ts";
import { fusionLast } from "./fusion-last.ts";
import { fusionParseForest } from "./fusion-parse-forest.ts";

export const firstCondition = theorem(
  "fusion-parse-forest-condition",
  part(fusionParseForest, "condition"),
  { on: "y" },
);
export const firstFusion = proof(fusionParseForest, { on: "xs", using: [firstCondition] });
export const firstProgram = theorem(
  "prefix-parses",
  part(fusionParseForest, "map parseF · inits = prefixParses"),
  { using: [initsFoldProof, firstFusion], fuel: 0 },
);

export const secondCondition = theorem(
  "fusion-filt-just-condition",
  part(fusionFiltJust, "condition"),
  { on: "y" },
);
export const secondFusion = proof(fusionFiltJust, { on: "xs", using: [secondCondition] });
export const secondProgram = lemma(
  "prefix-forests",
  strings,
  equation(forestsOfPrefixes, named("prefixForests", prefixForests)),
  { using: [firstProgram, secondFusion], fuel: 0 },
);

export const forestLength = lemma(
  "forest-length",
  forests,
  always("length [t] = 1, and length (t : ts) = 1 + length ts > 1", (ts) =>
    ts.tag === "One"
      ? lengthOf(ts) === 1
      : lengthOf(ts) === 1 + lengthOf(ts.tail) && lengthOf(ts) > 1,
  ),
  { using: [lengthNatural] },
);

export const extendAscends = lemma(
  "extend-ascends",
  record({ x: characters, tss: ascendingForestLists }),
  {
    ...always("extend x tss is ascending", ({ x, tss }) => ascends(extend(x, tss))),
    given: { text: "tss is ascending", holds: ({ tss }) => ascends(tss) },
  },
  { on: "tss", using: [forestLength], closed: [lengthOf] },
);

export const ascendingKept = theorem("ascending-kept", part(fusionLast, "kept"), {
  using: [extendAscends, forestLength],
  closed: [lengthOf, extend],
});

export const foldAscends = lemma(
  "fold-ascends",
  strings,
  always("foldr (λx tss → [Nul] : extend x tss) [[Nul]] xs is non-empty and ascending", (xs) =>
    ascending.holds(prefixForests(xs)),
  ),
  { on: "xs", using: [ascendingKept], closed: [lengthOf, extend] },
);

export const forestsAscendingProof = proof(forestsAscending, {
  using: [secondProgram, foldAscends],
  fuel: 0,
});

/** So if the last forest is a single tree, all of them are. */
export const lastIsLongest = lemma(
  "last-is-longest",
  ascendingForestLists,
  {
    ...always(
      "length (head tss) ≤ length (last tss)",
      (tss: List<Forest>) => lengthOf(head(tss)) <= lengthOf(last(tss)),
    ),
    given: ascending,
  },
  { on: "tss", closed: [lengthOf] },
);

export const thirdCondition = theorem("fusion-last-condition", part(fusionLast, "condition"), {
  on: "y",
  using: [lastIsLongest, forestLength],
  closed: [lengthOf],
});

export const thirdFusion = proof(fusionLast, {
  on: "xs",
  using: [thirdCondition, foldAscends],
  closed: [lengthOf, extend],
});
