/**
 * inits-fold: §2, a law
 *
 *     inits = foldr (λx xss → [] : map (x:) xss) [[]]
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { List } from "../../spec/list.ts";
import {
  type Equation,
  equation,
  forAll,
  lambda,
  law,
  list,
  type Term,
  USUAL_EFFORT,
} from "../kit/index.ts";
import { lists, x, xss } from "./free.ts";
import { cons, foldr, inits, map, nil } from "./terms.ts";

const at = <A>(): Equation<List<A>, List<List<A>>> =>
  equation(inits<A>, foldr(initsStep<A>, initsSeed<A>));

type Step = <A>(x: A, xss: List<List<A>>) => List<List<A>>;
type Seed = <A>() => List<List<A>>;

/** The step and the seed of the fold. They never look at an element, so they are of every type. */
export const initsStep = lambda([x, xss], cons(nil, map(cons(x))(xss))) as Term as Term<Step>;
export const initsSeed = list(nil) as Term<Seed>;

export const initsFold = law({
  id: "inits-fold",
  section: "2",
  why: `Fusion needs a fold to start from. Whatever is done to the prefixes can be absorbed into this
    one, a stage at a time.`,
  at,
  checks: [forAll(lists, at<string>(), USUAL_EFFORT)],
});
