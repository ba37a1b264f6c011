/**
 * foldr-id: §2, a law
 *
 *     foldr (:) [] = id
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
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
