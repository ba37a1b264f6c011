/**
 * tuned-exports: §7, a law
 *
 *     the tuned longestSegment and parse
 *       = the functions that they replace (in words)
 *
 * What is tested:
 *
 *   check      longestSegment = sweeps
 *   check      parseTuned = parse
 *
 * Names that the paper does not have:
 *
 *   `longestSegment` gives the `start` and `length` of the leftmost longest
 *     balanced segment: 0 and 0 if there is none.
 *   `sweeps xs` is the start and length of the leftmost longest balanced
 *     segment, by a running sum from each end.
 *   `parseTuned` is the `parse` that the package exports.
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import * as tuned from "../../derived/tuned/programs.ts";
import * as segment from "../../derived/tuned/segment.ts";
import type { Parens } from "../../spec/parens.ts";
import { linear, quadratic } from "../general/effort.ts";
import { equation, forAll, law, named } from "../kit/index.ts";
import { nearlyBalanced, strings } from "../vocabulary/domains.ts";
import { parse, sweeps } from "../vocabulary/terms.ts";
import { tunedEqualsSized } from "./tuned-equals-sized.ts";

const statement = "the tuned longestSegment and parse = the functions that they replace";

const longestSegment = named("longestSegment", (xs: Parens) => segment.longestSegment(xs.join("")));

/** `parseTuned` is the `parse` that the package exports. */
const parseTuned = named("parseTuned", (xs: Parens) => tuned.parse(xs.join("")));

export const tunedExports = law({
  id: "tuned-exports",
  section: "7",
  statement,
  why: `Besides lbs and lbsl, the package exports the place of the segment and a parser. Both are
    built on the tuned sweeps, and a comparison of the trees that lbs gives would not test them.`,
  uses: [tunedEqualsSized],
  checks: [
    forAll(strings, equation(longestSegment, sweeps), linear),
    forAll(nearlyBalanced, equation(parseTuned, parse), quadratic),
  ],
});
