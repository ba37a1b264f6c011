/**
 * map-concat: §2, a law
 *
 *     map f · concat = concat · map (map f)
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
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
