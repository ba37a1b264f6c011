/**
 * converse-total-step: §5, a false claim
 *
 *     prF (step x ts) = x : prF ts
 *
 * `npm start` searches for a counterexample, and fails if it finds none. For what
 * is true instead, see fusion-last.ts.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import { fusionLast } from "../5-fusion/fusion-last.ts";
import { cons, equation, falseClaim, forAll } from "../kit/index.ts";
import { prF, step } from "../vocabulary/terms.ts";
import { ts, x } from "../vocabulary/variables.ts";

export const converseTotalStep = falseClaim({
  id: "converse-total-step",
  section: "5",
  why: `The paper does not claim this. §5's total step looks like §4's, but its extra clause throws
    input away, so the converse theorem says nothing about it. That is why §5 has to justify it.`,
  repair: {
    text: "The extra clause comes from fusing last, not from inverting prF.",
    law: fusionLast,
  },
  checks: [forAll(equation(prF(step(x, ts)), cons(x, prF(ts))))],
});
