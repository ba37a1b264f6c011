import {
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
import { key, keyed, tying } from "./free.ts";
import { atMost } from "./numbers.ts";
import { refusal } from "./refusal.ts";
import { all, filter, head, maxBy } from "./terms.ts";

const { x, y } = tying;
const xs = variable("xs", nonEmpty(listOf(keyed)));
const isGreatest = lambda([x], all(lambda([y], atMost(key(y), key(x))))(xs));

export const maxByLeftmost = law({
  id: "max-by-leftmost",
  section: "1",
  why: `Two programs can be compared on whole results only once it is settled which maximum maxBy
    picks. If they share maxBy, comparing them would never notice a change in it. This law does.`,
  code: ["spec/list.ts"],
  checks: [
    forAll(equation(maxBy(key)(xs), head(filter(isGreatest)(xs))), {
      ...steep(USUAL_EFFORT),
      size: 150,
    }),
    fact(
      "maxBy f [] is an error",
      () => refusal(() => maxBy(key)([])),
      () => "the list is empty",
    ),
  ],
});
