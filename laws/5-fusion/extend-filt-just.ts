import type { Forest } from "../../derived/forest.ts";
import type { Maybe } from "../../spec/maybe.ts";
import { bindClauses, filtJustClauses, mapClauses } from "../general/clauses.ts";
import { small } from "../general/effort.ts";
import { filtJust, Just, map, Nothing } from "../general/terms.ts";
import { calculation, cons, type Expression, equation, hypothesis, nil } from "../kit/index.ts";
import { extendClauses, stepMClauses } from "../vocabulary/clauses.ts";
import { one } from "../vocabulary/stacks.ts";
import { bindStepM, CLOSE, extend, OPEN } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { ms, t, ts, x } from "../vocabulary/variables.ts";
import * as stack from "../vocabulary/stacks.ts";
import { t_u_ts, Bin_t_u_ts } from "../vocabulary/variables.ts";

type Parses = Expression<readonly Maybe<Forest>[]>;

const stepped = (c: typeof OPEN, parses: Parses): Expression<readonly Forest[]> =>
  filtJust(map(bindStepM(c))(parses));
const extended = (c: typeof OPEN, parses: Parses): Expression<readonly Forest[]> =>
  extend(c, filtJust(parses));

/** These take the first parse through stepM. */
const unfolding = [mapClauses, bindClauses, stepMClauses, filtJustClauses];

export const extendFiltJust = calculation({
  id: "extend-filt-just",
  section: "5",
  why: `Where extend comes from. Each way in which stepM can treat a parse gives one of its clauses:
    a forest is kept with Nul in front, or dropped, or kept with its first two trees joined.`,
  code: ["derived/extend.ts"],
  effort: { ...small, reach: 1 / 2 },
  shows: equation(stepped(x, ms), extended(x, ms)),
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
            { by: [mapClauses, extendClauses, filtJustClauses], to: extended(CLOSE, nil) },
          ],
        },
        {
          when: OPEN,
          steps: [
            { by: [mapClauses, filtJustClauses], to: nil },
            { by: [extendClauses, filtJustClauses], to: extended(OPEN, nil) },
          ],
        },
      ],
    },
    {
      when: cons(Nothing, ms),
      steps: [
        { by: [mapClauses, bindClauses, filtJustClauses], to: stepped(x, ms) },
        { by: [hypothesis, filtJustClauses], to: extended(x, cons(Nothing, ms)) },
      ],
    },
    {
      when: cons(Just(ts), ms),
      on: x,
      cases: [
        {
          when: CLOSE,
          steps: [
            { by: unfolding, to: cons(stack.cons(Nul, ts), stepped(CLOSE, ms)) },
            {
              by: [hypothesis, extendClauses],
              to: cons(stack.cons(Nul, ts), map(stack.cons(Nul))(filtJust(ms))),
            },
            {
              by: [mapClauses, extendClauses, filtJustClauses],
              to: extended(CLOSE, cons(Just(ts), ms)),
            },
          ],
        },
        {
          when: OPEN,
          on: ts,
          cases: [
            {
              when: one(t),
              steps: [
                { by: unfolding, to: stepped(OPEN, ms) },
                {
                  by: [hypothesis, extendClauses, filtJustClauses],
                  to: extended(OPEN, cons(Just(one(t)), ms)),
                },
              ],
            },
            {
              when: t_u_ts,
              steps: [
                { by: unfolding, to: cons(Bin_t_u_ts, stepped(OPEN, ms)) },
                {
                  by: [hypothesis, extendClauses, filtJustClauses],
                  to: extended(OPEN, cons(Just(t_u_ts), ms)),
                },
              ],
            },
          ],
        },
      ],
    },
  ],
});
