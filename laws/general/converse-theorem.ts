import fc from "fast-check";
import { foldr, head, type List } from "../../spec/list.ts";
import { choice, constant, forAll, image, law, listOf, named } from "../kit/index.ts";
import { e, isDefined, keyed, lists, oplus, unbuild } from "./free.ts";
import { invert } from "./invert.ts";

const [base, step] = [named("base", e), named("step", oplus)];

const free = invert({
  f: unbuild,
  base,
  step,
  defined: { text: "step x t is defined", holds: ({ x, t }) => isDefined(x, t) },
  x: keyed,
  t: image(
    lists,
    (xs) => foldr(step, base(), xs),
    (t) => unbuild(t).length,
  ),
});

const definedOn = (xs: List<string>): boolean =>
  xs.length === 0 ||
  (definedOn(xs.slice(1)) && isDefined(head(xs), foldr(step, base(), xs.slice(1))));

const theorem = forAll(lists, {
  claim: "f (foldr step base xs) = xs",
  given: { text: "step is defined all along xs", holds: definedOn },
  left: (xs) => unbuild(foldr(step, base(), xs)),
  right: (xs) => xs,
});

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
  sideCondition:
    "f base = [], and f (step x t) = x : f t where step is defined, as it is all along xs",
  why: `To invert a printer, find a step that puts one more character in front of what is printed;
    the parser is then a fold. The theorem itself is the function invert. Here it is tried on three
    functions that have nothing to do with parentheses. Where step is partial, it remains to show
    that the fold is defined on the whole range of f.`,
  code: ["laws/general/invert.ts"],
  checks: [theorem, ...free.checks.slice(1), ...reversal.checks, ...gaps.checks],
});
