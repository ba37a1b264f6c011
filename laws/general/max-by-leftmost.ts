import { maxBy } from "../../spec/list.ts";
import { fact, forAll, law, listOf, nonEmpty, USUAL_EFFORT } from "../kit/index.ts";
import { steep } from "./effort.ts";
import { key, keyed } from "./free.ts";
import { refusal } from "./refusal.ts";

export const maxByLeftmost = law({
  id: "max-by-leftmost",
  section: "1",
  why: `The paper does not say which maximum maxBy picks, but whole trees can be compared only once
    that is settled. The spec and the derived programs share maxBy, so comparing them would never
    notice a change in it. This law does.`,
  code: ["spec/list.ts"],
  checks: [
    forAll(
      nonEmpty(listOf(keyed)),
      {
        claim: "maxBy f xs = the first x in xs that nothing in xs exceeds",
        left: (xs): string | undefined => maxBy(key, xs),
        right: (xs) => xs.find((x) => xs.every((y) => key(y) <= key(x))),
      },
      steep(USUAL_EFFORT),
    ),
    fact(
      "maxBy f [] is an error",
      () => refusal(() => maxBy(key, [])),
      () => "the list is empty",
    ),
  ],
});
