/**
 * max-by-concat: §2, a law
 *
 *     maxBy f · concat = maxBy f · map (maxBy f)
 *       provided xss ≠ [] ∧ all (λxs → xs ≠ []) xss, of the input xss
 *
 * `npm start` runs both sides of each equation on all inputs up to size 8, or as
 * far as 100,000 cases reach, and on random inputs up to about size 300. The size
 * of an input is its length, or roughly its number of parts if it is nested. `npm
 * run prove` proves the first statement by induction on its input, using
 * max-append, append-nil. The plan for that, which leads to any lemmas, is in
 * laws/general/proofs.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import type { List } from "../../spec/list.ts";
import {
  and,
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
import { all, concat, map, maxBy } from "./terms.ts";
import { f, keyed } from "./tying.ts";

const at = <A>(f: Stage<A, number>): Equation<List<List<A>>, A> =>
  equation(
    compose(maxBy(f), concat<A>),
    compose(maxBy(f), map(maxBy(f))),
    lambda([xss], and(differs(xss, nil), all(lambda([xs], differs(xs, nil)))(xss))),
  );

const { xs, xss } = anyType;

export const maxByConcat = law({
  id: "max-by-concat",
  section: "2",
  why: `The best of all is the best of each group's best, and concat is gone. An empty list has no
    best, hence the side condition. The test elements tie, so both sides must also break ties alike.`,
  uses: [maxByLeftmost],
  at,
  checks: [forAll(nonEmpty(listOf(nonEmpty(listOf(keyed)))), at(f), steep(USUAL_EFFORT))],
});
