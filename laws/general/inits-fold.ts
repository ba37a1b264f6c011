import type { List } from "../../spec/list.ts";
import { type Equation, equation, forAll, law, named } from "../kit/index.ts";
import { lists } from "./free.ts";
import { foldr, inits } from "./terms.ts";

/** The step and the seed of the fold. */
export const initsStep = named(
  "(λx xss → [] : map (x:) xss)",
  <A>(x: A, xss: List<List<A>>): List<List<A>> => [[], ...xss.map((xs) => [x].concat(xs))],
);
export const initsSeed = named("[[]]", <A>(): List<List<A>> => [[]]);

const at = <A>(): Equation<List<A>, List<List<A>>> =>
  equation(inits<A>, foldr(initsStep<A>, initsSeed<A>));

export const initsFold = law({
  id: "inits-fold",
  section: "2",
  why: `Fusion needs a fold to start from. This is the one into which §5 absorbs the rest of lbp,
    one stage at a time.`,
  code: ["spec/list.ts"],
  at,
  checks: [forAll(lists, at<string>())],
});
