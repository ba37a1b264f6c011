/** §5: the closed form of Figure 1, and from it last/head. */

import type { Forest } from "../../derived/forest.ts";
import { sizeBin, sizePositive } from "../1-specification/proofs.ts";
import { lastMap } from "../general/last-map.ts";
import { lastAppend, mapAppend, maxAppend } from "../general/proofs.ts";
import { all, append, foldr, last, map, maxBy } from "../general/terms.ts";
import { compose, cons, differs, equation, list, nil, tuple } from "../kit/index.ts";
import { lemma, part, statementProof } from "../kit/internal.ts";
import * as stack from "../vocabulary/stacks.ts";
import { head, one, tail } from "../vocabulary/stacks.ts";
import {
  CLOSE,
  extend,
  forestsStep,
  graft,
  OPEN,
  single,
  size,
  step,
  unwrap,
} from "../vocabulary/terms.ts";
import { Bin, Nul } from "../vocabulary/trees.ts";
import { t, ts, tss, u, uss, xs } from "../vocabulary/variables.ts";
import { closedForm } from "./closed-form.ts";
import { lastHead } from "./last-head.ts";
import { forestsUpTo, singles } from "./prefixes.ts";
import { secondProgram } from "./proofs-of-fusion.ts";

const [grafted, behind, allSingle] = [map(graft(t)), map(stack.cons(t)), all(single)];

/** The two parts of forestsUpTo (t : ts), where ts is the whole forest. */
const [ofHead, ofTail] = [singles(head(ts)), map(stack.cons(head(ts)))(forestsUpTo(tail(ts)))];

// The list is forestsUpTo of its last forest.

export const graftSingle = lemma(
  "graft-single",
  "Grafting does not change how many trees a forest has, which the proof of singles-single needs.",
  equation(allSingle(grafted(tss)), allSingle(tss)),
  { induction: tss },
);

export const singlesSingle = lemma(
  "singles-single",
  "Every forest that singles lists has one tree, so the lemmas about such forests apply to it.",
  equation(allSingle(singles(t)), true),
  { induction: t, using: [graftSingle] },
);

export const extendBehind = lemma(
  "extend-behind",
  "This tells prefixes-step what '(' does to forests of several trees: it joins the first two.",
  equation(extend(OPEN, behind(tss)), grafted(tss)),
  { induction: tss },
);

export const extendDrops = lemma(
  "extend-drops",
  "This tells prefixes-step what '(' does to forests of one tree: it drops them.",
  equation(
    tuple(extend(OPEN, append(tss, uss)), extend(OPEN, tss)),
    tuple(extend(OPEN, uss), nil<Forest>),
    allSingle(tss),
  ),
  { induction: tss },
);

export const extendShifts = lemma(
  "extend-shifts",
  "This tells prefixes-step what ')' does to every forest: it puts Nul in front.",
  equation(extend(CLOSE, tss), map(stack.cons(Nul))(tss)),
  { induction: tss },
);

export const graftBehind = lemma(
  "graft-behind",
  "The proof of prefixes-graft uses this for the forests that have more than one tree.",
  equation(grafted(map(stack.cons(u))(tss)), map(stack.cons(Bin(t, u)))(tss)),
  { induction: tss },
);

export const prefixesGraft = lemma(
  "prefixes-graft",
  `This lists the prefixes of a forest whose text starts with '(', which is one case of
    prefixes-step.`,
  equation(forestsUpTo(graft(t, ts)), cons(one(Nul), grafted(forestsUpTo(ts)))),
  { using: [[mapAppend, { f: graft(t), xs: ofHead, ys: ofTail }], graftBehind], fuel: 1 },
);

export const prefixesStep = lemma(
  "prefixes-step",
  "One step on the last forest matches one step on the whole list, as fold-prefixes needs.",
  part(closedForm, "condition"),
  {
    using: [
      extendShifts,
      extendBehind,
      singlesSingle,
      [extendDrops, { tss: ofHead, uss: ofTail }],
      [prefixesGraft, { t: head(ts), ts: tail(ts) }],
    ],
    closed: [extend],
  },
);

export const foldPrefixes = lemma(
  "fold-prefixes",
  "The whole list of forests can be rebuilt from the last one, which is the core of closed-form.",
  equation(foldr(forestsStep, list(one(Nul)))(xs), forestsUpTo(foldr(step, one(Nul))(xs))),
  { induction: xs, using: [prefixesStep], closed: [extend], fuel: 1 },
);

// That forest is its last.

export const lastSingles = lemma(
  "last-singles",
  "This is last-prefixes for a forest of one tree, where its induction starts.",
  equation(last(singles(t)), one(t)),
  { induction: t, using: [[lastMap, { f: graft(u), xs: tss }]] },
);

export const lastPrefixes = lemma(
  "last-prefixes",
  `A forest comes last among its own prefixes, so the fold's results meet the premise of
    last-head.`,
  part(closedForm, "last"),
  { induction: ts, using: [lastSingles, [lastMap, { f: stack.cons(t), xs: tss }], lastAppend] },
);

// Its head is the largest single tree.

const weight = compose(size, unwrap);
const largest = maxBy(weight);

export const largestSingle = lemma(
  "largest-single",
  "The proof of largest-grafted needs to know that the chosen forest is itself a single tree.",
  equation(single(largest(tss)), true, differs(tss, nil), allSingle(tss)),
  { induction: tss, closed: [size] },
);

export const largestGrafted = lemma(
  "largest-grafted",
  "Grafting adds the same amount to every size, so it does not change which tree is the largest.",
  equation(largest(grafted(tss)), graft(t, largest(tss)), differs(tss, nil), allSingle(tss)),
  { induction: tss, using: [sizeBin, largestSingle], closed: [size] },
);

export const largestSingles = lemma(
  "largest-singles",
  `Of the balanced prefixes of a tree's text, the largest is the tree itself, as largest-prefixes
    needs.`,
  part(lastHead, "first"),
  { induction: t, using: [largestGrafted, singlesSingle, sizePositive], closed: [size] },
);

export const largestBehind = lemma(
  "largest-behind",
  "A forest of several trees unwraps to Nul, so the proof of largest-prefixes can ignore it.",
  part(lastHead, "second"),
  { induction: tss, closed: [size] },
);

export const largestPrefixes = lemma(
  "largest-prefixes",
  "This is the core of last-head: the largest single tree among a forest's prefixes is its head.",
  part(lastHead, "together"),
  {
    using: [
      largestSingles,
      largestBehind,
      [maxAppend, { f: weight, xs: ofHead, ys: ofTail }],
      lastPrefixes,
      sizePositive,
    ],
    closed: [size],
  },
);

export const theorems = [
  statementProof(closedForm, { using: [secondProgram, foldPrefixes], fuel: 0 }),
  statementProof(lastHead, { using: [largestPrefixes], fuel: 0 }),
];
