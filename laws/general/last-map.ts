/**
 * last-map: §5, a law
 *
 *     last (map f xs) = f (last xs)
 *     provided: xs ≠ []
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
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
