/**
 * inits-fold: §2, a law
 *
 *     inits = foldr (λx xss → [] : map (x:) xss) [[]]
 *
 * `npm start` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 300. The size
 * of an input is its length, or roughly its number of parts if it is nested. `npm
 * run prove` proves the first statement by induction on its input. The plan for
 * that, which leads to any lemmas, is in laws/general/proofs.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import type { List } from "../../spec/list.ts";
import { type Equation, equation, forAll, lambda, law, list, type Term } from "../kit/index.ts";
import { costly } from "./effort.ts";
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
  checks: [forAll(lists, at<string>(), costly)],
});
