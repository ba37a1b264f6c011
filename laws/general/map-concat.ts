/**
 * map-concat: §2, a law
 *
 *     map f · concat = concat · map (map f)
 *
 * `npm start` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 300. The size
 * of an input is its length, or roughly its number of parts if it is nested. `npm
 * run prove` proves the first statement by induction on its input, using
 * map-append. The plan for that, which leads to any lemmas, is in
 * laws/general/proofs.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import type { List } from "../../spec/list.ts";
import { compose, type Equation, equation, forAll, law, type Stage } from "../kit/index.ts";
import { f, listsOfLists } from "./free.ts";
import { concat, map } from "./terms.ts";

const at = <A, B>(f: Stage<A, B>): Equation<List<List<A>>, List<B>> =>
  equation(compose(map(f), concat<A>), compose(concat<B>, map(map(f))));

export const mapConcat = law({
  id: "map-concat",
  section: "2",
  why: `It moves a function inside a list of lists, and so moves concat one place to the left, on its
    way to vanishing.`,
  at,
  checks: [forAll(listsOfLists, at(f))],
});
