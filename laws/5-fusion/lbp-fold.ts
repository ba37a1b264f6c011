import type { Forest } from "../../derived/forest.ts";
import { lbp } from "../../derived/plain.ts";
import type { Paren } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { parseViaForest } from "../4-inversion/parse-via-forest.ts";
import { kleisliClauses } from "../general/clauses.ts";
import { linear, quadratic } from "../general/effort.ts";
import { initsFold } from "../general/inits-fold.ts";
import { mapFusion } from "../general/map-fusion.ts";
import { maxByMap } from "../general/max-by-map.ts";
import { bound, filtJust, foldr, inits, kleisli, map, maxBy } from "../general/terms.ts";
import { calculation, compose, equation, forAll, named } from "../kit/index.ts";
import { foldLine } from "../vocabulary/clauses.ts";
import { strings } from "../vocabulary/domains.ts";
import { chooseLargest, forestsOfPrefixes, forestsStep, lbpLine, parseF, parsesStep, size, unwrap, unwrapM } from "../vocabulary/terms.ts";
import { fusionFiltJust } from "./fusion-filt-just.ts";
import { fusionLast } from "./fusion-last.ts";
import { fusionParseForest } from "./fusion-parse-forest.ts";
import { headOfLast, lastHead } from "./last-head.ts";
import { unwrapUnderMax } from "./unwrap-under-max.ts";
import { list } from "../kit/index.ts";
import { one } from "../vocabulary/stacks.ts";
import { Nul } from "../vocabulary/trees.ts";

const best = compose(maxBy(size), filtJust<Tree>);

export const lbpFold = calculation({
  id: "lbp-fold",
  section: "5",
  why: `The heart of the paper. The first four steps move unwrapM out of the way. The rest absorb
    one stage after another into the fold, until no list is left but the forest itself.`,
  code: ["derived/plain.ts"],
  over: strings,
  effort: quadratic,
  from: lbpLine,
  steps: [
    {
      by: [parseViaForest.at()],
      to: compose(best, map(kleisli(unwrapM, parseF)), inits<Paren>),
    },
    {
      by: [kleisliClauses, mapFusion.at(bound(unwrapM), parseF)],
      to: compose(best, map(bound(unwrapM)), map(parseF), inits<Paren>),
    },
    {
      by: [unwrapUnderMax.at()], // the paper cites unwrap-hint here
      to: compose(maxBy(size), map(unwrap), forestsOfPrefixes),
    },
    {
      by: [maxByMap.at(size, unwrap)],
      to: compose(chooseLargest, forestsOfPrefixes),
    },
    {
      by: [initsFold.at<Paren>(), fusionParseForest.at()],
      to: compose(chooseLargest, filtJust<Forest>, foldr(parsesStep, parsesSeed)),
    },
    {
      by: [fusionFiltJust.at()],
      to: compose(chooseLargest, foldr(forestsStep, list(one(Nul)))),
    },
    {
      by: [lastHead.at()],
      to: compose(headOfLast, foldr(forestsStep, list(one(Nul)))),
    },
    {
      by: [fusionLast.at()],
      to: foldLine,
    },
  ],
  checks: [forAll(strings, equation(named("lbp", lbp), foldLine), linear)],
});
