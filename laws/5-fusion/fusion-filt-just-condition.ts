/**
 * fusion-filt-just-condition: §5, a calculation
 *
 *     filtJust (Just [Nul] : map (>>= stepM x) ms)
 *   =   { definition of filtJust }
 *     [Nul] : filtJust (map (>>= stepM x) ms)
 *   =   { extend-filt-just }
 *     [Nul] : extend x (filtJust ms)
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { filtJustClauses } from "../general/clauses.ts";
import { small } from "../general/effort.ts";
import { filtJust, Just, map } from "../general/terms.ts";
import { calculation, cons } from "../kit/index.ts";
import { one } from "../vocabulary/stacks.ts";
import { bindStepM, extend } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { ms, x } from "../vocabulary/variables.ts";
import { extendFiltJust } from "./extend-filt-just.ts";

/**
 * Each step gives its hints (`by`) and the next line (`to`). A hint is a law, or the clauses that
 * define a function. x is a parenthesis, and ms any list of `Maybe Forest`. `one(Nul)` is the
 * forest [Nul], and `bindStepM(x)` is `(>>= stepM x)`.
 */
export const fusionFiltJustCondition = calculation({
  id: "fusion-filt-just-condition",
  section: "5",
  why: `This is the condition of the second fusion, which the paper leaves to the reader. The
    empty prefix always parses, so [Nul] stays in front. For the other parses, extend x does to
    each forest what stepM x does, and drops those on which stepM x fails. So it makes no
    difference whether the Nothings are removed before or after.`,
  effort: small,
  from: filtJust(cons(Just(one(Nul)), map(bindStepM(x))(ms))),
  steps: [
    { by: [filtJustClauses], to: cons(one(Nul), filtJust(map(bindStepM(x))(ms))) },
    { by: [extendFiltJust], to: cons(one(Nul), extend(x, filtJust(ms))) },
  ],
});
