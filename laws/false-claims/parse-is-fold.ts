/**
 * parse-is-fold: §3, a false claim
 *
 *     parse is a right fold (in words)
 *
 * Refuted:
 *
 *   check      parse (x : xs) = parse (x : ys)
 *                if parse xs = parse ys
 *
 * For what is true instead, see parse-via-forest.ts.
 *
 * False.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { parseViaForest } from "../4-inversion/parse-via-forest.ts";
import { cons, equals, equation, falseClaim, forAll } from "../kit/index.ts";
import { parse } from "../vocabulary/terms.ts";
import { x, xs, ys } from "../vocabulary/variables.ts";

export const parseIsFold = falseClaim({
  id: "parse-is-fold",
  section: "3",
  statement: "parse is a right fold",
  why: `The paper rejects it. A fold sees only x and the result for the rest, and Nothing does not
    say whether the rest could still be completed.`,
  repair: {
    text: "parseF is a right fold, and parse is parseF followed by a test.",
    law: parseViaForest,
  },
  checks: [forAll(equation(parse(cons(x, xs)), parse(cons(x, ys)), equals(parse(xs), parse(ys))))],
});
