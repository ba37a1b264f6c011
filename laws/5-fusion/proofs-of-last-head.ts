/** §5: the closed form of Figure 1, and from it last/head. */

import type { Forest } from "../../derived/forest.ts";
import { sizeBin, sizePositive } from "../1-specification/proofs.ts";
import { lastMap } from "../general/last-map.ts";
import { lastAppend, mapAppend, maxAppend } from "../general/proofs.ts";
import { all, append, foldr, last, map, maxBy } from "../general/terms.ts";
import { compose, cons, differs, equation, nil, tuple } from "../kit/index.ts";
import { lemma, part, statementProof } from "../kit/proofs/proof.ts";
import { atop, head, one, tail } from "../vocabulary/stacks.ts";
import {
  CLOSE,
  extend,
  forestsSeed,
  forestsStep,
  graft,
  OPEN,
  seed,
  single,
  size,
  step,
  unwrap,
} from "../vocabulary/terms.ts";
import { Bin, Nul } from "../vocabulary/trees.ts";
import { t, ts, tss, u, uss, xs } from "../vocabulary/variables.ts";
import { closedForm, prefixes, singles } from "./closed-form.ts";
import { lastHead } from "./last-head.ts";
import { secondProgram } from "./proofs-of-fusion.ts";

const [grafted, behind, allSingle] = [map(graft(t)), map(atop(t)), all(single)];

/** The two parts of prefixes (t : ts), where ts is the whole forest. */
const [ofHead, ofTail] = [singles(head(ts)), map(atop(head(ts)))(prefixes(tail(ts)))];

// The list is prefixes of its last forest.

export const graftSingle = lemma(
  "graft-single",
  equation(allSingle(grafted(tss)), allSingle(tss)),
  { on: tss },
);

export const singlesSingle = lemma("singles-single", equation(allSingle(singles(t)), true), {
  on: t,
  using: [graftSingle],
});

export const extendBehind = lemma(
  "extend-behind",
  equation(extend(OPEN, behind(tss)), grafted(tss)),
  { on: tss },
);

export const extendDrops = lemma(
  "extend-drops",
  equation(
    tuple(extend(OPEN, append(tss, uss)), extend(OPEN, tss)),
    tuple(extend(OPEN, uss), nil<Forest>),
    allSingle(tss),
  ),
  { on: tss },
);

export const extendShifts = lemma(
  "extend-shifts",
  equation(extend(CLOSE, tss), map(atop(Nul))(tss)),
  { on: tss },
);

export const graftBehind = lemma(
  "graft-behind",
  equation(grafted(map(atop(u))(tss)), map(atop(Bin(t, u)))(tss)),
  { on: tss },
);

export const prefixesGraft = lemma(
  "prefixes-graft",
  equation(prefixes(graft(t, ts)), cons(seed, grafted(prefixes(ts)))),
  { using: [[mapAppend, { f: graft(t), xs: ofHead, ys: ofTail }], graftBehind], fuel: 1 },
);

export const prefixesStep = lemma("prefixes-step", part(closedForm, "condition"), {
  using: [
    extendShifts,
    extendBehind,
    singlesSingle,
    [extendDrops, { tss: ofHead, uss: ofTail }],
    [prefixesGraft, { t: head(ts), ts: tail(ts) }],
  ],
  closed: [extend],
});

export const foldPrefixes = lemma(
  "fold-prefixes",
  equation(foldr(forestsStep, forestsSeed)(xs), prefixes(foldr(step, seed)(xs))),
  { on: xs, using: [prefixesStep], closed: [extend], fuel: 1 },
);

// That forest is its last.

export const lastSingles = lemma("last-singles", equation(last(singles(t)), one(t)), {
  on: t,
  using: [[lastMap, { f: graft(u), xs: tss }]],
});

export const lastPrefixes = lemma("last-prefixes", part(closedForm, "last"), {
  on: ts,
  using: [lastSingles, [lastMap, { f: atop(t), xs: tss }], lastAppend],
});

// Its head is the largest single tree.

const weight = compose(size, unwrap);
const largest = maxBy(weight);

export const largestSingle = lemma(
  "largest-single",
  equation(single(largest(tss)), true, differs(tss, nil), allSingle(tss)),
  { on: tss, closed: [size] },
);

export const largestGrafted = lemma(
  "largest-grafted",
  equation(largest(grafted(tss)), graft(t, largest(tss)), differs(tss, nil), allSingle(tss)),
  { on: tss, using: [sizeBin, largestSingle], closed: [size] },
);

export const largestSingles = lemma("largest-singles", equation(largest(singles(t)), one(t)), {
  on: t,
  using: [largestGrafted, singlesSingle, sizePositive],
  closed: [size],
});

export const largestBehind = lemma(
  "largest-behind",
  equation(unwrap(largest(behind(tss))), Nul, differs(tss, nil)),
  {
    on: tss,
    closed: [size],
  },
);

export const largestPrefixes = lemma("largest-prefixes", part(closedForm, "largest"), {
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
