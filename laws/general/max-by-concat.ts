/**
 * max-by-concat: §2, a law
 *
 *     maxBy f · concat = maxBy f · map (maxBy f)
 *     provided: xss ≠ [] ∧ all (λxs → xs ≠ []) xss, of the input xss
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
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
