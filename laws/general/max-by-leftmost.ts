/**
 * max-by-leftmost: §1, a law
 *
 *     maxBy f xs = head (filter (λx → all (λy → f y ≤ f x) xs) xs)
 *
 * Tested with it:
 *
 *   also       the error of maxBy f [] = "the list is empty" (in words)
 *
 * `npm start` runs both sides of each equation on all inputs up to size 8, or as
 * far as 100,000 cases reach, and on random inputs up to about size 150. The size
 * of an input is its length, or roughly its number of parts if it is nested. The
 * law is tested, and not proved.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import type { List } from "../../spec/list.ts";
import type { Pointwise } from "../kit/checks/equation.ts";
import {
  type Expression,
  equation,
  fact,
  forAll,
  lambda,
  law,
  listOf,
  nonEmpty,
  USUAL_EFFORT,
  variable,
} from "../kit/index.ts";
import { steep } from "./effort.ts";
import { atMost } from "./numbers.ts";
import { refusal } from "./refusal.ts";
import { all, filter, head, maxBy } from "./terms.ts";
import { f, keyed, x, y } from "./tying.ts";

const statement = (xs: Expression<List<string>>): Pointwise =>
  equation(maxBy(f)(xs), head(filter(lambda([x], all(lambda([y], atMost(f(y), f(x))))(xs)))(xs)));

export const maxByLeftmost = law({
  id: "max-by-leftmost",
  section: "1",
  why: `Two programs can be compared on whole results only once it is settled which maximum maxBy
    picks. If they share maxBy, comparing them would never notice a change in it. This law does.`,
  checks: [
    forAll(statement(variable("xs", nonEmpty(listOf(keyed)))), {
      ...steep(USUAL_EFFORT),
      size: 150,
    }),
    fact(
      'the error of maxBy f [] = "the list is empty"',
      () => refusal(() => maxBy(f)([])),
      () => "the list is empty",
    ),
  ],
});
