/**
 * paper-clauses: §6, a law
 *
 *     each function = its clauses (in words)
 *
 * Tested with it:
 *
 *     78 equations, which `lbs explain` lists
 *
 * `npm start` runs both sides of each equation on all inputs up to size 6, or as
 * far as 100,000 cases reach, and on random inputs up to about size 40. The size
 * of an input is its length, or roughly its number of parts if it is nested. The
 * law is tested, and not proved.
 *
 * `npm run docs` writes this comment from the code below. For the meaning of `at`,
 * `uses` and the other parts of that code, see docs/reading-a-law.md.
 */

import { definitions } from "../definitions.ts";
import { agreeing, isClauses } from "../kit/calculations/clauses.ts";
import { law } from "../kit/index.ts";
import { specEqualsFinal } from "./spec-equals-final.ts";

export const paperClauses = law({
  id: "paper-clauses",
  section: "6",
  why: `A hint { definition of f } rewrites by the clauses of f, and explain shows them. This tests
    every clause against the code. It comes last, so that a slip is blamed on the step that it breaks.`,
  after: [specEqualsFinal],
  ...agreeing(definitions.map(({ clauses }) => clauses).filter(isClauses)),
});
