/**
 * append-assoc: §4, a law
 *
 *     (xs ++ ys) ++ zs = xs ++ (ys ++ zs)
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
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
