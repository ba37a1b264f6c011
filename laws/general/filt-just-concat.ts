/**
 * filt-just-concat: §2, a law
 *
 *     filtJust · concat = concat · map filtJust
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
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
import { typedAs } from "../kit/internal.ts";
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
