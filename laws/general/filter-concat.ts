/**
 * filter-concat: §2, a law
 *
 *     filter p · concat = concat · map (filter p)
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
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
