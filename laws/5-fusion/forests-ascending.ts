/**
 * forests-ascending: §5, a law
 *
 *     ascending (filtJust (map parseF (inits xs)))
 *
 * Tested with it:
 *
 *   at first   [[Nul]] ≠ [] ∧ ascending [[Nul]]
 *   kept       [Nul] : extend x tss ≠ [] ∧ ascending ([Nul] : extend x tss)
 *                if tss ≠ [] ∧ ascending tss
 *
 * Names that the paper does not have:
 *
 *   `ascending tss` says that no forest in tss has more trees than the one after
 *     it.
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { quadratic, steep } from "../general/effort.ts";
import { keeps } from "../general/fuse.ts";
import { equation, forAll, law, list } from "../kit/index.ts";
import { ascending, nonEmptyAscending, tss } from "../vocabulary/ascending.ts";
import { one } from "../vocabulary/stacks.ts";
import { forestsOfPrefixes, forestsStep } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { x, xs } from "../vocabulary/variables.ts";
import { fusionFiltJust } from "./fusion-filt-just.ts";

export const forestsAscending = law({
  id: "forests-ascending",
  section: "5",
  why: `If the last forest is a single tree, all of them are, and a '(' wipes out the whole list.
    That is the reset clause of step. The order is true of the seed and kept by each step, so it
    can serve as the invariant of the third fusion.`,
  uses: [fusionFiltJust],
  checks: [
    forAll(equation(ascending(forestsOfPrefixes(xs)), true), quadratic),
    ...keeps(forestsStep, list(one(Nul)), nonEmptyAscending, x, tss, steep(quadratic)),
  ],
});
