/**
 * foldr-id: §2, a law
 *
 *     foldr (:) [] = id
 *
 * `npm test` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 300. The size
 * of an input is its length, or roughly its number of parts if it is nested. `npm
 * run prove` proves the first statement by induction on its input. The plan for
 * that, which leads to any lemmas, is in laws/general/proofs.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import type { List } from "../../spec/list.ts";
import { type Equation, equation, forAll, id, law } from "../kit/index.ts";
import { lists } from "./free.ts";
import { cons, foldr, nil } from "./terms.ts";

const at = <A>(): Equation<List<A>, List<A>> => equation(foldr(cons<A>, nil<A>), id<List<A>>);

export const foldrId = law({
  id: "foldr-id",
  section: "2",
  why: "Any function of a list can be put in front of this fold, and then fused with it.",
  at,
  checks: [forAll(lists, at<string>())],
});
