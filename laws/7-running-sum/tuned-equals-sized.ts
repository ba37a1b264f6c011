/**
 * tuned-equals-sized: §7, a law
 *
 *     head · prF⁻¹ · swept = lbsTuned
 *
 * Names that the paper does not have:
 *
 *   `swept xs` is the text of the longest balanced segment. It is found with
 *     §7's running sum, taken once from each end.
 *   `lbsTuned` is the `lbs` that the package exports: §7's running sum, tuned
 *     for speed.
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { Parens } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { linear } from "../general/effort.ts";
import { compose, type Equation, equation, forAll, law } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { head } from "../vocabulary/stacks.ts";
import { lbsTuned, prFInverse } from "../vocabulary/terms.ts";
import { blockBoundaries } from "./block-boundaries.ts";
import { sweepsEqualSized, swept } from "./sweeps-equal-sized.ts";

const at = (): Equation<Parens, Tree> => equation(compose(head<Tree>, prFInverse, swept), lbsTuned);

export const tunedEqualsSized = law({
  id: "tuned-equals-sized",
  section: "7",
  why: `The last link, and the only one that is not proved. The program that the package exports
    is the two sweeps, tuned. Four things are left to tests: that a block does what eight steps do,
    the early stop, the packing, and building the tree.`,
  uses: [sweepsEqualSized, blockBoundaries],
  at,
  checks: [forAll(strings, at(), linear)],
});
