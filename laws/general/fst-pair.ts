/**
 * fst-pair: §6, a law
 *
 *     fst · ⟨f, g⟩ = f
 *
 * `npm test` runs both sides of each equation on every small input (aiming for
 * size 12), and on random inputs up to about size 300. `npm run prove` proves the
 * statement by cases. The plan for that is in laws/general/proofs.ts.
 *
 * `npm run docs` writes this comment from the code below.
 */

import { compose, type Equation, equation, forAll, law, type Stage } from "../kit/index.ts";
import { f, g } from "./free.ts";
import { fst, pair } from "./terms.ts";
import { keyed } from "./tying.ts";

const at = <A, B, C>(f: Stage<A, B>, g: Stage<A, C>): Equation<A, B> =>
  equation(compose(fst<B, C>, pair(f, g)), f);

export const fstPair = law({
  id: "fst-pair",
  section: "6",
  why: "Tupling starts here: compute g beside f, in the hope that the pair is a fold.",
  at,
  checks: [forAll(keyed, at(f, g))],
});
