/**
 * max-by-map: §5, a law
 *
 *     maxBy f · map g = g · maxBy (f · g)
 *       provided xs ≠ [], of the input xs
 *
 * `npm start` runs both sides of each equation on all inputs up to size 8, or as
 * far as 100,000 cases reach, and on random inputs up to about size 300. The size
 * of an input is its length, or roughly its number of parts if it is nested. `npm
 * run prove` proves the first statement by induction on its input. The plan for
 * that, which leads to any lemmas, is in laws/general/proofs.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import type { List } from "../../spec/list.ts";
import {
  compose,
  differs,
  type Equation,
  equation,
  forAll,
  lambda,
  law,
  listOf,
  nil,
  nonEmpty,
  type Stage,
  USUAL_EFFORT,
} from "../kit/index.ts";
import { steep } from "./effort.ts";
import { anyType } from "./free.ts";
import { maxByLeftmost } from "./max-by-leftmost.ts";
import { map, maxBy } from "./terms.ts";
import { f, g, keyed } from "./tying.ts";

const at = <A, B>(f: Stage<B, number>, g: Stage<A, B>): Equation<List<A>, B> =>
  equation(
    compose(maxBy(f), map(g)),
    compose(g, maxBy(compose(f, g))),
    lambda([xs], differs(xs, nil)),
  );

const { xs } = anyType;

export const maxByMap = law({
  id: "max-by-map",
  section: "5",
  why: "Choose first and convert afterwards, so that only the winner is converted.",
  uses: [maxByLeftmost],
  at,
  checks: [forAll(nonEmpty(listOf(keyed)), at(f, g), steep(USUAL_EFFORT))],
});
