import type { List } from "../../spec/list.ts";
import {
  choice,
  constant,
  image,
  law,
  listOf,
  named,
  nonEmpty,
  USUAL_EFFORT,
} from "../kit/index.ts";
import { steep } from "./effort.ts";
import { e, h, invariant, lists, oplus, otimes } from "./free.ts";
import { fuse } from "./fuse.ts";
import { foldr, last } from "./terms.ts";

/** The free instance: f and g build terms, and h respells one kind as the other. */
const free = fuse({
  h,
  from: [named("f", oplus), e],
  to: [named("g", otimes), named("h e", () => h(e()))],
  invariant: { text: "P y", holds: invariant },
  inputs: lists,
  x: choice(["x"]),
  y: image(lists, foldr(oplus, e), (y) => y.split("⊕").length - 1),
});

const digits = choice([0, 1, 2]);
const isSorted = (ys: List<number>): boolean => ys.every((y, i) => y >= (ys[i - 1] ?? y));
const digitLists = nonEmpty(listOf(digits));

/** last · sort = maximum. The condition is false of unsorted lists, which the fold never makes. */
const sorted = fuse({
  h: last<number>,
  from: [
    named("insert", (x: number, ys: List<number>): List<number> => {
      const at = ys.findIndex((y) => x <= y);
      return ys.toSpliced(at < 0 ? ys.length : at, 0, x);
    }),
    constant("[0]", [0]),
  ],
  to: [named("max", (x: number, y: number): number => Math.max(x, y)), constant("0", 0)],
  invariant: { text: "y is sorted", holds: isSorted },
  inputs: listOf(digits),
  x: digits,
  y: { ...digitLists, arbitrary: (n) => digitLists.arbitrary(n).map((ys) => ys.toSorted()) },
  effort: steep(USUAL_EFFORT),
});

export const foldrFusion = law({
  id: "foldr-fusion",
  section: "2.2",
  aliases: ["Theorem 2.2"],
  sideCondition: "h (f x y) = g x (h y), at least for the y of an invariant that e has and f keeps",
  why: `A function applied after a fold can be moved inside it, so the fold's result is never built.
    The paper states the condition for every y, but its third fusion meets it only on ascending
    lists; the form with an invariant covers that. The theorem itself is the function fuse.`,
  code: ["laws/general/fuse.ts"],
  checks: [...free.checks, ...sorted.checks],
});
