/** The paper's variables. */

import { integers, listOf, variable, variables } from "../kit/index.ts";
import {
  ascendingForestLists,
  characters,
  forests,
  numberStacks,
  parseLists,
  restsOf,
  strings,
} from "./domains.ts";
import { trees } from "./trees.ts";
import * as stack from "./stacks.ts";
import { Bin } from "./trees.ts";

export const { x, xs, ys, xss, t, u, ts, us, ms, tss, uss, m, n, ns } = variables({
  x: characters,
  xs: strings,
  ys: strings,
  xss: listOf(strings),
  t: trees,
  u: trees,
  ts: forests,
  us: forests,
  ms: parseLists,
  tss: listOf(forests),
  uss: listOf(forests),
  m: integers,
  n: integers,
  ns: numberStacks,
});

/** In the pattern `t : u : ts`, the tail may be empty. So it is not a forest, but what may follow one's head. */
export const possiblyEmpty = variables({ ts: restsOf(forests), ns: restsOf(numberStacks) });

/** `t : u : ts`, a forest of two trees or more. */
export const t_u_ts = stack.cons(t, stack.consRest(u, possiblyEmpty.ts));

/** `Bin t u : ts`, which is what '(' makes of that forest. */
export const Bin_t_u_ts = stack.consRest(Bin(t, u), possiblyEmpty.ts);

/** In §5's first fusion, the paper's `tss` is a list of parses, of which some may be Nothing. */
export const parsed = variables({ tss: parseLists });
