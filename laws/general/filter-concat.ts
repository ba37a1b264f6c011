/**
 * filter-concat: §2, a law
 *
 *     filter p · concat = concat · map (filter p)
 *
 * `npm test` runs both sides of each equation on all inputs up to size 8, or as
 * far as 100,000 cases reach, and on random inputs up to about size 300. The size
 * of an input is its length, or roughly its number of parts if it is nested. `npm
 * run prove` proves the first statement by induction on its input, using
 * filter-append. The plan for that, which leads to any lemmas, is in
 * laws/general/proofs.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import type { List } from "../../spec/list.ts";
import {
  compose,
  type Equation,
  equation,
  forAll,
  law,
  listOf,
  type Stage,
  USUAL_EFFORT,
} from "../kit/index.ts";
import { steep } from "./effort.ts";
import { concat, filter, map } from "./terms.ts";
import { keyed, p } from "./tying.ts";

const at = <A>(p: Stage<A, boolean>): Equation<List<List<A>>, List<A>> =>
  equation(compose(filter(p), concat<A>), compose(concat<A>, map(filter(p))));

export const filterConcat = law({
  id: "filter-concat",
  section: "2",
  why: "Filter promotion: a filter can be applied to each list before they are joined.",
  at,
  checks: [forAll(listOf(listOf(keyed)), at(p), steep(USUAL_EFFORT))],
});
