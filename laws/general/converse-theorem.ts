import fc from "fast-check";
import type { List } from "../../spec/list.ts";
import {
  anyFunction,
  choice,
  equation,
  forAll,
  image,
  law,
  listOf,
  named,
  nil,
  variables,
} from "../kit/index.ts";
import { lists, tying } from "./free.ts";
import { invert } from "./invert.ts";
import { atLeast } from "./numbers.ts";
import { provided } from "./premises.ts";
import { along, foldr } from "./terms.ts";

// The free instance. f lists the x in what step built, and step is defined on most x.
const base = anyFunction("base", (): string => "e");
const step = anyFunction("step", (x: string, t: string): string => `(${x} ⊕ ${t})`);
const f = anyFunction("f", (t: string): List<string> => t.match(/(?<=\()[^\s(]+/g) ?? []);
const defined = anyFunction("defined", (x: string, t: string): boolean => x !== "0a" || t !== "e");
const { xs, t } = variables({ xs: lists, t: image(lists, foldr(step, base), (t) => f(t).length) });

const [, ...premises] = invert({
  f,
  base,
  step,
  defined: defined(tying.x, t),
  x: tying.x,
  t,
}).checks;
const theorem = forAll(equation(f(foldr(step, base)(xs)), xs, along(defined, step, base)(xs)));

/** A total step: reverse is inverted by adding at the far end. */
const reversal = invert({
  f: named("reverse", (t: List<string>): List<string> => t.toReversed()),
  base: nil<string>,
  step: named("snoc", (x: string, t: List<string>): List<string> => [...t, x]),
  x: choice(["x"]),
  t: lists,
});

const sum = named("sum", (t: List<number>): number => t.reduce((m, n) => m + n, 0));
const { n, ns } = variables({
  n: { ...choice<number>([0, 1, 2, 3]), arbitrary: (n) => fc.integer({ min: n, max: 2 * n }) },
  ns: listOf(choice<number>([0, 1])),
});

/** A partial step: running totals are inverted by taking gaps, and a gap cannot be negative. */
const gaps = invert({
  f: named("totals", (t: List<number>): List<number> => t.map((_, i) => sum(t.slice(i)))),
  base: nil<number>,
  step: named("gap", (x: number, t: List<number>): List<number> => [Math.abs(x - sum(t)), ...t]),
  defined: atLeast(n, sum(ns)),
  x: n,
  t: ns,
});

export const converseTheorem = law({
  id: "converse-theorem",
  section: "4.1",
  aliases: ["Theorem 4.1"],
  sideCondition: `${provided(premises)}; ${theorem.premise}`,
  why: `To invert a function, find a step that puts one more element in front of its result; the
    inverse is then a fold. The theorem itself is the function invert, and it is tried here on three
    functions. Where step is partial, it remains to show that the fold is defined on the whole range
    of f.`,
  code: ["laws/general/invert.ts"],
  checks: [theorem, ...premises, ...reversal.checks, ...gaps.checks],
});
