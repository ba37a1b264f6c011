/**
 * §7: the two sweeps find §6's segment. Both are compared with the sizes of the last forest, which
 * are the lengths of the pieces before the first unmatched "(".
 */

import type { Stack } from "../../derived/stack.ts";
import type { Cuts, Segment, Sweep } from "../../derived/sweeps.ts";
import * as derived from "../../derived/sweeps.ts";
import type { Parens } from "../../spec/parens.ts";
import { lengthStep } from "../6-sizes/size-fusion.ts";
import { atLeast, minus, plus } from "../general/numbers.ts";
import { scanHead } from "../general/proofs.ts";
import { tail as afterFirst, head as first, foldr, length, map, scanr } from "../general/terms.ts";
import {
  and,
  compose,
  cons,
  constant,
  equals,
  equation,
  integers,
  literal,
  named,
  record,
  tuple,
  variable,
} from "../kit/index.ts";
import { lemma, part } from "../kit/internal.ts";
import { head, one } from "../vocabulary/stacks.ts";
import { fromLeft, fromRight, longer } from "../vocabulary/terms.ts";
import { ns, x, xs } from "../vocabulary/variables.ts";
import { leftmostLongest, sweepsEqualSized } from "./sweeps-equal-sized.ts";

type Sizes = Stack<number>;

/** pieces = foldr lengthStep [0] */
export const pieces = named<(xs: Parens) => Sizes>(
  "pieces",
  foldr(lengthStep, one(literal<number>(0))),
);

/** Where the segment of §6 is. */
export const place = named<(xs: Parens) => Segment>(
  "place",
  compose(leftmostLongest, map(head<number>), scanr(lengthStep, one(literal<number>(0)))),
);

const isNatural = (ns: Sizes): boolean => ns.head >= 0 && (ns.tag === "One" || isNatural(ns.tail));

/** The number of ")" between the pieces. */
const depthOf = (ns: Sizes): number => (ns.tag === "One" ? 0 : 1 + depthOf(ns.tail));

/** The length of the text that the pieces cover. */
const totalOf = (ns: Sizes): number =>
  ns.tag === "One" ? ns.head : ns.head + 1 + totalOf(ns.tail);

const shifted = (by: number, { start, length }: Segment): Segment => ({
  start: start + by,
  length,
});

/** The leftmost longest piece. */
const topOf = (ns: Sizes): Segment =>
  ns.tag === "One"
    ? { start: 0, length: ns.head }
    : derived.longer({ start: 0, length: ns.head }, shifted(ns.head + 1, topOf(ns.tail)));

export const natural = named("natural", isNatural);
export const depth = named("depth", depthOf);
export const total = named("total", totalOf);
export const top = named("top", topOf);
export const shift = named("shift", shifted);
export const atStart = named("atStart", (length: number): Segment => ({ start: 0, length }));

export const piecesNatural = lemma(
  "pieces-natural",
  `The prover treats the length of a piece as an integer, so it has to be shown that none is
    negative.`,
  equation(natural(pieces(xs)), true),
  { induction: xs, fuel: 3 },
);
export const depthNatural = lemma(
  "depth-natural",
  `The running sum is compared with the depth, so it has to be shown that a depth is never
    negative.`,
  equation(atLeast(depth(ns), 0), true),
  { induction: ns },
);

// From the right, the sum counts the pieces, and a cut comes where the forest is reset.

const right = fromRight(xs);
const at = named("at", ({ at }: Sweep): number => at);
const sum = named("sum", ({ sum }: Sweep): number => sum);
const rest = named("rest", ({ rest }: Sweep): number => rest);

/** A sweep's best piece, with its start counted from the other end. */
export const turned = named(
  "turned",
  ({ at, best }: Sweep): Segment => ({
    start: at - best.start - best.length,
    length: best.length,
  }),
);

export const rightSweep = lemma(
  "right-sweep",
  `This describes the state of the sweep from the right by the pieces, so that it can be compared
    with §6.`,
  equation(
    tuple(at(right), tuple(sum(right), rest(right))),
    tuple(length(xs), tuple(depth(pieces(xs)), minus(length(xs), total(pieces(xs))))),
  ),
  { induction: xs, using: [depthNatural], fuel: 3 },
);

/** §6's segment starts here, unless a later one is longer. */
export const placeCons = lemma(
  "place-cons",
  `This says how one more character moves the best segment, so that proofs about place can use
    induction.`,
  equation(place(cons(x, xs)), longer(atStart(head(pieces(cons(x, xs)))), shift(1, place(xs)))),
  {
    induction: xs,
    using: [[scanHead, { "(⊕)": lengthStep, e: one(literal<number>(0)), xs }]],
    closed: [lengthStep],
  },
);

export const rightBest = lemma(
  "right-best",
  `The best segment is either one of the pieces or the best that the sweep from the right has
    found.`,
  equation(place(xs), longer(top(pieces(xs)), turned(right))),
  {
    induction: xs,
    using: [
      [placeCons, { x: first(xs), xs: afterFirst(xs) }],
      [rightSweep, { xs: afterFirst(xs) }],
      piecesNatural,
      depthNatural,
    ],
    fuel: 3,
  },
);

// From the left, and from any state, the cuts depend on the pieces alone.

const s = variable(
  "s",
  record({
    at: integers,
    sum: integers,
    rest: integers,
    best: record({ start: integers, length: integers }),
  }),
);

/** The sweep from the left, a piece and its ")" at a time. */
function walkOver(s: Sweep, ns: Sizes): Sweep {
  if (ns.tag === "One") return s;
  return walkOver(derived.advance({ ...s, at: s.at + ns.head }, false, false), ns.tail);
}

export const walk = named("walk", walkOver);
export const cuts = named("cuts", ({ rest, best }: Sweep): Cuts => ({ rest, best }));

export const leftSweep = lemma(
  "left-sweep",
  `The sweep from the left makes the same cuts if it takes a whole piece at a time, which is
    easier to follow.`,
  equation(cuts(fromLeft(s, xs)), cuts(walk(s, pieces(xs))), atLeast(sum(s), 0)),
  { induction: xs, fuel: 3 },
);

/** A sweep's best piece, or else what follows its last cut, in a text that ends at `end`. */
export const closed = named(
  "closed",
  ({ rest, best }: Sweep, end: number): Segment =>
    derived.longer(best, { start: rest, length: end - rest }),
);

const best = named("best", ({ best }: Sweep): Segment => best);

export const walkTop = lemma(
  "walk-top",
  `Taken a piece at a time, the sweep from the left finds the longest piece, as sweeps-place
    needs.`,
  equation(
    closed(walk(s, ns), plus(at(s), total(ns))),
    longer(best(s), shift(at(s), top(ns))),
    and(equals(sum(s), 0), equals(rest(s), at(s))),
  ),
  { induction: ns },
);

const begin = constant("begin", derived.BEGIN);

export const sweepsPlace = lemma(
  "sweeps-place",
  "This puts the two sweeps together: they find the same start and length as the program of §6.",
  part(sweepsEqualSized, "place"),
  {
    using: [
      [leftSweep, { s: begin }],
      [walkTop, { s: begin }],
      rightSweep,
      rightBest,
      piecesNatural,
    ],
    fuel: 1,
  },
);
