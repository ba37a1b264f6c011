/** The variables of the general laws that compare elements, as maxBy does. Their test values can tie. */

import { anyFunction, listOf, variables } from "../kit/index.ts";
import { examples } from "./free.ts";

/** The digit is the element's key. So "1a" and "1b" are distinct, but their keys tie. */
export const keyed = examples("0a", "1a", "1b");
const leadingNumber = (x: string): number => Number.parseInt(x, 10);

export const f = anyFunction("f", leadingNumber);
export const p = anyFunction("p", (x: string): boolean => leadingNumber(x) > 0);

/** It turns the order of the keys upside down, and keeps distinct elements distinct. */
export const g = anyFunction("g", (x: string): string => `${1 - leadingNumber(x)} from ${x}`);

export const { x, y, xs, ys } = variables({
  x: keyed,
  y: keyed,
  xs: listOf(keyed),
  ys: listOf(keyed),
});
