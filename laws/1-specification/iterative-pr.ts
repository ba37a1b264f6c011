/**
 * iterative-pr: §1, a law
 *
 *     prByLoop = pr
 *
 * Names that the paper does not have:
 *
 *   `prByLoop` is `pr`, written with a loop in place of recursion.
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import * as loops from "../../derived/print.ts";
import * as spec from "../../spec/tree.ts";
import { quadratic } from "../general/effort.ts";
import { equation, forAll, law, named } from "../kit/index.ts";
import { trees } from "../vocabulary/trees.ts";
import { parsePr } from "./parse-pr.ts";

/** `prByLoop` is `pr`, written with a loop in place of recursion. */
const statement = equation(named("prByLoop", loops.pr), named("pr", spec.pr));

export const iterativePr = law({
  id: "iterative-pr",
  section: "1",
  why: `The spec's pr recurses, so a deep tree would overflow the stack. Everything outside spec/
    prints with a loop instead, and this law lets it.`,
  uses: [parsePr],
  checks: [forAll(trees, statement, quadratic)],
});
