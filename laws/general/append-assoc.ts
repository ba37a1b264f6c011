/**
 * append-assoc: §4, a law
 *
 *     (xs ++ ys) ++ zs = xs ++ (ys ++ zs)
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

import { equation, forAll, law } from "../kit/index.ts";
import { xs, ys, zs } from "./free.ts";
import { append } from "./terms.ts";

export const appendAssoc = law({
  id: "append-assoc",
  section: "4",
  why: "A calculation on paper writes xs ++ ys ++ zs with no brackets, and so uses this in silence.",
  checks: [forAll(equation(append(append(xs, ys), zs), append(xs, append(ys, zs))))],
});
