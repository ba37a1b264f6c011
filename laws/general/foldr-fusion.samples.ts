/** The two instances on which foldr-fusion is tested. A proof knows nothing of these functions. */

import type { List } from "../../spec/list.ts";
import {
  anyFunction,
  choice,
  image,
  list,
  listOf,
  literal,
  named,
  nonEmpty,
  USUAL_EFFORT,
  variable,
} from "../kit/index.ts";
import { steep } from "./effort.ts";
import { e, lists, oplus, otimes } from "./free.ts";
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

export const sorting = {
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
