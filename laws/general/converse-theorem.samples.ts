/** The three instances on which converse-theorem is tested. A proof knows nothing of these functions. */

import * as fc from "fast-check";

import type { List } from "../../spec/list.ts";
import {
  anyFunction,
  type Check,
  choice,
  forAll,
  image,
  lambda,
  listOf,
  named,
  nil,
  type Pointwise,
  variable,
  variables,
} from "../kit/index.ts";
import { inWords } from "../kit/internal.ts";
import { examples, lists } from "./free.ts";
import { inPaper } from "./in-paper.ts";
import type { Terms } from "./instance.ts";
import { conclusionAt, premisesAt } from "./instance.ts";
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

/** This f gives the words of a text, so its range is the lists of words. */
export const isInRange = inWords("_ is in the range of f", (xs: List<string>): boolean =>
  xs.every((x) => /^[^\s(]+$/.test(x)),
);

export const x = variable("x", examples("x0", "x1", "y"));
export const t = variable(
  "t",
  image(lists, foldr(step, base), (t) => f(t).length),
);

const reverse = named("reverse", (t: List<string>): List<string> => t.toReversed());
const letters = variable("t", lists);

/** A total step: reverse is inverted by adding at the far end. */
const reversal: Terms = {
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
const gaps: Terms = {
  f: totals,
  base: nil,
  step: named("gap", (x: number, t: List<number>): List<number> => [Math.abs(x - sum(t)), ...t]),
  defined: lambda([n, ns], atLeast(n, sum(ns))),
  x: n,
  t: ns,
  xs: totals(ns),
};

/** The checks of the theorem: its conclusion and its premises on each instance, and the printed form on the first. */
export const onSamples = (
  printed: { statement: Pointwise; premises: readonly Pointwise[] },
  statement: Pointwise,
  premises: readonly Check[],
): readonly Check[] => [
  forAll(statement),
  ...premises,
  ...[reversal, gaps].flatMap((terms) => [
    { role: "conclusion", ...forAll(conclusionAt(statement, terms)) },
    ...premisesAt(premises, terms),
  ]),
  ...inPaper(forAll(printed.statement), printed.premises),
];
