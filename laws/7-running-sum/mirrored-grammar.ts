/**
 * mirrored-grammar: §7, a law
 *
 *     inMirrored xs = balanced xs
 *
 * Names that the paper does not have:
 *
 *   `inMirrored xs` says that the grammar S → ε | S (S) derives xs. It tries
 *     every way to cut xs.
 *   `balanced xs` says that the specification's `parse` accepts xs.
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { Parens } from "../../spec/parens.ts";
import { derives, type Grammar, splits, wrapped } from "../1-specification/grammars.ts";
import { prParse } from "../1-specification/pr-parse.ts";
import { cubic } from "../general/effort.ts";
import { equation, forAll, law, named } from "../kit/index.ts";
import { balanced } from "../vocabulary/balance.ts";
import { xs } from "../vocabulary/variables.ts";

const statement = equation(named("inMirrored", inMirrored)(xs), balanced(xs));

/** `inMirrored xs` says that the grammar S → ε | S (S) derives xs. It tries every way to cut xs. */
function inMirrored(xs: Parens): boolean {
  const grammar: Grammar = (text, S) =>
    text === "" ||
    wrapped(text, S) || // here the first S is ε
    splits(text, text.length - 1, (a, b) => S(a) && wrapped(b, S));
  return derives(grammar, xs.join(""));
}

export const mirroredGrammar = law({
  id: "mirrored-grammar",
  section: "7",
  why: `§7 remarks that reading from the left would call for S → ε | S (S). That grammar cuts a string
    before its last outermost pair, where S → ε | (S) S cuts it after the first. So the trees differ,
    but the language is the same.`,
  uses: [prParse],
  checks: [forAll(statement, cubic)],
});
