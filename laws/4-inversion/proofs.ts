/** §4: parseF is the inverse of prF, so it gives the spec's parse. */

import type { Forest } from "../../derived/forest.ts";
import { replaceHead } from "../../derived/stack.ts";
import type { Tree } from "../../spec/tree.ts";
import { parsePr } from "../1-specification/parse-pr.ts";
import { prParse } from "../1-specification/pr-parse.ts";
import { appendAssoc } from "../general/append-assoc.ts";
import { exceeds, plus } from "../general/numbers.ts";
import { lengthNatural } from "../general/proofs.ts";
import { atEveryStep, Just } from "../general/terms.ts";
import { and, cons, equals, equation, ifThenElse, lambda, named, or } from "../kit/index.ts";
import { fits, lemma, part, statementProof } from "../kit/internal.ts";
import * as stack from "../vocabulary/stacks.ts";
import { head, length, one, tail } from "../vocabulary/stacks.ts";
import {
  graft,
  OPEN,
  parseF,
  partialStep,
  pr,
  prF,
  prFInverse,
  stepM,
} from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { t, ts, us, x, xs } from "../vocabulary/variables.ts";
import { conversePrf } from "./converse-prf.ts";
import { parseViaForest } from "./parse-via-forest.ts";
import { prfThirdClause } from "./prf-third-clause.ts";

export const forestLength = lemma(
  "forest-length",
  "Some laws test the length of a forest and others match a pattern, and this connects the two.",
  equation(
    ifThenElse(
      equals(ts, one(head(ts))),
      equals(length(ts), 1),
      and(equals(length(ts), plus(1, length(tail(ts)))), exceeds(length(ts), 1)),
    ),
    true,
  ),
  { using: [lengthNatural] },
);

/** The third clause, whether the tail is empty or not. */
export const prfGraft = lemma(
  "prf-graft",
  "This is the third clause of the inductive prF, in a form that also covers an empty tail.",
  equation(prF(graft(t, ts)), cons(OPEN, prF(stack.cons(t, ts)))),
  { using: [appendAssoc] },
);

/** Where '(' reduces ts. */
const atReduce = { t: head(ts), ts: tail(ts) };

export const stepMSound = lemma(
  "stepm-sound",
  "A successful stepM puts its character in front of the printed forest, as parsef-sound needs.",
  equation(prF(us), cons(x, prF(ts)), fits(stepM(x, ts), Just(us))),
  { using: [[prfGraft, atReduce]] },
);

export const parseFSound = lemma(
  "parsef-sound",
  `This is one half of showing that parseF inverts prF: a forest that it returns prints as its
    input.`,
  equation(prF(ts), xs, fits(parseF(xs), Just(ts))),
  { induction: xs, using: [stepMSound] },
);

// The t and the u : ts of Bin t u : ts.
const left = named("left", ({ head }: Forest): Tree => (head.tag === "Bin" ? head.left : head));
const right = named(
  "right",
  (ts: Forest): Forest => (ts.head.tag === "Bin" ? replaceHead(ts.head.right, ts) : ts),
);

export const parseFComplete = lemma(
  "parsef-complete",
  "This is one half of showing that parseF inverts prF: it finds every forest from its text.",
  equation(parseF(xs), Just(ts), fits(prF(ts), xs)),
  { induction: xs, using: [[prfGraft, { t: left(ts), ts: right(ts) }]] },
);

export const parseFTree = lemma(
  "parsef-tree",
  "A balanced string parses to a forest of one tree, which is why unwrapM can recover parse.",
  equation(parseF(pr(t)), Just(one(t))),
  { using: [[parseFComplete, { xs: pr(t), ts: one(t) }]] },
);

export const converseBase = lemma(
  "converse-prf-base",
  "This is the first of the two premises that Theorem 4.1 needs in order to invert prF.",
  part(conversePrf, "base"),
);

export const converseCondition = lemma(
  "converse-prf-condition",
  "This is the second of the two premises that Theorem 4.1 needs in order to invert prF.",
  part(conversePrf, "condition"),
  { using: [[prfGraft, atReduce], forestLength] },
);

// What Theorem 4.1 leaves owing for a partial step.

export const inverseDefined = lemma(
  "inverse-defined",
  `The partial function prF⁻¹ agrees with parseF wherever that succeeds, so it is safe to call
    there.`,
  equation(prFInverse(xs), ts, fits(parseF(xs), Just(ts))),
  { induction: xs },
);

export const inverseAlong = lemma(
  "inverse-along",
  `On a string that parses, the partial step is only used where it is defined, as Theorem 4.1
    needs.`,
  equation(
    atEveryStep(
      lambda([x, ts], or(equals(x, ")"), exceeds(length(ts), 1))),
      partialStep,
      one(Nul),
    )(xs),
    true,
    fits(parseF(xs), Just(us)),
  ),
  { induction: xs, using: [inverseDefined, forestLength] },
);

const printed = prF(ts);

export const theorems = [
  statementProof(prfThirdClause, { using: [appendAssoc] }),
  statementProof(conversePrf, {
    using: [
      converseBase,
      converseCondition,
      [parseFComplete, { xs: printed, ts }],
      [inverseDefined, { xs: printed, ts }],
      [inverseAlong, { xs: printed, us: ts }],
    ],
  }),
  statementProof(parseViaForest, { using: [parsePr, prParse, parseFSound, parseFTree], fuel: 1 }),
];
