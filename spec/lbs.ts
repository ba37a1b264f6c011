/** The problem, as §1 states it. */

import { MAX_LBS_LENGTH, within } from "./limits.ts";
import { concat, inits, type List, maxBy, tails } from "./list.ts";
import { filtJust } from "./maybe.ts";
import type { Parens } from "./parens.ts";
import { parse } from "./parse.ts";
import { size, type Tree } from "./tree.ts";

/** segments = concat · map inits · tails */
export const segments = <A>(xs: List<A>): List<List<A>> => concat(tails(xs).map(inits));

/** lbs = maxBy size · filtJust · map parse · segments */
export const lbs = (xs: Parens): Tree =>
  maxBy(size, filtJust(segments(within(MAX_LBS_LENGTH, xs)).map(parse)));

/** lbsl = size · lbs */
export const lbsl = (xs: Parens): number => size(lbs(xs));
