/**
 * iterative-size: §1, a law
 *
 *     sizeByLoop = size
 *
 * Names that the paper does not have:
 *
 *   `sizeByLoop` is `size`, written with a loop in place of recursion.
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import * as loops from "../../derived/print.ts";
import { quadratic } from "../general/effort.ts";
import { equation, forAll, law, named } from "../kit/index.ts";
import { size } from "../vocabulary/terms.ts";
import { trees } from "../vocabulary/trees.ts";
import { parsePr } from "./parse-pr.ts";

/** `sizeByLoop` is `size`, written with a loop in place of recursion. */
const statement = equation(named("sizeByLoop", loops.size), size);

export const iterativeSize = law({
  id: "iterative-size",
  section: "1",
  why: `The spec's size prints its tree, so a deep tree would overflow the stack. Everything outside
    spec/ measures with a loop instead, and this law lets it.`,
  uses: [parsePr],
  checks: [forAll(trees, statement, quadratic)],
});
