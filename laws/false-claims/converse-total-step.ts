/**
 * converse-total-step: §5, a false claim
 *
 *     prF (totalStep x ts) = x : prF ts
 *
 * Names that the paper does not have:
 *
 *   `totalStep` is the `step` of §5, which adds the clause `step '(' [t] =
 *     [Nul]` to the one of §4.
 *
 * For what is true instead, see fusion-last.ts.
 *
 * False.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { fusionLast } from "../5-fusion/fusion-last.ts";
import { cons, equation, falseClaim, forAll, named } from "../kit/index.ts";
import { prF, step } from "../vocabulary/terms.ts";
import { ts, x } from "../vocabulary/variables.ts";

/**
 * `totalStep` is the `step` of §5, which adds the clause `step '(' [t] = [Nul]` to the one of §4.
 *
 * With the `step` of §4 this equation is true, wherever that step is defined.
 */
const statement = equation(prF(named("totalStep", step)(x, ts)), cons(x, prF(ts)));

export const converseTotalStep = falseClaim({
  id: "converse-total-step",
  section: "5",
  why: `The paper has this equation in §4, for a partial step, and there it is true: see converse-prf.
    Here totalStep is the step of §5, of which the paper does not claim it. That step's extra clause
    throws input away, so the converse theorem says nothing about it, and §5 has to justify it.`,
  repair: {
    text: "The extra clause comes from fusing last, not from inverting prF.",
    law: fusionLast,
  },
  checks: [forAll(statement)],
});
