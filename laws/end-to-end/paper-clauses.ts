/**
 * paper-clauses: §6, a law
 *
 *     each function = its clauses (in words)
 *
 * What is tested:
 *
 *   78 equations, which `lbs explain` lists
 *
 * Tested, not proved.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import { definitions } from "../definitions.ts";
import { law } from "../kit/index.ts";
import { agreeing, isClauses } from "../kit/internal.ts";
import { specEqualsFinal } from "./spec-equals-final.ts";

export const paperClauses = law({
  id: "paper-clauses",
  section: "6",
  why: `A hint { definition of f } rewrites by the clauses of f, and explain shows them. This tests
    every clause against the code. It comes last, so that a slip is blamed on the step that it breaks.`,
  after: [specEqualsFinal],
  ...agreeing(definitions.map(({ clauses }) => clauses).filter(isClauses)),
});
