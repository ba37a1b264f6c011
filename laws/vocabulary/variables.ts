/** The paper's variables. */

import { integers, listOf, variable, variables } from "../kit/index.ts";
import { characters, forests, numberStacks, parseLists, restsOf, strings } from "./domains.ts";
import * as stack from "./stacks.ts";
import { Bin, trees } from "./trees.ts";

export type { Forest } from "../../derived/forest.ts";
export type { Paren } from "../../spec/parens.ts";
export type { Tree } from "../../spec/tree.ts";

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

/** The paper also says `tss` for a list of `Maybe Forest`. This prints as tss, and has an M as `stepM` does. */
export const tssM = variable("tss", parseLists);
