/**
 * append-assoc: §4, a law
 *
 *     (xs ++ ys) ++ zs = xs ++ ys ++ zs
 *
 * `npm start` runs both sides of each equation on every small input (aiming for
 * size 12), and on random inputs up to about size 300. `npm run prove` proves the
 * statement by induction on xs. The plan for that is in laws/general/proofs.ts.
 *
 * `npm run docs` writes this comment from the code below.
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
