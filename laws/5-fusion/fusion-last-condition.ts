import { lastClauses } from "../general/clauses.ts";
import { small } from "../general/effort.ts";
import { lastMap } from "../general/last-map.ts";
import { last, map } from "../general/terms.ts";
import { calculation, cons, equation, nil, thisCase } from "../kit/index.ts";
import { extendClauses, stepClauses } from "../vocabulary/clauses.ts";
import { one } from "../vocabulary/stacks.ts";
import { CLOSE, extend, OPEN, step } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { t, x } from "../vocabulary/variables.ts";
import { extendEmpty } from "./extend-empty.ts";
import { lastExtend } from "./last-extend.ts";
import * as stack from "../vocabulary/stacks.ts";
import { tss } from "../vocabulary/ascending.ts";
import { nonEmptyAscending } from "../vocabulary/ascending.ts";
import { t_u_ts, Bin_t_u_ts } from "../vocabulary/variables.ts";

export const fusionLastCondition = calculation({
  id: "fusion-last-condition",
  section: "5",
  why: `The three clauses of step are calculated, one in each case. In case (a) nothing is left of
    extend '(' tss, so the last forest is the [Nul] in front: that is the reset clause.`,
  code: ["derived/step.ts", "derived/extend.ts"],
  effort: small,
  shows: equation(last(cons(one(Nul), extend(x, tss))), step(x, last(tss)), nonEmptyAscending),
  on: x,
  cases: [
    {
      when: CLOSE,
      steps: [
        { by: [extendClauses, lastClauses], to: last(map(stack.cons(Nul))(tss)) },
        { by: [lastMap], to: stack.cons(Nul, last(tss)) },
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
            { by: [extendEmpty], to: last(cons(one(Nul), nil)) },
            { by: [lastClauses], to: one(Nul) },
            { by: [stepClauses, thisCase], to: step(OPEN, last(tss)) },
          ],
        },
        {
          when: t_u_ts, // (b)
          steps: [
            { by: [lastClauses], to: last(extend(OPEN, tss)) },
            { by: [lastExtend], to: Bin_t_u_ts },
            { by: [stepClauses, thisCase], to: step(OPEN, last(tss)) },
          ],
        },
      ],
    },
  ],
});
