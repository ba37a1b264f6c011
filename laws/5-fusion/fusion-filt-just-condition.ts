import { filtJustClauses } from "../general/clauses.ts";
import { small } from "../general/effort.ts";
import { filtJust, Just, map } from "../general/terms.ts";
import { calculation, cons } from "../kit/index.ts";
import { bindStepM, extend } from "../vocabulary/terms.ts";
import { ms, x } from "../vocabulary/variables.ts";
import { extendFiltJust } from "./extend-filt-just.ts";
import { one } from "../vocabulary/stacks.ts";
import { Nul } from "../vocabulary/trees.ts";

export const fusionFiltJustCondition = calculation({
  id: "fusion-filt-just-condition",
  section: "5",
  why: `The condition of the second fusion, which the paper leaves to the reader. The empty prefix
    always parses, so [Nul] stays in front. The work is in extend-filt-just.`,
  code: ["derived/extend.ts"],
  effort: small,
  from: filtJust(cons(Just(one(Nul)), map(bindStepM(x))(ms))),
  steps: [
    { by: [filtJustClauses], to: cons(one(Nul), filtJust(map(bindStepM(x))(ms))) },
    { by: [extendFiltJust], to: cons(one(Nul), extend(x, filtJust(ms))) },
  ],
});
