/** §7: the text at that place is the print of §6's tree, so parsing it gives the tree back. */

import * as plain from "../../derived/plain.ts";
import * as derived from "../../derived/step.ts";
import type { Segment } from "../../derived/sweeps.ts";
import { head as first } from "../../spec/list.ts";
import type { Parens } from "../../spec/parens.ts";
import { inverseDefined, parseFTree, prfGraft } from "../4-inversion/proofs.ts";
import { annotateScan, sizesHead, sizesScan } from "../6-sizes/proofs.ts";
import { sizeAnnotation, stepWithSizes } from "../6-sizes/size-annotation.ts";
import { stepOfSizes } from "../6-sizes/size-fusion.ts";
import { atLeast } from "../general/numbers.ts";
import { lengthNatural, scanHead } from "../general/proofs.ts";
import { append, head, length, tail } from "../general/terms.ts";
import { equation, named, tuple, variable } from "../kit/index.ts";
import { lemma, part, statementProof } from "../kit/proofs/proof.ts";
import { strings } from "../vocabulary/domains.ts";
import * as stack from "../vocabulary/stacks.ts";
import { lengthSeed, pr, prF, prFInverse, seed, size, step } from "../vocabulary/terms.ts";
import { t, xs, ys } from "../vocabulary/variables.ts";
import { pieces, placeCons, placeOf, sweepsPlace } from "./proofs-of-place.ts";
import { sweepsEqualSized, swept } from "./sweeps-equal-sized.ts";

function isPrefix(ys: Parens, xs: Parens): boolean {
  if (ys.length === 0) return true;
  return xs.length > 0 && first(ys) === first(xs) && isPrefix(ys.slice(1), xs.slice(1));
}

const lbsPlain = named("lbsPlain", plain.lbsPlain);
const prefix = named("prefix", isPrefix);
const take = named("take", (n: number, xs: Parens): Parens => xs.slice(0, n));
const drop = named("drop", (n: number, xs: Parens): Parens => xs.slice(n));
const start = named("start", (segment: Segment): number => segment.start);
const extent = named("extent", (segment: Segment): number => segment.length);
const zs = variable("zs", strings);

const lastForest = named("lastForest", derived.lastForest);
const forest = lastForest(xs);
const before = lastForest(tail(xs));

export const forestPrefix = lemma("forest-prefix", equation(prefix(prF(forest), xs), true), {
  on: xs,
  using: [[prfGraft, { t: stack.head(before), ts: stack.tail(before) }]],
});

export const prefixAppend = lemma(
  "prefix-append",
  equation(prefix(ys, xs), true, prefix(append(ys, zs), xs)),
  { on: ys },
);

export const prefixTake = lemma("prefix-take", equation(take(length(ys), xs), ys, prefix(ys, xs)), {
  on: ys,
  using: [lengthNatural],
});

/** The best prefix prints as that prefix. */
export const headPrints = lemma(
  "head-prints",
  equation(take(size(stack.head(forest)), xs), pr(stack.head(forest))),
  {
    using: [[forestPrefix, { xs }], prefixAppend, [prefixTake, { ys: pr(stack.head(forest)), xs }]],
  },
);

export const piecesHead = lemma(
  "pieces-head",
  equation(stack.head(pieces), size(stack.head(forest))),
  {
    using: [
      [scanHead, { "(⊕)": stepOfSizes, e: lengthSeed, xs }],
      [scanHead, { "(⊕)": step, e: seed, xs }],
      sizesScan,
      annotateScan,
      sizesHead,
    ],
    closed: [size, step, stepOfSizes, stepWithSizes],
  },
);

const place = placeOf(xs);

export const placeNatural = lemma("place-natural", equation(atLeast(start(place), 0), true), {
  on: xs,
  using: [[placeCons, { x: head(xs), xs: tail(xs) }]],
  closed: [stepOfSizes],
});

/** §6's tree is the best prefix of what is left at that place, and has that size. */
export const placeHolds = lemma(
  "place-holds",
  equation(
    tuple(stack.head(lastForest(drop(start(place), xs))), extent(place)),
    tuple(lbsPlain(xs), size(lbsPlain(xs))),
  ),
  {
    on: xs,
    using: [
      [placeCons, { x: head(xs), xs: tail(xs) }],
      [placeNatural, { xs: tail(xs) }],
      [piecesHead, { xs }],
      [scanHead, { "(⊕)": step, e: seed, xs }],
    ],
    closed: [size, step, stepOfSizes],
  },
);

const tree = lbsPlain(xs);

export const sweptPrints = lemma("swept-prints", equation(swept(xs), pr(tree)), {
  using: [
    [sweepsPlace, { xs }],
    [placeHolds, { xs }],
    [headPrints, { xs: drop(start(place), xs) }],
  ],
  fuel: 0,
});

export const inverseTree = lemma("inverse-tree", equation(prFInverse(pr(t)), stack.one(t)), {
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
