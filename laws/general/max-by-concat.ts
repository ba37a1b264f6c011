import type { List } from "../../spec/list.ts";
import {
  compose,
  type Equation,
  equation,
  forAll,
  law,
  listOf,
  nonEmpty,
  type Stage,
  USUAL_EFFORT,
} from "../kit/index.ts";
import { steep } from "./effort.ts";
import { key, keyed } from "./free.ts";
import { maxByLeftmost } from "./max-by-leftmost.ts";
import { concat, map, maxBy } from "./terms.ts";

const at = <A>(f: Stage<A, number>): Equation<List<List<A>>, A> =>
  equation(compose(maxBy(f), concat<A>), compose(maxBy(f), map(maxBy(f))), {
    text: "the outer list and each inner list are non-empty",
    holds: (xss) => xss.length > 0 && xss.every((xs) => xs.length > 0),
  });

export const maxByConcat = law({
  id: "max-by-concat",
  section: "2",
  why: `The best of all is the best of each group's best, and concat is gone. The side condition
    holds in §2 because every suffix has the empty prefix, which parses. The test elements tie, so
    both sides must also break ties alike.`,
  uses: [maxByLeftmost],
  code: ["spec/list.ts"],
  at,
  checks: [forAll(nonEmpty(listOf(nonEmpty(listOf(keyed)))), at(key), steep(USUAL_EFFORT))],
});
