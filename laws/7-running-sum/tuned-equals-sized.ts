/**
 * tuned-equals-sized: §7, a law
 *
 *     head · prF⁻¹ · swept = lbsTuned
 *
 * Tested with it:
 *
 *   also       longestSegment = sweeps
 *   also       parseTuned = parse
 *
 * `npm start` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 2,000–20,000.
 * The size of an input is its length, or roughly its number of parts if it is
 * nested. The law is tested, and not proved.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import * as tuned from "../../derived/tuned/programs.ts";
import * as segment from "../../derived/tuned/segment.ts";
import type { Parens } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { linear, quadratic } from "../general/effort.ts";
import { compose, type Equation, equation, forAll, law, named } from "../kit/index.ts";
import { nearlyBalanced, strings } from "../vocabulary/domains.ts";
import { head } from "../vocabulary/stacks.ts";
import { lbsTuned, parse, prFInverse, sweeps } from "../vocabulary/terms.ts";
import { blockBoundaries } from "./block-boundaries.ts";
import { sweepsEqualSized, swept } from "./sweeps-equal-sized.ts";

const at = (): Equation<Parens, Tree> => equation(compose(head<Tree>, prFInverse, swept), lbsTuned);

const longestSegment = named("longestSegment", (xs: Parens) => segment.longestSegment(xs.join("")));
const parseTuned = named("parseTuned", (xs: Parens) => tuned.parse(xs.join("")));

export const tunedEqualsSized = law({
  id: "tuned-equals-sized",
  section: "7",
  why: `The last link, and the only one that is not proved. The program that the package exports
    is the two sweeps, tuned. Four things are left to tests: that a block does what eight steps do,
    the early stop, the packing, and building the tree.`,
  uses: [sweepsEqualSized, blockBoundaries],
  at,
  checks: [
    forAll(strings, at(), linear),
    forAll(strings, equation(longestSegment, sweeps), linear),
    forAll(nearlyBalanced, equation(parseTuned, parse), quadratic),
  ],
});
