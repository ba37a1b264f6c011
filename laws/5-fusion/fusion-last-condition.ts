import { lastClauses } from "../general/clauses.ts";
import { small } from "../general/effort.ts";
import { lastMap } from "../general/last-map.ts";
import { last, map } from "../general/terms.ts";
import { calculation, cons, equation, nil, thisCase } from "../kit/index.ts";
import { extendClauses, reduced, stepClauses, twoTrees } from "../vocabulary/clauses.ts";
import { atop, one } from "../vocabulary/stacks.ts";
import { CLOSE, extend, OPEN, seed, step } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { t, column as tss, x } from "../vocabulary/variables.ts";
import { extendEmpty } from "./extend-empty.ts";
import { inOrder } from "./forests-ascending.ts";
import { lastExtend } from "./last-extend.ts";

export const fusionLastCondition = calculation({
  id: "fusion-last-condition",
  section: "5",
  why: `The three clauses of step are calculated, one in each case. In case (a) nothing is left of
    extend '(' tss, so the last forest is the [Nul] in front: that is the reset clause.`,
  code: ["derived/step.ts", "derived/extend.ts"],
  effort: small,
  shows: equation(last(cons(seed, extend(x, tss))), step(x, last(tss)), inOrder),
  on: x,
  cases: [
    {
      when: CLOSE,
      steps: [
        { by: [extendClauses, lastClauses], to: last(map(atop(Nul))(tss)) },
        { by: [lastMap], to: atop(Nul, last(tss)) },
        { by: [stepClauses], to: step(CLOSE, last(tss)) },
      ],
    },
    {
      when: OPEN,
      on: last(tss),
      cases: [
        {
          when: one(t), // (a)
          steps: [
            { by: [extendEmpty], to: last(cons(seed, nil)) },
            { by: [lastClauses], to: seed },
            { by: [stepClauses, thisCase], to: step(OPEN, last(tss)) },
          ],
        },
        {
          when: twoTrees, // (b)
          steps: [
            { by: [lastClauses], to: last(extend(OPEN, tss)) },
            { by: [lastExtend], to: reduced },
            { by: [stepClauses, thisCase], to: step(OPEN, last(tss)) },
          ],
        },
      ],
    },
  ],
});
