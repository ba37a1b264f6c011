/**
 * mirror: §7, a law
 *
 *     lbslFromLeft = lbsl
 *
 * `npm start` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 20,000. The
 * size of an input is its length, or roughly its number of parts if it is nested.
 * The law is tested, and not proved.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import { cons, one, replaceHead } from "../../derived/stack.ts";
import type { Parens } from "../../spec/parens.ts";
import { sizeFusion } from "../6-sizes/size-fusion.ts";
import { linear } from "../general/effort.ts";
import { equation, forAll, law, named } from "../kit/index.ts";
import { strings } from "../vocabulary/domains.ts";
import { lbslBySizes } from "../vocabulary/terms.ts";

export const mirror = law({
  id: "mirror",
  section: "7",
  why: `The derivation reads from the right only because its grammar recurses on the right. With the
    mirrored grammar everything mirrors, and the length is the same. The shipped program sweeps
    both ways.`,
  uses: [sizeFusion],
  checks: [forAll(strings, equation(named("lbslFromLeft", lbslFromLeft), lbslBySizes), linear)],
});

/** lbsl for S → ε | S (S): read from the left, "(" shifts, and ")" reduces or resets. */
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
