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
  named,
  nil,
  variables,
} from "../kit/index.ts";
import { lemma, part, statementProof } from "../kit/proofs/proof.ts";
import { lengthLine } from "../vocabulary/clauses.ts";
import { atop, head, one, tail } from "../vocabulary/stacks.ts";
import {
  lbslBySizes,
  lengthSeed,
  seed,
  single,
  size,
  sizedSeed,
  snd,
  step,
} from "../vocabulary/terms.ts";
import { Nul, trees } from "../vocabulary/trees.ts";
import { n, ts, tss, x, xs } from "../vocabulary/variables.ts";
import { annotate, measure, sizeAnnotation, stepWithSizes } from "./size-annotation.ts";
import { sizeFusion, sizes, stepOfSizes } from "./size-fusion.ts";

const { ns, us } = variables({ ns: listOf(integers), us: listOf(trees) });
const [plainScan, sizedScan] = [scanr(step, seed)(xs), scanr(stepWithSizes, sizedSeed)(xs)];
const heads = map(head<Tree>);

export const annotateCons = lemma(
  "annotate-cons",
  equation(
    annotate(ts),
    ifThenElse(single(ts), one(measure(head(ts))), atop(measure(head(ts)), annotate(tail(ts)))),
  ),
  { closed: [size] },
);

export const annotateStep = lemma("size-annotation-condition", part(sizeAnnotation, "condition"), {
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

export const annotateScan = lemma("annotate-scan", equation(sizedScan, map(annotate)(plainScan)), {
  on: xs,
  using: [annotateStep, sizePositive],
  closed: [size, step, stepWithSizes],
});

export const annotateHeads = lemma(
  "annotate-heads",
  equation(map(head<Sized>)(map(annotate)(tss)), map(measure)(heads(tss))),
  { on: tss, closed: [size] },
);

export const maxBySnd = lemma(
  "max-by-snd",
  equation(maxBy(snd)(map(measure)(us)), measure(maxBy(size)(us)), differs(us, nil)),
  { on: us, closed: [size] },
);

export const sizedProgram = lemma("sized-program", part(sizeAnnotation, "program"), {
  using: [sizeAnnotation],
  fuel: 0,
});

export const sizesStep = lemma("size-fusion-condition", part(sizeFusion, "condition"), { fuel: 3 });

export const sizesScan = lemma(
  "sizes-scan",
  equation(scanr(stepOfSizes, lengthSeed)(xs), map(sizes)(sizedScan)),
  {
    on: xs,
    using: [sizesStep],
    closed: [stepWithSizes, stepOfSizes],
  },
);

export const sizesHead = lemma("sizes-head", equation(head(sizes(annotate(ts))), size(head(ts))), {
  closed: [size],
});

const foldlMaximum = named("foldl max", (n: number, ns: List<number>) =>
  ns.reduce((m, n) => Math.max(m, n), n),
);

export const foldlMax = lemma("foldl-max", equation(foldlMaximum(n, ns), maximum(cons(n, ns))), {
  on: ns,
});

/** Only this lemma sees how lbsl takes its maximum. */
export const lbslMaximum = lemma("lbsl-maximum", equation(lbslBySizes(xs), lengthLine(xs)), {
  on: xs,
  using: [foldlMax],
  closed: [stepOfSizes],
});

export const maximumSizes = lemma(
  "maximum-sizes",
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
    closed: [size, step, stepWithSizes],
  }),
  statementProof(sizeFusion, {
    using: [lbslMaximum, sizesScan, annotateScan, maximumSizes, sizedProgram],
    closed: [size, step, stepWithSizes, stepOfSizes],
  }),
];
