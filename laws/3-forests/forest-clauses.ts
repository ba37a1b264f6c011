/**
 * forest-clauses: §3, a law
 *
 *     toList, fromList and parens = their clauses (in words)
 *
 * Tested with it:
 *
 *   also       toList = its clauses (in words)
 *   also       fromList = its clauses (in words)
 *   also       parens text = the characters of text (in words)
 *
 * `npm start` runs both sides of each equation on all inputs up to size 4–12, or
 * as far as 100,000 cases reach, and on random inputs up to about size 100–300.
 * The size of an input is its length, or roughly its number of parts if it is
 * nested. The law is tested, and not proved.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import { fromList, toList } from "../../derived/stack.ts";
import { parens } from "../../spec/parens.ts";
import { iterativePr } from "../1-specification/iterative-pr.ts";
import { agrees, awkward, effort } from "../general/list-clauses.ts";
import { forAll, law, listOf, nonEmpty } from "../kit/index.ts";
import { texts } from "../vocabulary/domains.ts";
import * as clauses from "../vocabulary/recursive.ts";

export const forestClauses = law({
  id: "forest-clauses",
  section: "3",
  why: `Forests are listed with loops, and a proof by induction needs the clauses. So the
    proofs assume this law, which is only tested.`,
  uses: [iterativePr],
  statement: "toList, fromList and parens = their clauses",
  code: [toList, fromList, parens],
  checks: [
    forAll(
      nonEmpty(listOf(awkward)),
      {
        claim: "toList = its clauses",
        left: (xs) => toList(clauses.fromList(xs)),
        right: (xs) => clauses.toList(clauses.fromList(xs)),
      },
      effort,
    ),
    agrees("fromList", fromList, clauses.fromList),
    forAll(texts, {
      claim: "parens text = the characters of text",
      left: (text): readonly string[] => parens(text),
      right: (text) => [...text],
    }),
  ],
});
