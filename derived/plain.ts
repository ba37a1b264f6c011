/** §5–6: the derived programs before sizes are stored. */

import { maxBy, scanr } from "../spec/list.ts";
import type { Parens } from "../spec/parens.ts";
import { Nul, type Tree } from "../spec/tree.ts";
import { size } from "./print.ts";
import { one } from "./stack.ts";
import { lastForest, step } from "./step.ts";

/** lbp = head · foldr step [Nul] */
export const lbp = (xs: Parens): Tree => lastForest(xs).head;

/**
 * lbsPlain = maxBy size · map head · scanr step [Nul]
 *
 * `lbsPlain` is the first `lbs` of §6. It measures each tree afresh, so it is quadratic on ()()()…
 */
export function lbsPlain(xs: Parens): Tree {
  const prefixes = scanr(step, one(Nul), xs).map((ts) => ts.head);
  return maxBy(size, prefixes);
}
