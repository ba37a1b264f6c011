import fc from "fast-check";
import type { List } from "../../spec/list.ts";
import { choice, constant, law, listOf, named } from "../kit/index.ts";
import { lists } from "./free.ts";
import { invert } from "./invert.ts";

/** A total step: reverse is inverted by adding at the far end. */
const reversal = invert({
  f: named("reverse", (t: List<string>): List<string> => t.toReversed()),
  base: constant("[]", []),
  step: named("snoc", (x: string, t: List<string>): List<string> => [...t, x]),
  x: choice(["x"]),
  t: lists,
});

const total = (t: List<number>): number => t.reduce((m, n) => m + n, 0);

/** A partial step: running totals are inverted by taking gaps, and a gap cannot be negative. */
const gaps = invert({
  f: named("totals", (t: List<number>): List<number> => t.map((_, i) => total(t.slice(i)))),
  base: constant("[]", []),
  step: named("gap", (x: number, t: List<number>): List<number> => [Math.abs(x - total(t)), ...t]),
  defined: { text: "x ≥ sum t", holds: ({ x, t }) => x >= total(t) },
  x: { ...choice([0, 1, 2, 3]), arbitrary: (n) => fc.integer({ min: n, max: 2 * n }) },
  t: listOf(choice([0, 1])),
});

export const converseTheorem = law({
  id: "converse-theorem",
  section: "4.1",
  aliases: ["Theorem 4.1"],
  statement: "f (foldr step base xs) = xs, for xs in the range of f",
  sideCondition: "f base = [], and f (step x t) = x : f t where step is defined",
  why: `To invert a printer, find a step that puts one more character in front of what is printed;
    the parser is then a fold. The theorem itself is the function invert. Here it is tried on two
    functions that have nothing to do with parentheses, one of them with a partial step.`,
  code: ["laws/general/invert.ts"],
  checks: [...reversal.checks, ...gaps.checks],
});
