import type { List } from "../../spec/list.ts";
import * as list from "../../spec/list.ts";
import { forAll, law, listOf, nonEmpty } from "../kit/index.ts";
import * as clauses from "./clauses.ts";
import { e, f, key, keyed, oplus, p } from "./free.ts";
import { maxByLeftmost } from "./max-by-leftmost.ts";

type Case = (xs: List<string>) => readonly [real: unknown, byClauses: unknown];

const twice = (x: string): List<string> => (p(x) ? [x, f(x)] : []);
const op = (x: string, y: string): string => oplus(x, y);

const onAny: Readonly<Record<string, Case>> = {
  inits: (xs) => [list.inits(xs), clauses.inits(xs)],
  tails: (xs) => [list.tails(xs), clauses.tails(xs)],
  concat: (xs) => [list.concat(xs.map(twice)), clauses.concat(xs.map(twice))],
  foldr: (xs) => [list.foldr(op, e(), xs), clauses.foldr(op, e(), xs)],
  scanr: (xs) => [list.scanr(op, e(), xs), clauses.scanr(op, e(), xs)],
  length: (xs) => [xs.length, clauses.length(xs)],
  append: (xs) => [[...xs, ...xs.map(f)], clauses.append(xs, xs.map(f))],
  map: (xs) => [xs.map(f), clauses.map(f, xs)],
  filter: (xs) => [xs.filter(p), clauses.filter(p, xs)],
  filterMap: (xs) => [xs.filter(p).map(f), clauses.filterMap(f, p, xs)],
  flatMap: (xs) => [xs.flatMap(twice), clauses.flatMap(twice, xs)],
  some: (xs) => [xs.some(p), clauses.some(p, xs)],
  every: (xs) => [xs.every(p), clauses.every(p, xs)],
  foldl: (xs) => [xs.reduce(op, e()), clauses.foldl(op, e(), xs)],
  reduceRight: (xs) => [xs.reduceRight(op, e()), clauses.reduceRight(op, e(), xs)],
};

const onNonEmpty: Readonly<Record<string, Case>> = {
  head: (xs) => [list.head(xs), clauses.head(xs)],
  last: (xs) => [list.last(xs), clauses.last(xs)],
  maxBy: (xs) => [list.maxBy(key, xs), clauses.maxBy(key, xs)],
  foldl1: (xs) => [xs.reduce(op), clauses.foldl1(op, xs)],
};

const lists = listOf(keyed);

export const listClauses = law({
  id: "list-clauses",
  section: "1",
  statement: "each list function that runs = its clauses",
  why: `The list functions are written with loops, and a proof by induction needs their clauses. So
    the proofs assume this law, which is only tested.`,
  uses: [maxByLeftmost],
  code: ["spec/list.ts", "laws/general/clauses.ts"],
  checks: Object.entries({ ...onAny, ...onNonEmpty }).map(([name, both]) => ({
    ...forAll(
      name in onAny ? lists : nonEmpty(lists),
      { claim: `${name} = its clauses`, left: (xs) => both(xs)[0], right: (xs) => both(xs)[1] },
      { size: 100, runs: 10, reach: 1 / 2 },
    ),
    role: "stress",
  })),
});
