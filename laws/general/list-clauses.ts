/**
 * list-clauses: §1, a law
 *
 *     each list function that runs = its clauses (in words)
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { List } from "../../spec/list.ts";
import * as list from "../../spec/list.ts";
import { type Check, choice, forAll, integers, law, listOf, record } from "../kit/index.ts";
import { isStackOverflow } from "../kit/internal.ts";
import { maxByLeftmost } from "./max-by-leftmost.ts";
import * as clauses from "./recursive.ts";

const statement = "each list function that runs = its clauses";

/** Code that mistakes an element for the lack of one would trip on the first four. */
export const awkward = choice<unknown>([0, "", false, undefined, "a", "fails"]);

/** Each callback is undefined on one element, and shows all the arguments that it gets. */
function f(...args: unknown[]): unknown {
  if (args.includes("fails")) throw new RangeError("undefined here");
  return args.length === 1 ? args[0] : args;
}
const p = (...args: unknown[]): boolean => Boolean(f(...args));
const key = (...args: unknown[]): number => String(f(...args)).length % 2;
const twice = (x: unknown): List<unknown> => (p(x) ? [] : [x, x]);

type OnList = (xs: List<unknown>) => unknown;

/** What a function gives, or that it fails. */
function outcome(run: OnList, xs: List<unknown>): unknown {
  try {
    return [run(xs)];
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return "undefined";
  }
}

export const effort = { size: 100, runs: 10, reach: 1 / 3 };

/** The list is frozen, so a function that changes its argument fails. */
export const agrees = (name: string, real: OnList, byClauses: OnList): Check =>
  forAll(
    listOf(awkward),
    {
      claim: `${name} = its clauses`,
      left: (xs) => outcome(real, Object.freeze([...xs])),
      right: (xs) => outcome(byClauses, xs),
    },
    effort,
  );

const [one, two] = [(x: unknown) => f(x), (x: unknown, y: unknown) => f(x, y)];
const test = (x: unknown): boolean => p(x);
const nested = (xs: List<unknown>): List<List<unknown>> => xs.map((x, i) => Array(i % 3).fill(x));
const texts = (xs: List<unknown>): List<string> => xs.map((x) => (x ? String(x) : ""));

const functions: Readonly<Record<string, readonly [real: OnList, byClauses: OnList]>> = {
  inits: [list.inits, clauses.inits],
  tails: [list.tails, clauses.tails],
  concat: [(xs) => list.concat(nested(xs)), (xs) => clauses.concat(nested(xs))],
  scanr: [(xs) => list.scanr(f, xs[0], xs), (xs) => clauses.scanr(f, xs[0], xs)],
  maxBy: [(xs) => list.maxBy(key, xs), (xs) => clauses.maxBy(key, xs)],
  last: [list.last, clauses.last],
  append: [(xs) => [...xs, ...texts(xs)], (xs) => clauses.append(xs, texts(xs))],
  map: [(xs) => xs.map(one), (xs) => clauses.map(f, xs)],
  filter: [(xs) => xs.filter(test), (xs) => clauses.filter(p, xs)],
  filterMap: [(xs) => xs.filter(test).map(one), (xs) => clauses.filterMap(f, p, xs)],
  flatMap: [(xs) => xs.flatMap(twice), (xs) => clauses.flatMap(twice, xs)],
  some: [(xs) => xs.some(test), (xs) => clauses.some(p, xs)],
  every: [(xs) => xs.every(test), (xs) => clauses.every(p, xs)],
  foldl: [(xs) => xs.reduce(two, xs[0]), (xs) => clauses.foldl(f, xs[0], xs)],
  foldl1: [(xs) => xs.reduce(two), (xs) => clauses.foldl1(f, xs)],
  reduceRight: [(xs) => xs.reduceRight(two, xs[0]), (xs) => clauses.reduceRight(f, xs[0], xs)],
  reverse: [(xs) => xs.toReversed(), clauses.reverse],
  join: [(xs) => texts(xs).join(")"), (xs) => clauses.join(() => ")", texts(xs))],
};

const agreements = Object.entries(functions).map(([name, both]) => agrees(name, ...both));

const slices = forAll(
  record({ m: integers, n: integers, xs: listOf(choice([0, undefined])) }),
  {
    claim: "slice = its clauses",
    left: ({ m, n, xs }) => [xs.slice(m), xs.slice(m, n)],
    right: ({ m, n, xs }) => [clauses.sliceFrom(m, xs), clauses.slice(m, n, xs)],
  },
  { ...effort, reach: 1 / 2 },
);

export const listClauses = law({
  id: "list-clauses",
  section: "1",
  statement,
  why: `The list functions are written with loops, and a proof by induction needs their clauses. So
    the proofs assume this law, which is only tested. The two must also fail on the same inputs.`,
  uses: [maxByLeftmost],
  code: [list.inits, list.tails, list.concat, list.scanr, list.maxBy, list.last],
  checks: [...agreements, slices].map((check) => ({ ...check, role: "stress" })),
});
