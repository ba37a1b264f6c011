/**
 * mirror: §7, a law
 *
 *     lbslFromLeft = lbslSized
 *
 * Names that the paper does not have:
 *
 *   `lbslFromLeft` is `lbsl` for S → ε | S (S). It reads from the left: "("
 *     shifts, and ")" reduces or resets.
 *   `lbslSized` is the `lbsl` of §6, which keeps only sizes.
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { cons, one, replaceHead } from "../../derived/stack.ts";
import type { Parens } from "../../spec/parens.ts";
import { sizeFusion } from "../6-sizes/size-fusion.ts";
import { linear } from "../general/effort.ts";
import { equation, forAll, law, named } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { lbslSized } from "../vocabulary/terms.ts";

export const mirror = law({
  id: "mirror",
  section: "7",
  why: `The derivation reads from the right only because its grammar recurses on the right. With the
    mirrored grammar everything mirrors, and the length is the same. The shipped program sweeps
    both ways.`,
  uses: [sizeFusion],
  checks: [forAll(strings, equation(named("lbslFromLeft", lbslFromLeft), lbslSized), linear)],
});

/** `lbslFromLeft` is `lbsl` for S → ε | S (S). It reads from the left: "(" shifts, and ")" reduces or resets. */
function lbslFromLeft(xs: Parens): number {
  let sizes = one(0);
  let best = 0;
  for (const x of xs) {
    if (x === "(") sizes = cons(0, sizes);
    else if (sizes.tag === "One") sizes = one(0);
    else sizes = replaceHead(sizes.tail.head + 1 + sizes.head + 1, sizes.tail);
    best = Math.max(best, sizes.head);
  }
  return best;
}
