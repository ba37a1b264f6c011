/**
 * map-fusion: §2, a law
 *
 *     map f · map g = map (f · g)
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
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
