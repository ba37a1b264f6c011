/**
 * foldr-tupling: §6, a law
 *
 *     ⟨foldr (⊕) e, foldr (⊗) d⟩ = foldr (both (⊕) (⊗)) (e, d)
 *
 * `npm test` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 300. The size
 * of an input is its length, or roughly its number of parts if it is nested. `npm
 * run prove` proves the first statement by induction on its input. The plan for
 * that, which leads to any lemmas, is in laws/general/proofs.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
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
