import * as derived from "../../derived/extend.ts";
import type { Forest } from "../../derived/forest.ts";
import { costly, quadratic, small, steep } from "../general/effort.ts";
import { foldrFusion } from "../general/foldr-fusion.ts";
import { fuse } from "../general/fuse.ts";
import { filtJust, foldr } from "../general/terms.ts";
import { equation, forAll, law, named } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { forestsStep, parsesStep } from "../vocabulary/terms.ts";
import { ms, tss, x } from "../vocabulary/variables.ts";
import { fusionFiltJustCondition } from "./fusion-filt-just-condition.ts";
import { fusionParseForest } from "./fusion-parse-forest.ts";
import { list } from "../kit/index.ts";
import { one } from "../vocabulary/stacks.ts";
import { Nul } from "../vocabulary/trees.ts";

const fusion = fuse({
  h: filtJust<Forest>,
  from: [parsesStep, parsesSeed],
  to: [forestsStep, list(one(Nul))],
  condition: fusionFiltJustCondition,
  inputs: strings,
  x,
  y: ms,
  effort: quadratic,
  conditionEffort: steep(quadratic),
});

export const prefixForests = named("prefixForests", derived.prefixForests);
const program = equation(prefixForests, foldr(forestsStep, list(one(Nul))));
const itsStep = equation(named("forestsStep", derived.forestsStep)(x, tss), forestsStep(x, tss));

export const fusionFiltJust = law({
  id: "fusion-filt-just",
  section: "5",
  why: `A Nothing stays Nothing whatever is put in front, so it need not be carried along. What is
    left of stepM, working on a whole list of forests, is extend. The paper gives this result
    without its calculation.`,
  uses: [foldrFusion, fusionParseForest],
  code: ["derived/extend.ts"],
  at: fusion.at,
  checks: [...fusion.checks, forAll(strings, program, costly), forAll(itsStep, small)],
});
