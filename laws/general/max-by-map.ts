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
import { key, keyed, turn } from "./free.ts";
import { maxByLeftmost } from "./max-by-leftmost.ts";
import { map, maxBy } from "./terms.ts";

const at = <A, B>(f: Stage<B, number>, g: Stage<A, B>): Equation<List<A>, B> =>
  equation(compose(maxBy(f), map(g)), compose(g, maxBy(compose(f, g))), {
    text: "the list is non-empty",
    holds: (xs) => xs.length > 0,
  });

export const maxByMap = law({
  id: "max-by-map",
  section: "5",
  why: `Choose first and convert afterwards. In §5 it takes unwrap out of the loop, so that the fold
    can work on forests throughout.`,
  uses: [maxByLeftmost],
  code: ["spec/list.ts"],
  at,
  checks: [forAll(nonEmpty(listOf(keyed)), at(key, turn), steep(USUAL_EFFORT))],
});
