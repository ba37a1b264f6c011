/** The two instances on which foldr-fusion is tested. A proof knows nothing of these functions. */

import type { List } from "../../spec/list.ts";
import {
  anyFunction,
  type Check,
  choice,
  type Equation,
  forAll,
  image,
  list,
  listOf,
  literal,
  named,
  nonEmpty,
  type Pointwise,
  USUAL_EFFORT,
  variable,
} from "../kit/index.ts";
import { steep } from "./effort.ts";
import { e, lists, oplus, otimes } from "./free.ts";
import { inPaper } from "./in-paper.ts";
import { conclusionAt, premisesAt } from "./instance.ts";
import { max } from "./numbers.ts";
import { foldr, last } from "./terms.ts";

// f and g write down their calls, as "(x0 ⊕ e)" and "(x0 ⊗ d)", and h turns the one text into the other.
export const f = anyFunction("f", (x: string, y: string): string => oplus(x, y));
export const g = anyFunction("g", (x: string, y: string): string => otimes(x, y));
export const h = anyFunction("h", (y: string): string => y.replaceAll("⊕", "⊗").replace("e", "d"));

/** `P y` is the invariant: a property of everything that the fold on the left makes. */
export const P = anyFunction("P", (y: string): boolean => y.includes("e"));

/** In a test, y is one of the results of the fold. */
export const y = variable(
  "y",
  image(lists, foldr(f, e), (y) => y.split("⊕").length - 1),
);

// The last element of a sorted list is its maximum. The fusion condition is false of unsorted lists,
// but the fold never makes one, so this instance needs an invariant.
const digits = choice<number>([0, 1, 2]);
const digitLists = nonEmpty(listOf(digits));
const ns = variable("ns", {
  ...digitLists,
  arbitrary: (n) => digitLists.arbitrary(n).map((ys) => ys.toSorted()),
});
const sorted = named("sorted", (ys: List<number>) => ys.every((y, i) => y >= (ys[i - 1] ?? y)));
const insert = named("insert", (x: number, ys: List<number>): List<number> => {
  const at = ys.findIndex((y) => x <= y);
  return ys.toSpliced(at < 0 ? ys.length : at, 0, x);
});

const sorting = {
  terms: {
    h: last,
    f: insert,
    e: list(0),
    g: max,
    d: literal(0),
    P: sorted,
    x: variable("x", digits),
    y: ns,
  },
  inputs: listOf(digits),
  effort: steep(USUAL_EFFORT),
};

/** The checks of the theorem: each form's conclusion and premises, on both instances. */
export const onSamples = (
  printed: { statement: Equation<List<string>, string>; premises: readonly Pointwise[] },
  statement: Equation<List<string>, string>,
  premises: readonly Check[],
): readonly Check[] => [
  // On the list [x0, x1], h turns "(x0 ⊕ (x1 ⊕ e))" into "(x0 ⊗ (x1 ⊗ d))", which the right side gives too.
  { role: "conclusion", ...forAll(lists, statement) },
  ...premises,
  // `last · foldr insert [0] = foldr max 0`. The invariant matters only here, as the P above is true of every y tried.
  {
    role: "conclusion",
    ...forAll(sorting.inputs, conclusionAt(statement, sorting.terms), sorting.effort),
  },
  ...premisesAt(premises, sorting.terms, sorting.effort),
  ...inPaper(forAll(lists, printed.statement), printed.premises),
];
