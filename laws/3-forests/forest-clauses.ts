/**
 * forest-clauses: §3, a law
 *
 *     toList, fromList and parens = their clauses (in words)
 *
 * What is tested:
 *
 *   check      toList = its clauses (in words)
 *   check      fromList = its clauses (in words)
 *   check      parens text = the characters of text (in words)
 *
 * Names that the paper does not have:
 *
 *   `toList ts` is the array that has the elements of the stack ts.
 *   `fromList xs` is the stack, or non-empty linked list, that has the elements
 *     of the array xs.
 *   `parens` splits a text into characters, so "()" gives ["(", ")"]. It throws
 *     on any other character.
 *
 * Tested, not proved. See docs/reading-a-law.md. `npm run docs` writes this comment.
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
