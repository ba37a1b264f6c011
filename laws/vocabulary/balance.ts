/** §3's notion, from its definition and the spec's `parse`. Nothing here comes from parseF. */

import type { Paren, Parens } from "../../spec/parens.ts";
import { parse } from "../../spec/parse.ts";
import { named } from "../kit/index.ts";

/** `balanced xs` says that the specification's `parse` accepts xs. */
export const balanced = named("balanced", (xs: Parens): boolean => parse(xs).tag === "Just");

/** `completed xs` is xs with "(" put in front until it has as many "(" as ")". */
export const completed = named("completed", (xs: Parens): Parens => {
  const owed = 2 * xs.filter((x) => x === ")").length - xs.length;
  return [...Array<Paren>(Math.max(0, owed)).fill("("), ...xs];
});

/**
 * `leftPartiallyBalanced xs` says that some parentheses put in front of xs make it balanced (§3).
 *
 * Only "(" need be tried, since a ")" in front would have to close one of them, and only one number
 * of them can even up the counts.
 */
export const leftPartiallyBalanced = named("leftPartiallyBalanced", (xs: Parens): boolean =>
  balanced(completed(xs)),
);
