/** §7: the text at that place is the print of §6's tree, so parsing it gives the tree back. */

import * as plain from "../../derived/plain.ts";
import * as derived from "../../derived/step.ts";
import type { Segment } from "../../derived/sweeps.ts";
import { head as first } from "../../spec/list.ts";
import type { Parens } from "../../spec/parens.ts";
import { inverseDefined, parseFTree, prfGraft } from "../4-inversion/proofs.ts";
import { annotateScan, sizesHead, sizesScan } from "../6-sizes/proofs.ts";
import { sizeAnnotation, sizedStep } from "../6-sizes/size-annotation.ts";
import { lengthStep } from "../6-sizes/size-fusion.ts";
import { atLeast } from "../general/numbers.ts";
import { lengthNatural, scanHead } from "../general/proofs.ts";
import { append, head, length, tail } from "../general/terms.ts";
import { equation, named, tuple, variable } from "../kit/index.ts";
import { part, statementProof } from "../kit/proofs/proof.ts";
import { strings } from "../vocabulary/domains.ts";
import * as stack from "../vocabulary/stacks.ts";
import { lengthSeed, pr, prF, prFInverse, size, step } from "../vocabulary/terms.ts";
import { t, xs, ys } from "../vocabulary/variables.ts";
import { pieces, placeCons, place, sweepsPlace } from "./proofs-of-place.ts";
import { sweepsEqualSized, swept } from "./sweeps-equal-sized.ts";
import { one } from "../vocabulary/stacks.ts";
import { Nul } from "../vocabulary/trees.ts";
import { lbsPlain, lastForest } from "../vocabulary/terms.ts";
import { lemma } from "../general/lemma.ts";

function isPrefix(ys: Parens, xs: Parens): boolean {
  if (ys.length === 0) return true;
  return xs.length > 0 && first(ys) === first(xs) && isPrefix(ys.slice(1), xs.slice(1));
}

export const prefix = named("prefix", isPrefix);
export const take = named("take", (n: number, xs: Parens): Parens => xs.slice(0, n));
export const drop = named("drop", (n: number, xs: Parens): Parens => xs.slice(n));
export const start = named("start", (segment: Segment): number => segment.start);
export const extent = named("extent", (segment: Segment): number => segment.length);
const zs = variable("zs", strings);

const forest = lastForest(xs);
const before = lastForest(tail(xs));

export const forestPrefix = lemma("forest-prefix", "Places the last forest in the input.", equation(prefix(prF(forest), xs), true), {
  on: xs,
  using: [[prfGraft, { t: stack.head(before), ts: stack.tail(before) }]],
});

export const prefixAppend = lemma("prefix-append", "Narrows a prefix to its first part.",
  equation(prefix(ys, xs), true, prefix(append(ys, zs), xs)),
  { on: ys },
);

export const prefixTake = lemma("prefix-take", "Recovers a prefix from its length.", equation(take(length(ys), xs), ys, prefix(ys, xs)), {
  on: ys,
  using: [lengthNatural],
});

/** The best prefix prints as that prefix. */
export const headPrints = lemma("head-prints", "Finds the best prefix's text by its size.",
  equation(take(size(stack.head(forest)), xs), pr(stack.head(forest))),
  { using: [[forestPrefix, { xs }], prefixAppend, [prefixTake, { ys: pr(stack.head(forest)), xs }]],
  },
);

export const piecesHead = lemma("pieces-head", "Relates the first piece to the best prefix.",
  equation(stack.head(pieces(xs)), size(stack.head(forest))),
  { using: [
      [scanHead, { "(⊕)": lengthStep, e: lengthSeed, xs }],
      [scanHead, { "(⊕)": step, e: one(Nul), xs }],
      sizesScan,
      annotateScan,
      sizesHead,
    ],
    closed: [size, step, lengthStep, sizedStep],
  },
);

export const placeNatural = lemma("place-natural", "Rules out a negative start.", equation(atLeast(start(place(xs)), 0), true), {
  on: xs,
  using: [[placeCons, { x: head(xs), xs: tail(xs) }]],
  closed: [lengthStep],
});

/** §6's tree is the best prefix of what is left at that place, and has that size. */
export const placeHolds = lemma("place-holds", "Shows that §6's tree starts at place.",
  equation(
    tuple(stack.head(lastForest(drop(start(place(xs)), xs))), extent(place(xs))),
    tuple(lbsPlain(xs), size(lbsPlain(xs))),
  ),
  { on: xs,
    using: [
      [placeCons, { x: head(xs), xs: tail(xs) }],
      [placeNatural, { xs: tail(xs) }],
      [piecesHead, { xs }],
      [scanHead, { "(⊕)": step, e: one(Nul), xs }],
    ],
    closed: [size, step, lengthStep],
  },
);

const tree = lbsPlain(xs);

export const sweptPrints = lemma("swept-prints", "Shows that the sweeps find §6's text.", equation(swept(xs), pr(tree)), {
  using: [
    [sweepsPlace, { xs }],
    [placeHolds, { xs }],
    [headPrints, { xs: drop(start(place(xs)), xs) }],
  ],
  fuel: 0,
});

export const inverseTree = lemma("inverse-tree", "Rebuilds a tree from its text.", equation(prFInverse(pr(t)), stack.one(t)), {
  using: [
    [parseFTree, { t }],
    [inverseDefined, { xs: pr(t), ts: stack.one(t) }],
  ],
  fuel: 0,
});

export const theorems = [
  statementProof(sweepsEqualSized, {
    also: [part(sweepsEqualSized, "place")],
    using: [sizeAnnotation, sweptPrints, inverseTree, sweepsPlace],
    fuel: 0,
  }),
];
