/**
 * snd-pair: §6, a law
 *
 *     snd · ⟨f, g⟩ = g
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { compose, type Equation, equation, forAll, law, type Stage } from "../kit/index.ts";
import { f, g } from "./free.ts";
import { pair, snd } from "./terms.ts";
import { keyed } from "./tying.ts";

const at = <A, B, C>(f: Stage<A, B>, g: Stage<A, C>): Equation<A, C> =>
  equation(compose(snd<B, C>, pair(f, g)), g);

export const sndPair = law({
  id: "snd-pair",
  section: "6",
  why: "Tupling starts here: compute f beside g, in the hope that the pair is a fold.",
  at,
  checks: [forAll(keyed, at(f, g))],
});
