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
import { equation, literal, named, tuple, variable } from "../kit/index.ts";
import { lemma, part, statementProof } from "../kit/internal.ts";
import { strings } from "../vocabulary/domains.ts";
import * as stack from "../vocabulary/stacks.ts";
import { one } from "../vocabulary/stacks.ts";
import { lastForest, lbsPlain, pr, prF, prFInverse, size, step } from "../vocabulary/terms.ts";
import { Nul } from "../vocabulary/trees.ts";
import { t, xs, ys } from "../vocabulary/variables.ts";
import { pieces, place, placeCons, sweepsPlace } from "./proofs-of-place.ts";
import { sweepsEqualSized, swept } from "./sweeps-equal-sized.ts";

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

export const forestPrefix = lemma(
  "forest-prefix",
  `The last forest prints as a prefix of the input, so its first tree can be found in the input's
    text.`,
  equation(prefix(prF(forest), xs), true),
  { induction: xs, using: [[prfGraft, { t: stack.head(before), ts: stack.tail(before) }]] },
);

export const prefixAppend = lemma(
  "prefix-append",
  "The proof of head-prints uses this to pass from the text of a forest to that of its first tree.",
  equation(prefix(ys, xs), true, prefix(append(ys, zs), xs)),
  { induction: ys },
);

export const prefixTake = lemma(
  "prefix-take",
  `A prefix is determined by its length, so the proof of head-prints can find a tree's text from
    its size.`,
  equation(take(length(ys), xs), ys, prefix(ys, xs)),
  { induction: ys, using: [lengthNatural] },
);

/** The best prefix prints as that prefix. */
export const headPrints = lemma(
  "head-prints",
  `The text of the best prefix can be cut from the input by its size alone, which is all the
    sweeps know.`,
  equation(take(size(stack.head(forest)), xs), pr(stack.head(forest))),
  {
    using: [[forestPrefix, { xs }], prefixAppend, [prefixTake, { ys: pr(stack.head(forest)), xs }]],
  },
);

export const piecesHead = lemma(
  "pieces-head",
  `The first piece is as long as the best prefix, which connects the proofs on lengths to those on
    trees.`,
  equation(stack.head(pieces(xs)), size(stack.head(forest))),
  {
    using: [
      [scanHead, { "(⊕)": lengthStep, e: one(literal<number>(0)), xs }],
      [scanHead, { "(⊕)": step, e: one(Nul), xs }],
      sizesScan,
      annotateScan,
      sizesHead,
    ],
    closed: [size, step, lengthStep, sizedStep],
  },
);

export const placeNatural = lemma(
  "place-natural",
  "The best segment never starts at a negative position, so a proof may drop that many characters.",
  equation(atLeast(start(place(xs)), 0), true),
  { induction: xs, using: [[placeCons, { x: head(xs), xs: tail(xs) }]], closed: [lengthStep] },
);

/** §6's tree is the best prefix of what is left at that place, and has that size. */
export const placeHolds = lemma(
  "place-holds",
  "This shows that place gives the position and the size of the very tree that §6 returns.",
  equation(
    tuple(stack.head(lastForest(drop(start(place(xs)), xs))), extent(place(xs))),
    tuple(lbsPlain(xs), size(lbsPlain(xs))),
  ),
  {
    induction: xs,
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

export const sweptPrints = lemma(
  "swept-prints",
  "The text that the sweeps cut out is that of §6's tree, so it only remains to parse it.",
  equation(swept(xs), pr(tree)),
  {
    using: [
      [sweepsPlace, { xs }],
      [placeHolds, { xs }],
      [headPrints, { xs: drop(start(place(xs)), xs) }],
    ],
    fuel: 0,
  },
);

export const inverseTree = lemma(
  "inverse-tree",
  "Parsing the text of a tree gives the tree back, which is the last part of sweeps-equal-sized.",
  equation(prFInverse(pr(t)), stack.one(t)),
  {
    using: [
      [parseFTree, { t }],
      [inverseDefined, { xs: pr(t), ts: stack.one(t) }],
    ],
    fuel: 0,
  },
);

export const theorems = [
  statementProof(sweepsEqualSized, {
    also: [part(sweepsEqualSized, "place")],
    using: [sizeAnnotation, sweptPrints, inverseTree, sweepsPlace],
    fuel: 0,
  }),
];
