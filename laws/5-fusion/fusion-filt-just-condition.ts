import { filtJustClauses } from "../general/clauses.ts";
import { small } from "../general/effort.ts";
import { filtJust, Just, map } from "../general/terms.ts";
import { calculation, cons } from "../kit/index.ts";
import { after, extend, seed } from "../vocabulary/terms.ts";
import { ms, x } from "../vocabulary/variables.ts";
import { extendFiltJust } from "./extend-filt-just.ts";

export const fusionFiltJustCondition = calculation({
  id: "fusion-filt-just-condition",
  section: "5",
  why: `The condition of the second fusion, which the paper leaves to the reader. The empty prefix
    always parses, so [Nul] stays in front. The work is in extend-filt-just.`,
  code: ["derived/extend.ts"],
  effort: small,
  from: filtJust(cons(Just(seed), map(after(x))(ms))),
  steps: [
    { by: [filtJustClauses], to: cons(seed, filtJust(map(after(x))(ms))) },
    { by: [extendFiltJust], to: cons(seed, extend(x, filtJust(ms))) },
  ],
});
