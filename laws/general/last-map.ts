/**
 * last-map: §5, a law
 *
 *     last (map f xs) = f (last xs)
 *       provided xs ≠ []
 *
 * `npm start` runs both sides of each equation on every small input (aiming for
 * size 12), and on random inputs up to about size 300. `npm run prove` proves the
 * statement by induction on xs. The plan for that is in laws/general/proofs.ts.
 *
 * `npm run docs` writes this comment from the code below.
 */

import { differs, equation, forAll, law, nil } from "../kit/index.ts";
import { f, xs } from "./free.ts";
import { last, map } from "./terms.ts";

export const lastMap = law({
  id: "last-map",
  section: "5",
  why: "If only the last result of a map is wanted, only the last element need be mapped.",
  code: ["spec/list.ts"],
  checks: [forAll(equation(last(map(f)(xs)), f(last(xs)), differs(xs, nil)))],
});
