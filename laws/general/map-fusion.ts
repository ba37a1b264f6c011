/**
 * map-fusion: §2, a law
 *
 *     map f · map g = map (f · g)
 *
 * `npm start` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 300. The size
 * of an input is its length, or roughly its number of parts if it is nested. `npm
 * run prove` proves the first statement by induction on its input. The plan for
 * that, which leads to any lemmas, is in laws/general/proofs.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import type { List } from "../../spec/list.ts";
import { compose, type Equation, equation, forAll, law, type Stage } from "../kit/index.ts";
import { f, g, lists } from "./free.ts";
import { map } from "./terms.ts";

const at = <A, B, C>(f: Stage<B, C>, g: Stage<A, B>): Equation<List<A>, List<C>> =>
  equation(compose(map(f), map(g)), map(compose(f, g)));

export const mapFusion = law({
  id: "map-fusion",
  section: "2",
  why: "Two passes over a list become one, or one becomes two.",
  at,
  checks: [forAll(lists, at(f, g))],
});
