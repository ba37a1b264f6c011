/**
 * scan-lemma: §2, Lemma 2.1, a law
 *
 *     map (foldr (⊕) e) · tails = scanr (⊕) e
 *
 * A plain test of it: proofs-by-test/laws/0-start-here/1-scan-lemma.test.ts
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import type { List } from "../../spec/list.ts";
import { compose, type Equation, equation, forAll, law } from "../kit/index.ts";
import { quadratic } from "./effort.ts";
import { e, lists, oplus } from "./free.ts";
import { foldr, map, type Operator, type Seed, scanr, tails } from "./terms.ts";

/** The lemma, for any operator and seed. A calculation cites it as `scanLemma.at(step, seed)`. */
const at = <A, B>(oplus: Operator<A, B>, e: Seed<NoInfer<B>>): Equation<List<A>, List<B>> =>
  equation(compose(map(foldr(oplus, e)), tails<A>), scanr(oplus, e));

export const scanLemma = law({
  id: "scan-lemma",
  section: "2.1",
  why: `Each suffix is the next shorter one with an element x in front, so its fold is x ⊕ the
    fold of that shorter suffix. That is just how scanr gets each result from the one after it.
    The left side folds every suffix afresh, which is quadratic, and the right side is linear.
    This is the reason for wanting the best prefix as a fold.`,
  aliases: ["Lemma 2.1"],
  at,
  // The test runs both sides on the lists [x0, x1, …], one of each length. Its ⊕ and e only write
  // down how they were called, so on [x0, x1] both sides give ["(x0 ⊕ (x1 ⊕ e))", "(x1 ⊕ e)", "e"].
  // Equal texts mean equal calls. Neither side looks inside an element or a result, so they then agree
  // for every other ⊕ and e too. The random lists are as long as quadratic code can bear.
  checks: [forAll(lists, at(oplus, e), quadratic)],
});
