/** Arithmetic, as terms. */

import { head, type List } from "../../spec/list.ts";
import { named } from "../kit/index.ts";

export const plus = named("(+)", (m: number, n: number): number => m + n);
export const minus = named("(−)", (m: number, n: number): number => m - n);
export const max = named("max", (m: number, n: number): number => Math.max(m, n));
export const atMost = named("(≤)", (m: number, n: number): boolean => m <= n);
export const atLeast = named("(≥)", (m: number, n: number): boolean => m >= n);
export const exceeds = named("(>)", (m: number, n: number): boolean => m > n);

const greatest = (ns: List<number>): number =>
  ns.length <= 1 ? head(ns) : Math.max(head(ns), greatest(ns.slice(1)));

export const maximum = named("maximum", greatest);
