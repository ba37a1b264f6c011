/** §5: the closed form of Figure 1, and from it last/head. */

import type { Forest } from "../../derived/forest.ts";
import { sizeBin, sizePositive } from "../1-specification/proofs.ts";
import { lastMap } from "../general/last-map.ts";
import { lastAppend, mapAppend, maxAppend } from "../general/proofs.ts";
import { all, append, foldr, last, map, maxBy } from "../general/terms.ts";
import { compose, cons, differs, equation, nil, tuple } from "../kit/index.ts";
import { part, statementProof } from "../kit/proofs/proof.ts";
import { head, one, tail } from "../vocabulary/stacks.ts";
import { CLOSE, extend, forestsStep, graft, OPEN, single, size, step, unwrap } from "../vocabulary/terms.ts";
import { Bin, Nul } from "../vocabulary/trees.ts";
import { t, ts, tss, u, uss, xs } from "../vocabulary/variables.ts";
import { closedForm, prefixes, singles } from "./closed-form.ts";
import { lastHead } from "./last-head.ts";
import { secondProgram } from "./proofs-of-fusion.ts";
import * as stack from "../vocabulary/stacks.ts";
import { list } from "../kit/index.ts";
import { lemma } from "../general/lemma.ts";

const [grafted, behind, allSingle] = [map(graft(t)), map(stack.cons(t)), all(single)];

/** The two parts of prefixes (t : ts), where ts is the whole forest. */
const [ofHead, ofTail] = [singles(head(ts)), map(stack.cons(head(ts)))(prefixes(tail(ts)))];

// The list is prefixes of its last forest.

export const graftSingle = lemma("graft-single", "The inductive step of singles-single.",
  equation(allSingle(grafted(tss)), allSingle(tss)),
  { on: tss },
);

export const singlesSingle = lemma("singles-single", "Lets extend-drops apply to singles.", equation(allSingle(singles(t)), true), {
  on: t,
  using: [graftSingle],
});

export const extendBehind = lemma("extend-behind", "Shows that '(' joins t to the next tree.",
  equation(extend(OPEN, behind(tss)), grafted(tss)),
  { on: tss },
);

export const extendDrops = lemma("extend-drops", "Shows that '(' drops the single trees.",
  equation(
    tuple(extend(OPEN, append(tss, uss)), extend(OPEN, tss)),
    tuple(extend(OPEN, uss), nil<Forest>),
    allSingle(tss),
  ),
  { on: tss },
);

export const extendShifts = lemma("extend-shifts", "The case ')' of prefixes-step.",
  equation(extend(CLOSE, tss), map(stack.cons(Nul))(tss)),
  { on: tss },
);

export const graftBehind = lemma("graft-behind", "Grafts the longer forests in prefixes-graft.",
  equation(grafted(map(stack.cons(u))(tss)), map(stack.cons(Bin(t, u)))(tss)),
  { on: tss },
);

export const prefixesGraft = lemma("prefixes-graft", "The case '(' of prefixes-step.",
  equation(prefixes(graft(t, ts)), cons(one(Nul), grafted(prefixes(ts)))),
  { using: [[mapAppend, { f: graft(t), xs: ofHead, ys: ofTail }], graftBehind], fuel: 1 },
);

export const prefixesStep = lemma("prefixes-step", "The inductive step of fold-prefixes.", part(closedForm, "condition"), {
  using: [
    extendShifts,
    extendBehind,
    singlesSingle,
    [extendDrops, { tss: ofHead, uss: ofTail }],
    [prefixesGraft, { t: head(ts), ts: tail(ts) }],
  ],
  closed: [extend],
});

export const foldPrefixes = lemma("fold-prefixes", "Recovers all the forests from the last.",
  equation(foldr(forestsStep, list(one(Nul)))(xs), prefixes(foldr(step, one(Nul))(xs))),
  { on: xs, using: [prefixesStep], closed: [extend], fuel: 1 },
);

// That forest is its last.

export const lastSingles = lemma("last-singles", "The base case of last-prefixes.", equation(last(singles(t)), one(t)), {
  on: t,
  using: [[lastMap, { f: graft(u), xs: tss }]],
});

export const lastPrefixes = lemma("last-prefixes", "Shows which forest comes last.", part(closedForm, "last"), {
  on: ts,
  using: [lastSingles, [lastMap, { f: stack.cons(t), xs: tss }], lastAppend],
});

// Its head is the largest single tree.

const weight = compose(size, unwrap);
const largest = maxBy(weight);

export const largestSingle = lemma("largest-single", "Lets largest-grafted unwrap the winner.",
  equation(single(largest(tss)), true, differs(tss, nil), allSingle(tss)),
  { on: tss, closed: [size] },
);

export const largestGrafted = lemma("largest-grafted", "Shows that grafting keeps the winner.",
  equation(largest(grafted(tss)), graft(t, largest(tss)), differs(tss, nil), allSingle(tss)),
  { on: tss, using: [sizeBin, largestSingle], closed: [size] },
);

export const largestSingles = lemma("largest-singles", "Finds the winner among the single trees.", equation(largest(singles(t)), one(t)), {
  on: t,
  using: [largestGrafted, singlesSingle, sizePositive],
  closed: [size],
});

export const largestBehind = lemma("largest-behind", "Shows that longer forests count as Nul.",
  equation(unwrap(largest(behind(tss))), Nul, differs(tss, nil)),
  { on: tss,
    closed: [size],
  },
);

export const largestPrefixes = lemma("largest-prefixes", "The core of last/head: the head wins.", part(closedForm, "largest"), {
  using: [
    largestSingles,
    largestBehind,
    [maxAppend, { f: weight, xs: ofHead, ys: ofTail }],
    lastPrefixes,
    sizePositive,
  ],
  closed: [size],
});

export const theorems = [
  statementProof(closedForm, { using: [secondProgram, foldPrefixes], fuel: 0 }),
  statementProof(lastHead, { using: [largestPrefixes], fuel: 0 }),
];
