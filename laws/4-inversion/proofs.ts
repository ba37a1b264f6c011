/** §4: parseF is the inverse of prF, so it gives the spec's parse. */

import type { Forest } from "../../derived/forest.ts";
import { replaceHead } from "../../derived/stack.ts";
import type { Tree } from "../../spec/tree.ts";
import { parsePr } from "../1-specification/parse-pr.ts";
import { prParse } from "../1-specification/pr-parse.ts";
import { appendAssoc } from "../general/append-assoc.ts";
import { exceeds, plus } from "../general/numbers.ts";
import { lengthNatural } from "../general/proofs.ts";
import { along, Just } from "../general/terms.ts";
import { fits } from "../kit/builders/operators.ts";
import { and, cons, equals, equation, ifThenElse, lambda, named } from "../kit/index.ts";
import { part, statementProof } from "../kit/proofs/proof.ts";
import { head, length, one, tail } from "../vocabulary/stacks.ts";
import { graft, OPEN, parseF, partialStep, pr, prF, prFInverse, stepM } from "../vocabulary/terms.ts";
import { t, ts, us, x, xs } from "../vocabulary/variables.ts";
import { conversePrf, stepIsDefined } from "./converse-prf.ts";
import { parseViaForest } from "./parse-via-forest.ts";
import { prfThirdClause } from "./prf-third-clause.ts";
import * as stack from "../vocabulary/stacks.ts";
import { Nul } from "../vocabulary/trees.ts";
import { lemma } from "../general/lemma.ts";

export const forestLength = lemma("forest-length", "Tells a single tree by the forest's length.",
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
export const prfGraft = lemma("prf-graft", "The third clause of prF, for any tail.",
  equation(prF(graft(t, ts)), cons(OPEN, prF(stack.cons(t, ts)))),
  { using: [appendAssoc],
  },
);

/** Where '(' reduces ts. */
export const atReduce = { t: head(ts), ts: tail(ts) };

export const stepMSound = lemma("stepm-sound", "The inductive step of parsef-sound.",
  equation(prF(us), cons(x, prF(ts)), fits(stepM(x, ts), Just(us))),
  { using: [[prfGraft, atReduce]] },
);

export const parseFSound = lemma("parsef-sound", "Shows that parseF gives no wrong forest.",
  equation(prF(ts), xs, fits(parseF(xs), Just(ts))),
  { on: xs,
    using: [stepMSound],
  },
);

// The t and the u : ts of Bin t u : ts.
const left = named("left", ({ head }: Forest): Tree => (head.tag === "Bin" ? head.left : head));
const right = named(
  "right",
  (ts: Forest): Forest => (ts.head.tag === "Bin" ? replaceHead(ts.head.right, ts) : ts),
);

export const parseFComplete = lemma("parsef-complete", "Shows that parseF misses no forest.",
  equation(parseF(xs), Just(ts), fits(prF(ts), xs)),
  { on: xs,
    using: [[prfGraft, { t: left(ts), ts: right(ts) }]],
  },
);

export const parseFTree = lemma("parsef-tree", "Shows that balanced text parses to one tree.", equation(parseF(pr(t)), Just(one(t))), {
  using: [[parseFComplete, { xs: pr(t), ts: one(t) }]],
});

export const converseBase = lemma("converse-prf-base", "The first premise of Theorem 4.1 for prF.", part(conversePrf, "base"));

export const converseCondition = lemma("converse-prf-condition", "The second premise of Theorem 4.1 for prF.", part(conversePrf, "condition"), {
  using: [[prfGraft, atReduce], forestLength],
});

// What Theorem 4.1 leaves owing for a partial step.

export const inverseDefined = lemma("inverse-defined", "Shows prF⁻¹ defined where parseF succeeds.",
  equation(prFInverse(xs), ts, fits(parseF(xs), Just(ts))),
  { on: xs,
  },
);

export const inverseAlong = lemma("inverse-along", "Lets Theorem 4.1 use the partial step.",
  equation(
    along(lambda([x, ts], stepIsDefined), partialStep, one(Nul))(xs),
    true,
    fits(parseF(xs), Just(us)),
  ),
  { on: xs, using: [inverseDefined, forestLength] },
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
