/** Where we restate a law of the paper, the paper's statement is tested too, and is shown first. */

import { type Check, forAll, type Pointwise } from "../kit/index.ts";

/** The roles by which the views find these checks. */
export const IN_PAPER = { statement: "as printed", premise: "printed premise" };

export const inPaper = (
  statement: Check,
  premises: readonly Pointwise[] = [],
): readonly Check[] => [
  { ...statement, role: IN_PAPER.statement },
  ...premises.map((premise) => ({ ...forAll(premise), role: IN_PAPER.premise })),
];
