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

/** The ts of t : u : ts, which may be empty. */
export const rest = variable("ts", restsOf(forests));

/** It too ranges over every list of forests but the empty one. At random, it ascends. */
export const column = variable("tss", ascendingForestLists);
