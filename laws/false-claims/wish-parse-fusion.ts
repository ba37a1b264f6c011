/**
 * wish-parse-fusion: §2, a false claim
 *
 *     some g′ has g′ x (map parse xss) = map (parse · (x:)) xss (in words)
 *
 * Refuted:
 *
 *   check      map (parse · (x:)) xss = map (parse · (x:)) yss
 *                if map parse xss = map parse yss
 *
 * For what is true instead, see fusion-parse-forest.ts.
 *
 * False.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { fusionParseForest } from "../5-fusion/fusion-parse-forest.ts";
import { steep } from "../general/effort.ts";
import { map } from "../general/terms.ts";
import { compose, cons, equals, equation, falseClaim, forAll, USUAL_EFFORT } from "../kit/index.ts";
import { parse } from "../vocabulary/terms.ts";
import { x, xss, yss } from "../vocabulary/variables.ts";

export const wishParseFusion = falseClaim({
  id: "wish-parse-fusion",
  section: "2",
  statement: "some g′ has g′ x (map parse xss) = map (parse · (x:)) xss",
  why: `The paper wishes for this g′, and rejects it. A function must give equal results on equal
    arguments, so a refutation takes two lists that parse alike, and differ once x is put in front.`,
  repair: {
    text: "Parse to forests, which remember the unmatched ')'. Then the fusion goes through.",
    law: fusionParseForest,
  },
  checks: [
    forAll(
      equation(
        map(compose(parse, cons(x)))(xss),
        map(compose(parse, cons(x)))(yss),
        equals(map(parse)(xss), map(parse)(yss)),
      ),
      steep(USUAL_EFFORT),
    ),
  ],
});
