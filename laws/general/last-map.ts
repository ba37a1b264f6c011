/**
 * last-map: §5, a law
 *
 *     last (map f xs) = f (last xs)
 *       provided xs ≠ []
 *
 * `npm start` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 300. The size
 * of an input is its length, or roughly its number of parts if it is nested. `npm
 * run prove` proves the first statement by induction on xs. The plan for that,
 * which leads to any lemmas, is in laws/general/proofs.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import { differs, equation, forAll, law, nil } from "../kit/index.ts";
import { f, xs } from "./free.ts";
import { last, map } from "./terms.ts";

export const lastMap = law({
  id: "last-map",
  section: "5",
  why: "If only the last result of a map is wanted, only the last element need be mapped.",
  checks: [forAll(equation(last(map(f)(xs)), f(last(xs)), differs(xs, nil)))],
});
