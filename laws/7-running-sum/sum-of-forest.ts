/**
 * sum-of-forest: §7, a law
 *
 *     foldr (λx n → if x = '(' then n − 1 else n + 1) 0 (prF ts) = length ts − 1
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { forestRange } from "../3-forests/forest-range.ts";
import { linear } from "../general/effort.ts";
import { minus, plus } from "../general/numbers.ts";
import { foldr } from "../general/terms.ts";
import { equals, equation, forAll, ifThenElse, lambda, law, literal } from "../kit/index.ts";
import { length } from "../vocabulary/stacks.ts";
import { prF } from "../vocabulary/terms.ts";
import { n, ts, x } from "../vocabulary/variables.ts";

const statement = equation(
  foldr(
    lambda([x, n], ifThenElse(equals(x, "("), minus(n, 1), plus(n, 1))),
    literal<number>(0),
  )(prF(ts)),
  minus(length(ts), 1),
);

export const sumOfForest = law({
  id: "sum-of-forest",
  section: "7",
  why: `Count '(' as −1 and ')' as +1. The text of a tree adds up to 0, so what is left counts the ')'
    between the trees. A counter can therefore stand in for the length of the forest.`,
  uses: [forestRange],
  checks: [forAll(statement, linear)],
});
