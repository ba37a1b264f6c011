/**
 * forest-parsers: §4, a law
 *
 *     parseF and prF⁻¹ both invert prF, and fail on the same strings (in words)
 *
 * What is tested:
 *
 *   check      parseF (prF ts) = Just ts
 *   check      prF⁻¹ xs = ts
 *                if parseF xs = Just ts
 *   check      the error of prF⁻¹ = one just where parseF gives Nothing (in words)
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { linear } from "../general/effort.ts";
import { refusal } from "../general/refusal.ts";
import { Just } from "../general/terms.ts";
import { equation, forAll, law } from "../kit/index.ts";
import { fits } from "../kit/internal.ts";
import { strings } from "../vocabulary/domains.ts";
import { parseF, prF, prFInverse } from "../vocabulary/terms.ts";
import { ts, xs } from "../vocabulary/variables.ts";
import { converseDomain } from "./converse-domain.ts";

export const forestParsers = law({
  id: "forest-parsers",
  section: "4",
  statement: "parseF and prF⁻¹ both invert prF, and fail on the same strings",
  why: `§4 writes its parser twice. prF⁻¹ is the partial fold that the converse theorem gives, and
    parseF is the same fold with Nothing in place of an error.`,
  uses: [converseDomain],
  checks: [
    forAll(equation(parseF(prF(ts)), Just(ts)), linear),
    forAll(equation(prFInverse(xs), ts, fits(parseF(xs), Just(ts))), { ...linear, runs: 50 }),
    forAll(strings, {
      claim: "the error of prF⁻¹ = one just where parseF gives Nothing",
      left: (xs) => refusal(() => prFInverse(xs)),
      right: (xs) => (parseF(xs).tag === "Just" ? "no refusal" : "not left-partially balanced"),
    }),
  ],
});
