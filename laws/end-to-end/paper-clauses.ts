/**
 * paper-clauses: §6, a law
 *
 *     each function = its clauses (in words)
 *
 * What is checked:
 *
 *   78 equations, which `lbs explain` lists
 *
 * `npm run docs` writes this comment. docs/reading-a-law.md explains the code below.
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
