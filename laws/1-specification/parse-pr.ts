/**
 * parse-pr: §1, a law
 *
 *     parse (pr t) = Just t
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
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
