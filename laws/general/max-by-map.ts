import type { List } from "../../spec/list.ts";
import {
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
import { anyType, key, keyed, turn } from "./free.ts";
import { maxByLeftmost } from "./max-by-leftmost.ts";
import { map, maxBy } from "./terms.ts";

const { xs } = anyType;
const isNonEmpty = lambda([xs], differs(xs, nil));

const at = <A, B>(f: Stage<B, number>, g: Stage<A, B>): Equation<List<A>, B> =>
  equation(compose(maxBy(f), map(g)), compose(g, maxBy(compose(f, g))), isNonEmpty);

export const maxByMap = law({
  id: "max-by-map",
  section: "5",
  why: "Choose first and convert afterwards, so that only the winner is converted.",
  uses: [maxByLeftmost],
  code: ["spec/list.ts"],
  at,
  checks: [forAll(nonEmpty(listOf(keyed)), at(key, turn), steep(USUAL_EFFORT))],
});
