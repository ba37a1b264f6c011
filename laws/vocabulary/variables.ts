/** The paper's variables. */

import { integers, listOf, variables } from "../kit/index.ts";
import { characters, forests, numberStacks, parseLists, restsOf, strings } from "./domains.ts";
import * as stack from "./stacks.ts";
import { Bin, trees } from "./trees.ts";

export const { x, xs, ys, xss, yss, t, u, ts, us, ms, rest, tss, uss, m, n, ns } = variables({
  x: characters,
  xs: strings,
  ys: strings,
  xss: listOf(strings),
  yss: listOf(strings),
  t: trees,
  u: trees,
  ts: forests,
  us: forests,
  ms: parseLists,
  rest: parseLists,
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
