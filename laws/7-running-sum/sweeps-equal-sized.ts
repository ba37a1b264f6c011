/**
 * sweeps-equal-sized: §7, a law
 *
 *     fst · maxBy snd · map head · scanr step [(Nul, 0)] = head · prF⁻¹ · swept
 *
 * Tested with it:
 *
 *   place      sweeps = leftmostLongest · map head · scanr lengthStep [0]
 *
 * `npm start` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 20,000. The
 * size of an input is its length, or roughly its number of parts if it is nested.
 * `npm run prove` proves the first statement by cases, using size-annotation,
 * swept-prints, inverse-tree, sweeps-place. The plan for that, which leads to any
 * lemmas, is in laws/7-running-sum/proofs.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import type { Segment } from "../../derived/sweeps.ts";
import * as derived from "../../derived/sweeps.ts";
import type { List } from "../../spec/list.ts";
import type { Parens } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { lengthStep, sizeFusion } from "../6-sizes/size-fusion.ts";
import { linear } from "../general/effort.ts";
import { map, scanr } from "../general/terms.ts";
import { compose, type Equation, equation, forAll, law, literal, named } from "../kit/index.ts";
import { sizedLine } from "../vocabulary/clauses.ts";
import { strings } from "../vocabulary/domains.ts";
import { head, one } from "../vocabulary/stacks.ts";
import { prFInverse, sweeps } from "../vocabulary/terms.ts";
import { mirror } from "./mirror.ts";
import { runningSum } from "./running-sum.ts";

const at = (): Equation<Parens, Tree> =>
  equation(sizedLine, compose(head<Tree>, prFInverse, swept));

/** The text of the segment that the sweeps find. */
export const swept = named("swept", (xs: Parens): Parens => {
  const { start, length } = sweeps(xs);
  return xs.slice(start).slice(0, length);
});

/** Of a list of lengths, one for each position: the leftmost greatest, and its position. */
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
