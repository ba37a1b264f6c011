/**
 * far-offsets: §7, a law
 *
 *     longestSegment finds a planted answer, past 2²⁵ in length, depth and
 *       offset (in words)
 *
 * Names that the paper does not have:
 *
 *   `longestSegment` gives the `start` and `length` of the leftmost longest
 *     balanced segment: 0 and 0 if there is none.
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import * as fc from "fast-check";
import { pack } from "../../derived/tuned/pack.ts";
import { longestSegment } from "../../derived/tuned/segment.ts";
import { sweep } from "../../derived/tuned/sweep.ts";
import { huge } from "../general/effort.ts";
import { type Check, type Domain, forAll, law } from "../kit/index.ts";
import { tunedExports } from "./tuned-exports.ts";

const statement = "longestSegment finds a planted answer, past 2²⁵ in length, depth and offset";

/** A text around one planted answer, which begins at `start`. */
interface Planting {
  readonly prefix: string;
  readonly answer: string;
  readonly suffix: string;
}

const nest = (depth: number): string => "(".repeat(depth) + ")".repeat(depth);

/** Each takes one of a sweep's numbers past n. A ")" is cut from the left, and a "(" from the right. */
export const plantings: Readonly<Record<string, (n: number) => Planting>> = {
  "deep and long, cut from the left": (n) => ({ prefix: "())", answer: nest(n), suffix: ")()" }),
  "deep and long, cut from the right": (n) => ({ prefix: "()(", answer: nest(n), suffix: "(()" }),
  "far from the left": (n) => ({ prefix: ")".repeat(n), answer: nest(9), suffix: ")()" }),
  "far from the left, within a block": (n) => ({
    prefix: ")".repeat(n | 7).concat("))"),
    answer: nest(2),
    suffix: ")()",
  }),
  "far from the right": (n) => ({ prefix: "()(", answer: nest(9), suffix: "(".repeat(n) }),
  "far from the right, within a block": (n) => ({
    prefix: "(",
    answer: nest(2),
    suffix: "(".repeat(n),
  }),
  "in the middle, far from both ends": (n) => ({
    prefix: ")".repeat(n),
    answer: nest(9),
    suffix: "(".repeat(n),
  }),
};

/** A search asks for sizes up to 2²⁰, and each stands for 33 times as much, which is past 2²⁵. */
const SCALE = 33;

const numbers: Domain<number> = {
  ofSize: (n) => [n + 3],
  arbitrary: (n) => fc.integer({ min: SCALE * n + 3, max: SCALE * n + 66 }),
  size: (n) => n - 3,
};

const planted = ([name, plant]: [string, (n: number) => Planting]): Check => ({
  role: "stress",
  ...forAll(
    numbers,
    {
      claim: `the answer of longestSegment = the planted one, which is ${name}`,
      left(n) {
        const { prefix, answer, suffix } = plant(n);
        return longestSegment(prefix + answer + suffix);
      },
      right: (n) => ({ start: plant(n).prefix.length, length: plant(n).answer.length }),
    },
    huge,
  ),
});

export const farOffsets = law({
  id: "far-offsets",
  section: "7",
  statement,
  why: `The proof is about unbounded integers, and the tuned sweep works with bits. An offset kept in
    24 of them would pass every test of a million characters. So each number in each sweep is taken
    past 2²⁵.`,
  uses: [tunedExports],
  code: [sweep, longestSegment, pack],
  checks: Object.entries(plantings).map(planted),
});
