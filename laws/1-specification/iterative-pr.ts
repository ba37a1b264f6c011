/**
 * iterative-pr: §1, a law
 *
 *     prByLoop = pr
 *
 * Tested with it:
 *
 *   also       sizeByLoop = size
 *
 * `npm start` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 2,000. The
 * size of an input is its length, or roughly its number of parts if it is nested.
 * The law is tested, and not proved.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import * as loops from "../../derived/print.ts";
import * as spec from "../../spec/tree.ts";
import { quadratic } from "../general/effort.ts";
import { equation, forAll, law, named } from "../kit/index.ts";
import { size } from "../vocabulary/terms.ts";
import { trees } from "../vocabulary/trees.ts";
import { parsePr } from "./parse-pr.ts";

export const iterativePr = law({
  id: "iterative-pr",
  section: "1",
  why: `The spec's pr recurses, so a deep tree would overflow the stack. Everything outside spec/
    prints and measures with loops instead, and this law lets it.`,
  uses: [parsePr],
  checks: [
    forAll(trees, equation(named("prByLoop", loops.pr), named("pr", spec.pr)), quadratic),
    forAll(trees, equation(named("sizeByLoop", loops.size), size), quadratic),
  ],
});
