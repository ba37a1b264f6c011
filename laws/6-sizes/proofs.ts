/** §6: storing the sizes, and then keeping only them, changes no answer. */

import type { Sized } from "../../derived/sized.ts";
import type { List } from "../../spec/list.ts";
import type { Tree } from "../../spec/tree.ts";
import { sizeBin, sizePositive } from "../1-specification/proofs.ts";
import { maximum } from "../general/numbers.ts";
import { map, maxBy, scanr } from "../general/terms.ts";
import {
  cons,
  differs,
  equation,
  ifThenElse,
  integers,
  listOf,
  literal,
  named,
  nil,
  variables,
} from "../kit/index.ts";
import { lemma, part, statementProof } from "../kit/internal.ts";
import { lengthLine } from "../vocabulary/clauses.ts";
import * as stack from "../vocabulary/stacks.ts";
import { head, one, tail } from "../vocabulary/stacks.ts";
import { lbslBySizes, single, size, snd, step, withSize } from "../vocabulary/terms.ts";
import { Nul, trees } from "../vocabulary/trees.ts";
import { n, ts, tss, x, xs } from "../vocabulary/variables.ts";
import { annotate, measure, sizeAnnotation, sizedStep } from "./size-annotation.ts";
import { lengthStep, sizeFusion, sizes } from "./size-fusion.ts";

const { ns, us } = variables({ ns: listOf(integers), us: listOf(trees) });
const [plainScan, sizedScan] = [
  scanr(step, one(Nul))(xs),
  scanr(sizedStep, one(withSize(Nul, 0)))(xs),
];
const heads = map(head<Tree>);

export const annotateCons = lemma(
  "annotate-cons",
  "The function annotate maps over a whole forest, and this lets a proof take one tree at a time.",
  equation(
    annotate(ts),
    ifThenElse(
      single(ts),
      one(measure(head(ts))),
      stack.cons(measure(head(ts)), annotate(tail(ts))),
    ),
  ),
  { closed: [size] },
);

export const annotateStep = lemma(
  "size-annotation-condition",
  "If the stored sizes are right before a step, they are right after it, as annotate-scan needs.",
  part(sizeAnnotation, "condition"),
  {
    using: [
      [annotateCons, { ts }],
      [annotateCons, { ts: tail(ts) }],
      [annotateCons, { ts: step(x, ts) }],
      [sizeBin, { t: head(ts), u: head(tail(ts)) }],
      [sizePositive, { t: Nul }],
    ],
    closed: [size],
    fuel: 0,
  },
);

export const annotateScan = lemma(
  "annotate-scan",
  "The stored sizes are right all through the scan, which is the first part of size-annotation.",
  equation(sizedScan, map(annotate)(plainScan)),
  { induction: xs, using: [annotateStep, sizePositive], closed: [size, step, sizedStep] },
);

export const annotateHeads = lemma(
  "annotate-heads",
  "The proof of size-annotation uses this to pass from forests with sizes to their first trees.",
  equation(map(head<Sized>)(map(annotate)(tss)), map(measure)(heads(tss))),
  { induction: tss, closed: [size] },
);

export const maxBySnd = lemma(
  "max-by-snd",
  `Comparing stored sizes picks the same tree as measuring, which is the last part of
    size-annotation.`,
  equation(maxBy(snd)(map(measure)(us)), measure(maxBy(size)(us)), differs(us, nil)),
  { induction: us, closed: [size] },
);

export const sizedProgram = lemma(
  "sized-program",
  "The law size-annotation is about formulas, and this carries it over to the two programs.",
  part(sizeAnnotation, "program"),
  { using: [sizeAnnotation], fuel: 0 },
);

export const sizesStep = lemma(
  "size-fusion-condition",
  "A step works out the new sizes from the old sizes alone, so the trees can be left out.",
  part(sizeFusion, "condition"),
  { fuel: 3 },
);

export const sizesScan = lemma(
  "sizes-scan",
  `Leaving out the trees changes no size anywhere in the scan, which is the first part of
    size-fusion.`,
  equation(scanr(lengthStep, one(literal<number>(0)))(xs), map(sizes)(sizedScan)),
  { induction: xs, using: [sizesStep], closed: [sizedStep, lengthStep] },
);

export const sizesHead = lemma(
  "sizes-head",
  "The first stored size is that of the first tree, so a proof can pass from one to the other.",
  equation(head(sizes(annotate(ts))), size(head(ts))),
  { closed: [size] },
);

const foldlMaximum = named("foldl max", (n: number, ns: List<number>) =>
  ns.reduce((m, n) => Math.max(m, n), n),
);

export const foldlMax = lemma(
  "foldl-max",
  "The program lbsl finds its maximum with a loop, and this equates that loop with maximum.",
  equation(foldlMaximum(n, ns), maximum(cons(n, ns))),
  { induction: ns },
);

/** Only this lemma sees how lbsl takes its maximum. */
export const lbslMaximum = lemma(
  "lbsl-maximum",
  "This equates the program lbsl with the paper's formula, so no other proof depends on its loop.",
  equation(lbslBySizes(xs), lengthLine(xs)),
  { induction: xs, using: [foldlMax], closed: [lengthStep] },
);

export const maximumSizes = lemma(
  "maximum-sizes",
  "The greatest size is the size of the largest tree, which is the last part of size-fusion.",
  equation(
    maximum(map(head<number>)(map(sizes)(map(annotate)(tss)))),
    size(maxBy(size)(heads(tss))),
    differs(tss, nil),
  ),
  { induction: tss, using: [sizesHead], closed: [size] },
);

export const theorems = [
  statementProof(sizeAnnotation, {
    using: [annotateScan, annotateHeads, maxBySnd],
    closed: [size, step, sizedStep],
  }),
  statementProof(sizeFusion, {
    using: [lbslMaximum, sizesScan, annotateScan, maximumSizes, sizedProgram],
    closed: [size, step, sizedStep, lengthStep],
  }),
];
