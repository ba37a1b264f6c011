/** §3's notion, from its definition and the spec's `parse`. Nothing here comes from parseF. */

import type { Paren, Parens } from "../../spec/parens.ts";
import { parse } from "../../spec/parse.ts";
import { named } from "../kit/index.ts";

export const balanced = named("balanced", (xs: Parens): boolean => parse(xs).tag === "Just");

/**
 * Some parentheses put in front make it balanced. Only "(" need be tried, since a ")" in front would
 * have to close one of them, and only one number of them can even up the counts.
 */
export function isLeftPartiallyBalanced(xs: Parens): boolean {
  const owed = 2 * xs.filter((x) => x === ")").length - xs.length;
  return owed >= 0 && balanced([...Array<Paren>(owed).fill("("), ...xs]);
}

export const leftPartiallyBalanced = named("leftPartiallyBalanced", isLeftPartiallyBalanced);
