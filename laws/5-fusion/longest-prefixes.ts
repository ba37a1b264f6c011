/**
 * longest-prefixes: §5, a law
 *
 *     the last forest is the longest prefix that parses, and its head the
 *       longest balanced one (in words)
 *
 * What is tested:
 *
 *   check      prF (last (filtJust (map parseF (inits xs))))
 *                = longestPrefix leftPartiallyBalanced xs
 *   check      pr (head (last (filtJust (map parseF (inits xs)))))
 *                = longestPrefix balanced xs
 *
 * Names that the paper does not have:
 *
 *   `balanced xs` says that the specification's `parse` accepts xs.
 *   `longestPrefix p xs` is the longest prefix of xs of which p holds.
 *   `leftPartiallyBalanced xs` says that some parentheses put in front of xs
 *     make it balanced (§3).
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { Parens } from "../../spec/parens.ts";
import { quadratic } from "../general/effort.ts";
import { filtJust, inits, last, map } from "../general/terms.ts";
import { combinator, equation, forAll, law } from "../kit/index.ts";
import { balanced, leftPartiallyBalanced } from "../vocabulary/balance.ts";
import { head } from "../vocabulary/stacks.ts";
import { parseF, pr, prF } from "../vocabulary/terms.ts";
import { xs } from "../vocabulary/variables.ts";
import { lastHead } from "./last-head.ts";

const statement =
  "the last forest is the longest prefix that parses, and its head the longest balanced one";

/** `longestPrefix p xs` is the longest prefix of xs of which p holds. */
const longestPrefix = combinator(
  "longestPrefix",
  (passes: (xs: Parens) => boolean) =>
    (xs: Parens): Parens =>
      inits(xs).findLast((ys) => passes(ys)) ?? [],
);

export const longestPrefixes = law({
  id: "longest-prefixes",
  section: "5",
  statement,
  why: `This is last-head in terms of text. For "())()(", the last forest prints as "())()" and its
    head as "()". The right sides use only the spec's parse, and know nothing of forests.`,
  uses: [lastHead],
  checks: [
    forAll(
      equation(
        prF(last(filtJust(map(parseF)(inits(xs))))),
        longestPrefix(leftPartiallyBalanced)(xs),
      ),
      quadratic,
    ),
    forAll(
      equation(pr(head(last(filtJust(map(parseF)(inits(xs)))))), longestPrefix(balanced)(xs)),
      quadratic,
    ),
  ],
});
