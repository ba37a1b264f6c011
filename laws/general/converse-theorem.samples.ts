/** The three instances on which converse-theorem is tested. A proof knows nothing of these functions. */

import * as fc from "fast-check";

import type { List } from "../../spec/list.ts";
import {
  anyFunction,
  choice,
  image,
  lambda,
  listOf,
  named,
  nil,
  variable,
  variables,
} from "../kit/index.ts";
import { examples, lists } from "./free.ts";
import type { Terms } from "./instance.ts";
import { atLeast } from "./numbers.ts";
import { foldr } from "./terms.ts";

// step writes down its calls, as "(x0 ⊕ (x1 ⊕ e))", and f reads the list [x0, x1] back from that text.
export const base = anyFunction("base", (): string => "e");
export const step = anyFunction("step", (x: string, t: string): string => `(${x} ⊕ ${t})`);
export const f = anyFunction("f", (t: string): List<string> => t.match(/(?<=\()[^\s(]+/g) ?? []);

/**
 * `defined x t` says that `step x t` has a value. For a total step it is always true.
 *
 * This sample is false of one pair of arguments, so that the premise has something to rule out.
 */
export const defined = anyFunction(
  "defined",
  (x: string, t: string): boolean => x !== "y" || t !== "e",
);

export const x = variable("x", examples("x0", "x1", "y"));
export const t = variable(
  "t",
  image(lists, foldr(step, base), (t) => f(t).length),
);

const reverse = named("reverse", (t: List<string>): List<string> => t.toReversed());
const letters = variable("t", lists);

/** A total step: reverse is inverted by adding at the far end. */
export const reversal: Terms = {
  f: reverse,
  base: nil,
  step: named("snoc", (x: string, t: List<string>): List<string> => [...t, x]),
  defined: true,
  x: variable("x", choice(["x"])),
  t: letters,
  xs: reverse(letters),
};

const sum = named("sum", (t: List<number>): number => t.reduce((m, n) => m + n, 0));
const { n, ns } = variables({
  n: { ...choice<number>([0, 1, 2, 3]), arbitrary: (n) => fc.integer({ min: n, max: 2 * n }) },
  ns: listOf(choice<number>([0, 1])),
});
const totals = named("totals", (t: List<number>): List<number> => t.map((_, i) => sum(t.slice(i))));

/** A partial step: running totals are inverted by taking gaps, and a gap cannot be negative. */
export const gaps: Terms = {
  f: totals,
  base: nil,
  step: named("gap", (x: number, t: List<number>): List<number> => [Math.abs(x - sum(t)), ...t]),
  defined: lambda([n, ns], atLeast(n, sum(ns))),
  x: n,
  t: ns,
  xs: totals(ns),
};
