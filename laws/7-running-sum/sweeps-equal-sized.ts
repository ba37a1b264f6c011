/**
 * sweeps-equal-sized: §7, a law
 *
 *     fst · maxBy snd · map head · scanr step [(Nul, 0)] = head · prF⁻¹ · swept
 *
 * Tested with it:
 *
 *   place      sweeps = leftmostLongest · map head · scanr lengthStep [0]
 *
 * Names that the paper does not have:
 *
 *   `swept xs` is the text of the longest balanced segment. It is found with
 *     §7's running sum, taken once from each end.
 *   `sweeps xs` is the start and length of the leftmost longest balanced
 *     segment, by a running sum from each end.
 *   `leftmostLongest ns` is the position and the value of the first greatest
 *     length in ns.
 *   `lengthStep` is the `step` of §6 that works on sizes alone.
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { Sized } from "../../derived/sized.ts";
import type { Segment } from "../../derived/sweeps.ts";
import * as derived from "../../derived/sweeps.ts";
import type { List } from "../../spec/list.ts";
import type { Parens } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { lengthStep, sizeFusion } from "../6-sizes/size-fusion.ts";
import { linear } from "../general/effort.ts";
import { map, maxBy, scanr } from "../general/terms.ts";
import { compose, type Equation, equation, forAll, law, literal, named } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { head, one } from "../vocabulary/stacks.ts";
import { fst, prFInverse, sizedStep, snd, sweeps, withSize } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { mirror } from "./mirror.ts";
import { runningSum } from "./running-sum.ts";

const at = (): Equation<Parens, Tree> =>
  equation(
    compose(fst, maxBy(snd), map(head<Sized>), scanr(sizedStep, one(withSize(Nul, 0)))),
    compose(head<Tree>, prFInverse, swept),
  );

/** `swept xs` is the text of the longest balanced segment. It is found with §7's running sum, taken once from each end. */
export const swept = named("swept", (xs: Parens): Parens => {
  const { start, length } = sweeps(xs);
  return xs.slice(start).slice(0, length);
});

/** `leftmostLongest ns` is the position and the value of the first greatest length in ns. */
export const leftmostLongest = named(
  "leftmostLongest",
  (lengths: List<number>): Segment =>
    lengths.reduceRight(
      (best, length) =>
        derived.longer({ start: 0, length }, { start: best.start + 1, length: best.length }),
      { start: 0, length: 0 },
    ),
);

/** Where §6's segment is: the scan gives the length of the best prefix of each suffix. */
const placeLine = compose(
  leftmostLongest,
  map(head<number>),
  scanr(lengthStep, one(literal<number>(0))),
);

export const sweepsEqualSized = law({
  id: "sweeps-equal-sized",
  section: "7",
  why: `The remark of §7, carried out: two sweeps with a running sum find where the segment is, and
    only then is its tree built. It is the very segment of §6, with the same start, so ties go the
    same way.`,
  uses: [sizeFusion, runningSum, mirror],
  at,
  checks: [
    forAll(strings, at(), linear),
    { ...forAll(strings, equation(sweeps, placeLine), linear), role: "place" },
  ],
});
