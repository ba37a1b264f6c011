/**
 * fusion-last-condition: §5, a calculation
 *
 *     last ([Nul] : extend x tss) = step x (last tss)
 *     provided: tss ≠ [] ∧ ascending tss
 *
 * The calculation:
 *
 *   case x = ')'
 *     last ([Nul] : extend ')' tss)
 *   =   { definition of extend, definition of last }
 *     last (map (Nul:) tss)
 *   =   { last-map }
 *     Nul : last tss
 *   =   { definition of step }
 *     step ')' (last tss)
 *
 *   case x = '(', last tss = [t]
 *     last ([Nul] : extend '(' tss)
 *   =   { extend-empty }
 *     last ([Nul] : [])
 *   =   { definition of last }
 *     [Nul]
 *   =   { definition of step, this case }
 *     step '(' (last tss)
 *
 *   case x = '(', last tss = t : u : ts
 *     last ([Nul] : extend '(' tss)
 *   =   { definition of last }
 *     last (extend '(' tss)
 *   =   { last-extend }
 *     Bin t u : ts
 *   =   { definition of step, this case }
 *     step '(' (last tss)
 *
 * Names that the paper does not have:
 *
 *   `ascending tss` says that no forest in tss has more trees than the one after
 *     it.
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { lastClauses } from "../general/clauses.ts";
import { small } from "../general/effort.ts";
import { lastMap } from "../general/last-map.ts";
import { last, map } from "../general/terms.ts";
import { and, calculation, cons, differs, equation, nil, thisCase } from "../kit/index.ts";
import { ascending, tss } from "../vocabulary/ascending.ts";
import { extendClauses, stepClauses } from "../vocabulary/clauses.ts";
import * as stack from "../vocabulary/stacks.ts";
import { one } from "../vocabulary/stacks.ts";
import { CLOSE, extend, OPEN, step } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { Bin_t_u_ts, t, t_u_ts, x } from "../vocabulary/variables.ts";
import { extendEmpty } from "./extend-empty.ts";
import { lastExtend } from "./last-extend.ts";

/**
 * Each step gives its hints (`by`) and the next line (`to`). A hint is a law, or the clauses that
 * define a function. `on` splits into cases, `when` gives the pattern of a case, and the hint
 * `thisCase` rewrites by that pattern. A case starts from the left side of `shows`, whose third
 * argument is the premise: `ascending tss` says that no forest has more trees than the one after
 * it. OPEN and CLOSE are '(' and ')', `one(t)` is the forest [t], `stack.cons` puts a tree in front
 * of a forest, and `t_u_ts` and `Bin_t_u_ts` are the forests `t : u : ts` and `Bin t u : ts`.
 */
export const fusionLastCondition = calculation({
  id: "fusion-last-condition",
  section: "5",
  why: `This is the condition of the third fusion, and each case gives one clause of step. A ')'
    changes every forest and drops none, so the last stays last. A '(' drops the forests of one
    tree. In case (a) the last forest has one tree, so all do, because their lengths ascend, and
    only the [Nul] in front is left. In case (b) the last forest is kept, with its first two trees
    joined.`,
  effort: small,
  shows: equation(
    last(cons(one(Nul), extend(x, tss))),
    step(x, last(tss)),
    and(differs(tss, nil), ascending(tss)),
  ),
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
