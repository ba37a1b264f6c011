/**
 * forest-clauses: §3, a law
 *
 *     toList, fromList, replaceHead and parens = their clauses (in words)
 *
 * What is tested:
 *
 *   check      toList = its clauses (in words)
 *   check      fromList = its clauses (in words)
 *   check      toList · fromList = id
 *   check      replaceHead y (x : xs) = y : xs (in words)
 *   check      parens text = the characters of text (in words)
 *
 * Names that the paper does not have:
 *
 *   `toList ts` is the array that has the elements of the stack ts.
 *   `fromList xs` is the stack, or non-empty linked list, that has the elements
 *     of the array xs.
 *   `replaceHead y ts` is the stack ts with y in place of its first element.
 *   `parens` splits a text into characters, so "()" gives ["(", ")"]. It throws
 *     on any other character.
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { fromList, replaceHead, toList } from "../../derived/stack.ts";
import { parens } from "../../spec/parens.ts";
import { iterativePr } from "../1-specification/iterative-pr.ts";
import { agrees, awkward, effort } from "../general/list-clauses.ts";
import { compose, equation, forAll, id, law, listOf, named, nonEmpty } from "../kit/index.ts";
import { inWords } from "../kit/internal.ts";
import { texts } from "../vocabulary/domains.ts";
import * as clauses from "../vocabulary/recursive.ts";

const statement = "toList, fromList, replaceHead and parens = their clauses";

const asList = named("toList", toList<unknown>);
const asStack = named("fromList", fromList<unknown>);

export const forestClauses = law({
  id: "forest-clauses",
  section: "3",
  why: `Forests are listed with loops, and a proof by induction needs the clauses. So the
    proofs assume this law, which is only tested. Every later section builds its forests with
    these helpers, so they are tested first.`,
  uses: [iterativePr],
  statement,
  code: [toList, fromList, replaceHead, parens],
  checks: [
    forAll(
      nonEmpty(listOf(awkward)),
      {
        claim: "toList = its clauses",
        left: compose(asList, inWords("the stack of the list", clauses.fromList<unknown>)),
        right: (xs) => clauses.toList(clauses.fromList(xs)),
      },
      effort,
    ),
    agrees("fromList", fromList, clauses.fromList),
    forAll(nonEmpty(listOf(awkward)), equation(compose(asList, asStack), id), effort),
    forAll(
      nonEmpty(listOf(awkward)),
      {
        claim: "replaceHead y (x : xs) = y : xs",
        left: (xs) => replaceHead<unknown>("y", clauses.fromList(xs)),
        right: (xs) => clauses.fromList(["y", ...xs.slice(1)]),
      },
      effort,
    ),
    forAll(texts, {
      claim: "parens text = the characters of text",
      left: (text): readonly string[] => parens(text),
      right: (text) => [...text],
    }),
  ],
});
