/**
 * max-by-map: §5, a law
 *
 *     maxBy f · map g = g · maxBy (f · g)
 *     provided: xs ≠ [], of the input xs
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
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
