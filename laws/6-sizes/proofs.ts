/** §6: storing the sizes, and then keeping only them, changes no answer. */

import type { Forest } from "../../derived/forest.ts";
import { lbsl, lengthStep } from "../../derived/length.ts";
import { type Sized, sizedNul, sizedStep } from "../../derived/sized.ts";
import { cons, one, type Stack } from "../../derived/stack.ts";
import { lastForest, step } from "../../derived/step.ts";
import { head, type List, maxBy, scanr } from "../../spec/list.ts";
import type { Paren } from "../../spec/parens.ts";
import { Nul, size, type Tree } from "../../spec/tree.ts";
import { sizeBin, sizePositive } from "../1-specification/proofs.ts";
import { maximum } from "../general/maximum.ts";
import { integers, listOf, nonEmpty, record } from "../kit/index.ts";
import { lemma, part, proof, theorem } from "../kit/proof.ts";
import { forests, strings } from "../vocabulary/domains.ts";
import { split } from "../vocabulary/graft.ts";
import { trees } from "../vocabulary/trees.ts";
import { annotate, sizeAnnotation } from "./size-annotation.ts";
import { sizeFusion, sizes } from "./size-fusion.ts";

const withSize = (tree: Tree): Sized => ({ tree, size: size(tree) });

export const scanHead = lemma(
  "scan-head",
  strings,
  {
    claim: "head · scanr step [Nul] = foldr step [Nul]",
    left: (xs) => head(scanr(step, one(Nul), xs)),
    right: lastForest,
  },
  { on: "xs", closed: [step] },
);

export const annotateCons = lemma(
  "annotate-cons",
  forests,
  {
    claim: "annotate (t : ts) = (t, size t) : annotate ts",
    left: annotate,
    right: (ts) =>
      ts.tag === "One" ? one(withSize(ts.head)) : cons(withSize(ts.head), annotate(ts.tail)),
  },
  { closed: [size] },
);

export const annotateStep = theorem<{ x: Paren; y: Forest }>(
  "size-annotation-condition",
  part(sizeAnnotation, "condition"),
  {
    using: [
      [annotateCons, ({ y }) => y],
      [annotateCons, ({ y }) => split(y).ts],
      [annotateCons, ({ x, y }) => step(x, y)],
      [sizeBin, ({ y }) => ({ t: y.head, u: split(y).ts.head })],
      [sizePositive, () => Nul],
    ],
    closed: [size],
    fuel: 0,
  },
);

export const annotateScan = lemma(
  "annotate-scan",
  strings,
  {
    claim: "scanr sizedStep [(Nul, 0)] = map annotate · scanr step [Nul]",
    left: (xs) => scanr(sizedStep, one(sizedNul), xs),
    right: (xs) => scanr(step, one(Nul), xs).map(annotate),
  },
  { on: "xs", using: [annotateStep, scanHead, sizePositive], closed: [size, step, sizedStep] },
);

export const annotateHeads = lemma(
  "annotate-heads",
  listOf(forests),
  {
    claim: "map head · map annotate = map (λt → (t, size t)) · map head",
    left: (tss) => tss.map(annotate).map((ts) => ts.head),
    right: (tss) => tss.map((ts) => ts.head).map(withSize),
  },
  { on: "tss", closed: [size] },
);

export const maxBySnd = lemma(
  "max-by-snd",
  nonEmpty(listOf(trees)),
  {
    claim: "maxBy snd (map (λt → (t, size t)) ts) = (t, size t), where t = maxBy size ts",
    given: { text: "ts is non-empty", holds: (ts) => ts.length > 0 },
    left: (ts) => maxBy((pair) => pair.size, ts.map(withSize)),
    right: (ts) => withSize(maxBy(size, ts)),
  },
  { on: "ts", closed: [size] },
);

const viaAnnotation = [annotateScan, annotateHeads, maxBySnd, scanHead];
export const sizeAnnotationProof = proof(sizeAnnotation, {
  using: viaAnnotation,
  closed: [size, step, sizedStep],
  fuel: 1,
});
export const sizedProgram = theorem("sized-program", part(sizeAnnotation, "lbsPlain = lbsSized"), {
  using: [sizeAnnotationProof],
  fuel: 0,
});

export const sizesStep = theorem("size-fusion-condition", part(sizeFusion, "condition"), {
  fuel: 3,
});

export const sizesScan = lemma(
  "sizes-scan",
  strings,
  {
    claim: "scanr lengthStep [0] = map (map snd) · scanr sizedStep [(Nul, 0)]",
    left: (xs) => scanr(lengthStep, one(0), xs),
    right: (xs) => scanr(sizedStep, one(sizedNul), xs).map(sizes),
  },
  { on: "xs", using: [sizesStep], closed: [sizedStep, lengthStep] },
);

export const sizesHead = lemma(
  "sizes-head",
  forests,
  {
    claim: "head (map snd (annotate ts)) = size (head ts)",
    left: (ts) => sizes(annotate(ts)).head,
    right: (ts) => size(ts.head),
  },
  { closed: [size] },
);

export const foldlMax = lemma(
  "foldl-max",
  record({ n: integers, ns: listOf(integers) }),
  {
    claim: "foldl max n ns = maximum (n : ns)",
    left: ({ n, ns }) => ns.reduce((m, n) => Math.max(m, n), n),
    right: ({ n, ns }) => (ns.length === 0 ? n : Math.max(n, maximum(ns))),
  },
  { on: "ns", varying: ({ n, ns }) => ({ n: Math.max(n, head(ns)) }) },
);

const heads = <A>(stacks: List<Stack<A>>): List<A> => stacks.map((stack) => stack.head);

/** Only this lemma sees how lbsl takes its maximum. */
export const lbslMaximum = lemma(
  "lbsl-maximum",
  strings,
  {
    claim: "lbsl = maximum · map head · scanr lengthStep [0]",
    left: lbsl,
    right: (xs) => maximum(heads(scanr(lengthStep, one(0), xs))),
  },
  { on: "xs", using: [foldlMax], closed: [lengthStep] },
);

export const maximumSizes = lemma(
  "maximum-sizes",
  nonEmpty(listOf(forests)),
  {
    claim: "maximum · map head · map (map snd) · map annotate = size · maxBy size · map head",
    given: { text: "tss is non-empty", holds: (tss) => tss.length > 0 },
    left: (tss) => maximum(heads(tss.map(annotate).map(sizes))),
    right: (tss) => size(maxBy(size, heads(tss))),
  },
  { on: "tss", using: [sizesHead], closed: [size] },
);

export const sizeFusionProof = proof(sizeFusion, {
  using: [lbslMaximum, sizesScan, annotateScan, maximumSizes, sizedProgram, scanHead],
  closed: [size, step, sizedStep, lengthStep],
});
