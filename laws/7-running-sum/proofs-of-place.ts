/**
 * §7: the two sweeps find §6's segment. Both are compared with the sizes of the last forest, which
 * are the lengths of the pieces before the first unmatched "(".
 */

import type { Stack } from "../../derived/stack.ts";
import type { Cuts, Segment, Sweep } from "../../derived/sweeps.ts";
import * as derived from "../../derived/sweeps.ts";
import type { Parens } from "../../spec/parens.ts";
import { stepOfSizes } from "../6-sizes/size-fusion.ts";
import { atLeast, minus, plus } from "../general/numbers.ts";
import { scanHead } from "../general/proofs.ts";
import { tail as afterFirst, head as first, foldr, length } from "../general/terms.ts";
import {
  and,
  cons,
  constant,
  equals,
  equation,
  integers,
  named,
  record,
  tuple,
  variable,
} from "../kit/index.ts";
import { lemma, part } from "../kit/proofs/proof.ts";
import { head } from "../vocabulary/stacks.ts";
import { lengthSeed } from "../vocabulary/terms.ts";
import { ns, x, xs } from "../vocabulary/variables.ts";
import { placeLine, sweepsEqualSized } from "./sweeps-equal-sized.ts";

type Sizes = Stack<number>;
const { advance, longer } = derived;

/** pieces = foldr lengthStep [0] */
const piecesOf = named<(xs: Parens) => Sizes>("pieces", foldr(stepOfSizes, lengthSeed));
export const pieces = piecesOf(xs);

/** place = leftmostLongest · map head · scanr lengthStep [0] */
export const placeOf = named<(xs: Parens) => Segment>("place", placeLine);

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
    : longer({ start: 0, length: ns.head }, shifted(ns.head + 1, topOf(ns.tail)));

const [natural, depth, total] = [
  named("natural", isNatural),
  named("depth", depthOf),
  named("total", totalOf),
];
const top = named("top", topOf);
const shift = named("shift", shifted);
const atStart = named("atStart", (length: number): Segment => ({ start: 0, length }));
const better = named("longer", longer);

export const piecesNatural = lemma("pieces-natural", equation(natural(pieces), true), {
  on: xs,
  fuel: 3,
});
export const depthNatural = lemma("depth-natural", equation(atLeast(depth(ns), 0), true), {
  on: ns,
});

// From the right, the sum counts the pieces, and a cut comes where the forest is reset.

const right = named("fromRight", derived.fromRight)(xs);
const at = named("at", ({ at }: Sweep): number => at);
const sum = named("sum", ({ sum }: Sweep): number => sum);
const rest = named("rest", ({ rest }: Sweep): number => rest);

/** A sweep's best piece, with its start counted from the other end. */
const turned = named(
  "turned",
  ({ at, best }: Sweep): Segment => ({
    start: at - best.start - best.length,
    length: best.length,
  }),
);

export const rightSweep = lemma(
  "right-sweep",
  equation(
    tuple(at(right), tuple(sum(right), rest(right))),
    tuple(length(xs), tuple(depth(pieces), minus(length(xs), total(pieces)))),
  ),
  { on: xs, using: [depthNatural], fuel: 3 },
);

/** §6's segment starts here, unless a later one is longer. */
export const placeCons = lemma(
  "place-cons",
  equation(
    placeOf(cons(x, xs)),
    better(atStart(head(piecesOf(cons(x, xs)))), shift(1, placeOf(xs))),
  ),
  { on: xs, using: [[scanHead, { "(⊕)": stepOfSizes, e: lengthSeed, xs }]], closed: [stepOfSizes] },
);

export const rightBest = lemma(
  "right-best",
  equation(placeOf(xs), better(top(pieces), turned(right))),
  {
    on: xs,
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
  return walkOver(advance({ ...s, at: s.at + ns.head }, false, false), ns.tail);
}

const walk = named("walk", walkOver);
const fromLeft = named("fromLeft", derived.fromLeft);
const cuts = named("cuts", ({ rest, best }: Sweep): Cuts => ({ rest, best }));

export const leftSweep = lemma(
  "left-sweep",
  equation(cuts(fromLeft(s, xs)), cuts(walk(s, pieces)), atLeast(sum(s), 0)),
  { on: xs, fuel: 3 },
);

/** A sweep's best piece, or else what follows its last cut, in a text that ends at `end`. */
const closed = named(
  "closed",
  ({ rest, best }: Sweep, end: number): Segment =>
    longer(best, { start: rest, length: end - rest }),
);

const best = named("best", ({ best }: Sweep): Segment => best);

export const walkTop = lemma(
  "walk-top",
  equation(
    closed(walk(s, ns), plus(at(s), total(ns))),
    better(best(s), shift(at(s), top(ns))),
    and(equals(sum(s), 0), equals(rest(s), at(s))),
  ),
  { on: ns },
);

const begin = constant("begin", derived.BEGIN);

export const sweepsPlace = lemma("sweeps-place", part(sweepsEqualSized, "place"), {
  using: [[leftSweep, { s: begin }], [walkTop, { s: begin }], rightSweep, rightBest, piecesNatural],
  fuel: 1,
});
