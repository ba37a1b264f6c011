/**
 * foldr-tupling: §6, a law
 *
 *     ⟨foldr (⊕) e, foldr (⊗) d⟩ = foldr (both (⊕) (⊗)) (e, d)
 *
 * Names that the paper does not have:
 *
 *   `both f g` steps two folds at once: it takes x and (y, z) to (f x y, g x z).
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { List } from "../../spec/list.ts";
import { type Equation, equation, forAll, law } from "../kit/index.ts";
import { d, e, lists, oplus, otimes } from "./free.ts";
import { both, foldr, type Operator, type Pair, pair, type Seed, seeds } from "./terms.ts";

const at = <A, B, C>(
  f: Operator<A, B>,
  e: Seed<NoInfer<B>>,
  g: Operator<A, C>,
  d: Seed<NoInfer<C>>,
): Equation<List<A>, Pair<B, C>> =>
  equation(pair(foldr(f, e), foldr(g, d)), foldr(both(f, g), seeds(e, d)));

export const foldrTupling = law({
  id: "foldr-tupling",
  section: "6",
  why: "Two folds over one list are one fold that gives a pair, so the list is read once.",
  at,
  checks: [forAll(lists, at(oplus, e, otimes, d))],
});
