/**
 * max-by-leftmost: §1, a law
 *
 *     maxBy f xs = head (filter (λx → all (λy → f y ≤ f x) xs) xs)
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { List } from "../../spec/list.ts";
import {
  type Expression,
  equation,
  forAll,
  lambda,
  law,
  listOf,
  nonEmpty,
  type Pointwise,
  USUAL_EFFORT,
  variable,
} from "../kit/index.ts";
import { steep } from "./effort.ts";
import { atMost } from "./numbers.ts";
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
  ],
});
