/** §6: storing the sizes, and then keeping only them, changes no answer. */

import type { Sized } from "../../derived/sized.ts";
import type { List } from "../../spec/list.ts";
import type { Tree } from "../../spec/tree.ts";
import { sizeBin, sizePositive } from "../1-specification/proofs.ts";
import { maximum } from "../general/numbers.ts";
import { map, maxBy, scanr } from "../general/terms.ts";
import { cons, differs, equation, ifThenElse, integers, listOf, named, nil, variables } from "../kit/index.ts";
import { part, statementProof } from "../kit/proofs/proof.ts";
import { lengthLine } from "../vocabulary/clauses.ts";
import { head, one, tail } from "../vocabulary/stacks.ts";
import { lbslBySizes, lengthSeed, single, size, sizedSeed, snd, step } from "../vocabulary/terms.ts";
import { Nul, trees } from "../vocabulary/trees.ts";
import { n, ts, tss, x, xs } from "../vocabulary/variables.ts";
import { annotate, measure, sizeAnnotation, sizedStep } from "./size-annotation.ts";
import { sizeFusion, sizes, lengthStep } from "./size-fusion.ts";
import * as stack from "../vocabulary/stacks.ts";
import { lemma } from "../general/lemma.ts";

const { ns, us } = variables({ ns: listOf(integers), us: listOf(trees) });
const [plainScan, sizedScan] = [scanr(step, one(Nul))(xs), scanr(sizedStep, sizedSeed)(xs)];
const heads = map(head<Tree>);

export const annotateCons = lemma("annotate-cons", "Unfolds annotate by one tree.",
  equation(
    annotate(ts),
    ifThenElse(single(ts), one(measure(head(ts))), stack.cons(measure(head(ts)), annotate(tail(ts)))),
  ),
  { closed: [size] },
);

export const annotateStep = lemma("size-annotation-condition", "Shows that a step keeps the sizes true.", part(sizeAnnotation, "condition"), {
  using: [
    [annotateCons, { ts }],
    [annotateCons, { ts: tail(ts) }],
    [annotateCons, { ts: step(x, ts) }],
    [sizeBin, { t: head(ts), u: head(tail(ts)) }],
    [sizePositive, { t: Nul }],
  ],
  closed: [size],
  fuel: 0,
});

export const annotateScan = lemma("annotate-scan", "Carries true sizes through the scan.", equation(sizedScan, map(annotate)(plainScan)), {
  on: xs,
  using: [annotateStep, sizePositive],
  closed: [size, step, sizedStep],
});

export const annotateHeads = lemma("annotate-heads", "Moves annotate past map head.",
  equation(map(head<Sized>)(map(annotate)(tss)), map(measure)(heads(tss))),
  { on: tss, closed: [size] },
);

export const maxBySnd = lemma("max-by-snd", "Shows that stored sizes pick the same tree.",
  equation(maxBy(snd)(map(measure)(us)), measure(maxBy(size)(us)), differs(us, nil)),
  { on: us, closed: [size] },
);

export const sizedProgram = lemma("sized-program", "Ties size-annotation to its programs.", part(sizeAnnotation, "program"), {
  using: [sizeAnnotation],
  fuel: 0,
});

export const sizesStep = lemma("size-fusion-condition", "Shows that a step needs only the sizes.", part(sizeFusion, "condition"), { fuel: 3 });

export const sizesScan = lemma("sizes-scan", "Drops the trees from the whole scan.",
  equation(scanr(lengthStep, lengthSeed)(xs), map(sizes)(sizedScan)),
  { on: xs,
    using: [sizesStep],
    closed: [sizedStep, lengthStep],
  },
);

export const sizesHead = lemma("sizes-head", "Reads the head's size off the stack.", equation(head(sizes(annotate(ts))), size(head(ts))), {
  closed: [size],
});

const foldlMaximum = named("foldl max", (n: number, ns: List<number>) =>
  ns.reduce((m, n) => Math.max(m, n), n),
);

export const foldlMax = lemma("foldl-max", "Turns the reduce in lbsl into maximum.", equation(foldlMaximum(n, ns), maximum(cons(n, ns))), {
  on: ns,
});

/** Only this lemma sees how lbsl takes its maximum. */
export const lbslMaximum = lemma("lbsl-maximum", "Hides how lbsl takes its maximum.", equation(lbslBySizes(xs), lengthLine(xs)), {
  on: xs,
  using: [foldlMax],
  closed: [lengthStep],
});

export const maximumSizes = lemma("maximum-sizes", "Equates the top size with the winner's.",
  equation(
    maximum(map(head<number>)(map(sizes)(map(annotate)(tss)))),
    size(maxBy(size)(heads(tss))),
    differs(tss, nil),
  ),
  { on: tss, using: [sizesHead], closed: [size] },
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
