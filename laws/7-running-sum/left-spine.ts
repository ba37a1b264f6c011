/**
 * left-spine: §7, a law
 *
 *     parse (completed xs) = Just (roll ts)
 *     provided: parseF xs = Just ts
 *
 * Names that the paper does not have:
 *
 *   `completed xs` is xs with "(" put in front until it has as many "(" as ")".
 *   `roll ts` hangs the trees of the forest ts along a left spine. For example,
 *     [t, u, v] gives Bin (Bin t u) v.
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { Forest } from "../../derived/forest.ts";
import { toList } from "../../derived/stack.ts";
import { Bin, type Tree } from "../../spec/tree.ts";
import { parseViaForest } from "../4-inversion/parse-via-forest.ts";
import { Just } from "../general/terms.ts";
import { equation, forAll, law, named } from "../kit/index.ts";
import { fits } from "../kit/internal.ts";
import { completed } from "../vocabulary/balance.ts";
import { parse, parseF } from "../vocabulary/terms.ts";
import { ts, xs } from "../vocabulary/variables.ts";

const statement = equation(
  parse(completed(xs)),
  Just(named("roll", roll)(ts)),
  fits(parseF(xs), Just(ts)),
);

/** `roll ts` hangs the trees of the forest ts along a left spine. For example, [t, u, v] gives Bin (Bin t u) v. */
function roll(ts: Forest): Tree {
  return toList(ts).reduce((spine, t) => Bin(spine, t));
}

export const leftSpine = law({
  id: "left-spine",
  section: "7",
  why: `§7 remarks that the trees of a forest are those along the left spine of the final tree, which
    is the tree that results once the missing '(' have been read. For example, ")())" has the forest
    [Nul, Bin Nul Nul, Nul], and "(()())" parses to Bin (Bin Nul (Bin Nul Nul)) Nul. The left side is
    the spec's own parse, which knows nothing of forests.`,
  uses: [parseViaForest],
  checks: [forAll(statement)],
});
