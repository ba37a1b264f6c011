/**
 * parse-pr: §1, a law
 *
 *     parse (pr t) = Just t
 *
 * `npm start` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 2,000. The
 * size of an input is its length, or roughly its number of parts if it is nested.
 * The law is tested, and not proved.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import { quadratic } from "../general/effort.ts";
import { Just } from "../general/terms.ts";
import { equation, forAll, law } from "../kit/index.ts";
import { parse, pr } from "../vocabulary/terms.ts";
import { t } from "../vocabulary/variables.ts";

export const parsePr = law({
  id: "parse-pr",
  section: "1",
  why: `Parsing undoes printing. So no two trees print alike, which is what it means for the grammar
    to be unambiguous, and every balanced string has a parse.`,
  checks: [forAll(equation(parse(pr(t)), Just(t)), quadratic)],
});
