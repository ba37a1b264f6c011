/**
 * snd-pair: §6, a law
 *
 *     snd · ⟨f, g⟩ = g
 *
 * `npm test` runs both sides of each equation on all inputs up to size 12, or as
 * far as 100,000 cases reach, and on random inputs up to about size 300. The size
 * of an input is its length, or roughly its number of parts if it is nested. `npm
 * run prove` proves the first statement by cases. The plan for that, which leads
 * to any lemmas, is in laws/general/proofs.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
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
