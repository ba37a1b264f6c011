/**
 * extend-filt-just: §5, a calculation
 *
 *     filtJust (map (>>= stepM x) ms) = extend x (filtJust ms)
 *
 * The calculation:
 *
 *   case ms = [], x = ')'
 *     filtJust (map (>>= stepM ')') [])
 *   =   { definition of map, definition of filtJust }
 *     []
 *   =   { definition of map, definition of extend, definition of filtJust }
 *     extend ')' (filtJust [])
 *
 *   case ms = [], x = '('
 *     filtJust (map (>>= stepM '(') [])
 *   =   { definition of map, definition of filtJust }
 *     []
 *   =   { definition of extend, definition of filtJust }
 *     extend '(' (filtJust [])
 *
 *   case ms = Nothing : rest
 *   hypothesis: filtJust (map (>>= stepM x) rest) = extend x (filtJust rest)
 *     filtJust (map (>>= stepM x) (Nothing : rest))
 *   =   { definition of map, definition of (>>=), definition of filtJust }
 *     filtJust (map (>>= stepM x) rest)
 *   =   { induction hypothesis, definition of filtJust }
 *     extend x (filtJust (Nothing : rest))
 *
 *   case ms = Just us : rest, x = ')'
 *   hypothesis: filtJust (map (>>= stepM x) rest) = extend x (filtJust rest)
 *     filtJust (map (>>= stepM ')') (Just us : rest))
 *   =   { definition of map, definition of (>>=), definition of stepM,
 *         definition of filtJust }
 *     (Nul : us) : filtJust (map (>>= stepM ')') rest)
 *   =   { induction hypothesis, definition of extend }
 *     (Nul : us) : map (Nul:) (filtJust rest)
 *   =   { definition of map, definition of extend, definition of filtJust }
 *     extend ')' (filtJust (Just us : rest))
 *
 *   case ms = Just us : rest, x = '(', us = [t]
 *   hypothesis: filtJust (map (>>= stepM x) rest) = extend x (filtJust rest)
 *     filtJust (map (>>= stepM '(') (Just [t] : rest))
 *   =   { definition of map, definition of (>>=), definition of stepM,
 *         definition of filtJust }
 *     filtJust (map (>>= stepM '(') rest)
 *   =   { induction hypothesis, definition of extend, definition of filtJust }
 *     extend '(' (filtJust (Just [t] : rest))
 *
 *   case ms = Just us : rest, x = '(', us = t : u : ts
 *   hypothesis: filtJust (map (>>= stepM x) rest) = extend x (filtJust rest)
 *     filtJust (map (>>= stepM '(') (Just (t : u : ts) : rest))
 *   =   { definition of map, definition of (>>=), definition of stepM,
 *         definition of filtJust }
 *     (Bin t u : ts) : filtJust (map (>>= stepM '(') rest)
 *   =   { induction hypothesis, definition of extend, definition of filtJust }
 *     extend '(' (filtJust (Just (t : u : ts) : rest))
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { Forest } from "../../derived/forest.ts";
import type { Maybe } from "../../spec/maybe.ts";
import { bindClauses, filtJustClauses, mapClauses } from "../general/clauses.ts";
import { small } from "../general/effort.ts";
import { filtJust, Just, map, Nothing } from "../general/terms.ts";
import { calculation, cons, equation, hypothesis, nil } from "../kit/index.ts";
import { extendClauses, stepMClauses } from "../vocabulary/clauses.ts";
import * as stack from "../vocabulary/stacks.ts";
import { one } from "../vocabulary/stacks.ts";
import { bindStepM, CLOSE, extend, OPEN } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { Bin_t_u_ts, ms, rest, t, t_u_ts, us, x } from "../vocabulary/variables.ts";

/**
 * Each step gives its hints (`by`) and the next line (`to`). A hint is a law, or the clauses that
 * define a function. ms is any list of `Maybe Forest`. `on` splits into cases, `when` gives the
 * pattern of a case, and `hypothesis` is the statement itself, for the shorter list `rest`. OPEN
 * and CLOSE are '(' and ')', `one(t)` is the forest [t], `stack.cons` puts a tree in front of a
 * forest, and `bindStepM(x)` is `(>>= stepM x)`.
 */
export const extendFiltJust = calculation({
  id: "extend-filt-just",
  section: "5",
  why: `This is where extend comes from. Each way in which stepM can treat a parse gives one of its clauses:
    a forest is kept with Nul in front, or dropped, or kept with its first two trees joined.`,
  effort: { ...small, reach: 1 / 2 },
  shows: equation(filtJust(map(bindStepM(x))(ms)), extend(x, filtJust(ms))),
  induction: ms,
  cases: [
    {
      when: nil,
      on: x,
      cases: [
        {
          when: CLOSE,
          steps: [
            { by: [mapClauses, filtJustClauses], to: nil },
            {
              by: [mapClauses, extendClauses, filtJustClauses],
              to: extend(CLOSE, filtJust(nil<Maybe<Forest>>)),
            },
          ],
        },
        {
          when: OPEN,
          steps: [
            { by: [mapClauses, filtJustClauses], to: nil },
            {
              by: [extendClauses, filtJustClauses],
              to: extend(OPEN, filtJust(nil<Maybe<Forest>>)),
            },
          ],
        },
      ],
    },
    {
      when: cons(Nothing, rest),
      steps: [
        { by: [mapClauses, bindClauses, filtJustClauses], to: filtJust(map(bindStepM(x))(rest)) },
        { by: [hypothesis, filtJustClauses], to: extend(x, filtJust(cons(Nothing, rest))) },
      ],
    },
    {
      when: cons(Just(us), rest),
      on: x,
      cases: [
        {
          when: CLOSE,
          steps: [
            {
              by: [mapClauses, bindClauses, stepMClauses, filtJustClauses],
              to: cons(stack.cons(Nul, us), filtJust(map(bindStepM(CLOSE))(rest))),
            },
            {
              by: [hypothesis, extendClauses],
              to: cons(stack.cons(Nul, us), map(stack.cons(Nul))(filtJust(rest))),
            },
            {
              by: [mapClauses, extendClauses, filtJustClauses],
              to: extend(CLOSE, filtJust(cons(Just(us), rest))),
            },
          ],
        },
        {
          when: OPEN,
          on: us,
          cases: [
            {
              when: one(t),
              steps: [
                {
                  by: [mapClauses, bindClauses, stepMClauses, filtJustClauses],
                  to: filtJust(map(bindStepM(OPEN))(rest)),
                },
                {
                  by: [hypothesis, extendClauses, filtJustClauses],
                  to: extend(OPEN, filtJust(cons(Just(one(t)), rest))),
                },
              ],
            },
            {
              when: t_u_ts,
              steps: [
                {
                  by: [mapClauses, bindClauses, stepMClauses, filtJustClauses],
                  to: cons(Bin_t_u_ts, filtJust(map(bindStepM(OPEN))(rest))),
                },
                {
                  by: [hypothesis, extendClauses, filtJustClauses],
                  to: extend(OPEN, filtJust(cons(Just(t_u_ts), rest))),
                },
              ],
            },
          ],
        },
      ],
    },
  ],
});
