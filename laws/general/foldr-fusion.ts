import type { List } from "../../spec/list.ts";
import {
  anyFunction,
  choice,
  forAll,
  image,
  law,
  list,
  listOf,
  literal,
  named,
  nonEmpty,
  USUAL_EFFORT,
  variable,
} from "../kit/index.ts";
import { steep } from "./effort.ts";
import { d, e, lists, oplus, otimes, x } from "./free.ts";
import { fuse } from "./fuse.ts";
import { max } from "./numbers.ts";
import { provided } from "./premises.ts";
import { foldr, last } from "./terms.ts";

// The free instance. h respells what ⊕ builds as what ⊗ would, and P is true of all of it.
const h = anyFunction("h", (y: string): string => y.replaceAll("⊕", "⊗").replace("e", "d"));
export const P = anyFunction("P", (y: string): boolean => y.includes("e"));
const y = variable(
  "y",
  image(lists, foldr(oplus, e), (y) => y.split("⊕").length - 1),
);

const free = fuse({ h, from: [oplus, e], to: [otimes, d], invariant: P(y), inputs: lists, x, y });

// last · sort = maximum. The condition is false of unsorted lists, which the fold never makes.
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

const sorting = fuse({
  h: last<number>,
  from: [insert, list<number>(0)],
  to: [max, literal(0)],
  invariant: sorted(ns),
  inputs: listOf(digits),
  x: digits,
  y: ns,
  effort: steep(USUAL_EFFORT),
});

/** The theorem itself. `fuse` would give it as an instance of the theorem, so it is stated afresh. */
const theorem = { ...forAll(lists, { ...free.at() }), role: "conclusion" };
const premises = free.checks.slice(1);

export const foldrFusion = law({
  id: "foldr-fusion",
  section: "2.2",
  aliases: ["Theorem 2.2"],
  sideCondition: provided(premises),
  why: `A function applied after a fold can be moved inside it, so the fold's result is never built.
    The condition need hold only of the values that the fold makes, and the invariant P says which
    those may be. The theorem itself is the function fuse.`,
  code: ["laws/general/fuse.ts"],
  checks: [theorem, ...premises, ...sorting.checks],
});
