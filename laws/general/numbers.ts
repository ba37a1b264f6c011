/** Arithmetic, as terms. */

import { head, type List } from "../../spec/list.ts";
import { type Callable, named } from "../kit/index.ts";
import { MINUS, PLUS, TIMES, termOf } from "../kit/internal.ts";

type Operator = Callable<(m: number, n: number) => number>;

/** The three operators whose laws the hint `arithmetic` knows. */
export const plus: Operator = termOf(PLUS);
export const minus: Operator = termOf(MINUS);
export const times: Operator = termOf(TIMES);

export const max = named("max", (m: number, n: number): number => Math.max(m, n));
export const atMost = named("(≤)", (m: number, n: number): boolean => m <= n);
export const atLeast = named("(≥)", (m: number, n: number): boolean => m >= n);
export const exceeds = named("(>)", (m: number, n: number): boolean => m > n);

const greatest = (ns: List<number>): number =>
  ns.length <= 1 ? head(ns) : Math.max(head(ns), greatest(ns.slice(1)));

export const maximum = named("maximum", greatest);
