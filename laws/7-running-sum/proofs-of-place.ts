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
import { tail as afterFirst, head as first, foldr, length } from "../general/terms.ts";
import { and, cons, constant, equals, equation, integers, named, record, tuple, variable } from "../kit/index.ts";
import { part } from "../kit/proofs/proof.ts";
import { head } from "../vocabulary/stacks.ts";
import { lengthSeed } from "../vocabulary/terms.ts";
import { ns, x, xs } from "../vocabulary/variables.ts";
import { placeLine, sweepsEqualSized } from "./sweeps-equal-sized.ts";
import { fromLeft, fromRight, longer } from "../vocabulary/terms.ts";
import { lemma } from "../general/lemma.ts";

type Sizes = Stack<number>;

/** pieces = foldr lengthStep [0] */
export const pieces = named<(xs: Parens) => Sizes>("pieces", foldr(lengthStep, lengthSeed));

/** place = leftmostLongest · map head · scanr lengthStep [0] */
export const place = named<(xs: Parens) => Segment>("place", placeLine);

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

export const piecesNatural = lemma("pieces-natural", "Rules out pieces of negative length.", equation(natural(pieces(xs)), true), {
  on: xs,
  fuel: 3,
});
export const depthNatural = lemma("depth-natural", "Rules out a negative running sum.", equation(atLeast(depth(ns), 0), true), {
  on: ns,
});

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

export const rightSweep = lemma("right-sweep", "Relates the right sweep to the pieces.",
  equation(
    tuple(at(right), tuple(sum(right), rest(right))),
    tuple(length(xs), tuple(depth(pieces(xs)), minus(length(xs), total(pieces(xs))))),
  ),
  { on: xs, using: [depthNatural], fuel: 3 },
);

/** §6's segment starts here, unless a later one is longer. */
export const placeCons = lemma("place-cons", "Unfolds place by one character.",
  equation(
    place(cons(x, xs)),
    longer(atStart(head(pieces(cons(x, xs)))), shift(1, place(xs))),
  ),
  { on: xs, using: [[scanHead, { "(⊕)": lengthStep, e: lengthSeed, xs }]], closed: [lengthStep] },
);

export const rightBest = lemma("right-best", "Finds §6's segment from the right sweep.",
  equation(place(xs), longer(top(pieces(xs)), turned(right))),
  { on: xs,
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

export const leftSweep = lemma("left-sweep", "Lets the left sweep go a piece at a time.",
  equation(cuts(fromLeft(s, xs)), cuts(walk(s, pieces(xs))), atLeast(sum(s), 0)),
  { on: xs, fuel: 3 },
);

/** A sweep's best piece, or else what follows its last cut, in a text that ends at `end`. */
export const closed = named(
  "closed",
  ({ rest, best }: Sweep, end: number): Segment =>
    derived.longer(best, { start: rest, length: end - rest }),
);

const best = named("best", ({ best }: Sweep): Segment => best);

export const walkTop = lemma("walk-top", "Shows that the walk finds the best piece.",
  equation(
    closed(walk(s, ns), plus(at(s), total(ns))),
    longer(best(s), shift(at(s), top(ns))),
    and(equals(sum(s), 0), equals(rest(s), at(s))),
  ),
  { on: ns },
);

export const begin = constant("begin", derived.BEGIN);

export const sweepsPlace = lemma("sweeps-place", "Shows that the sweeps find §6's segment.", part(sweepsEqualSized, "place"), {
  using: [[leftSweep, { s: begin }], [walkTop, { s: begin }], rightSweep, rightBest, piecesNatural],
  fuel: 1,
});
