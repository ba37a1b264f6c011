/**
 * fst-pair: §6, a law
 *
 *     fst · ⟨f, g⟩ = f
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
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
