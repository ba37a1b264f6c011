/**
 * filt-just-concat: §2, a law
 *
 *     filtJust · concat = concat · map filtJust
 *
 * `npm start` runs both sides of each equation on all inputs up to size 8, or as
 * far as 100,000 cases reach, and on random inputs up to about size 300. The size
 * of an input is its length, or roughly its number of parts if it is nested. `npm
 * run prove` proves the first statement by induction on its input, using
 * filt-just-append. The plan for that, which leads to any lemmas, is in
 * laws/general/proofs.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import type { List } from "../../spec/list.ts";
import { Just, type Maybe, Nothing } from "../../spec/maybe.ts";
import {
  choice,
  compose,
  type Equation,
  equation,
  forAll,
  image,
  law,
  listOf,
  USUAL_EFFORT,
} from "../kit/index.ts";
import { typedAs } from "../kit/values/domain.ts";
import { steep } from "./effort.ts";
import { maybes } from "./free.ts";
import { concat, filtJust, map } from "./terms.ts";

const at = <A>(): Equation<List<List<Maybe<A>>>, List<A>> =>
  equation(compose(filtJust<A>, concat<Maybe<A>>), compose(concat<A>, map(filtJust<A>)));

/** Every pattern of Just and Nothing, with distinct elements. */
const partialLists = typedAs(
  listOf(listOf(maybes)),
  image(
    listOf(listOf(choice([true, false]))),
    (rows) => rows.map((row, i) => row.map((just, j) => (just ? Just(`x${i}.${j}`) : Nothing))),
    (rows) => rows.length + rows.flat().length,
  ),
);

export const filtJustConcat = law({
  id: "filt-just-concat",
  section: "2",
  why: `Failures can be dropped list by list, in place of all at once. It moves concat one place to
    the left.`,
  at,
  checks: [forAll(partialLists, at<string>(), steep(USUAL_EFFORT))],
});
