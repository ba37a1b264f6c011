/** §5: the closed form of Figure 1, and from it last/head. */

import { extend, prefixForests } from "../../derived/extend.ts";
import { type Forest, isOne } from "../../derived/forest.ts";
import { cons, one } from "../../derived/stack.ts";
import { lastForest } from "../../derived/step.ts";
import { unwrap } from "../../derived/unwrap.ts";
import { type List, last, maxBy } from "../../spec/list.ts";
import type { Paren } from "../../spec/parens.ts";
import { Bin, Nul, size, type Tree } from "../../spec/tree.ts";
import { sizeBin, sizePositive } from "../1-specification/proofs.ts";
import { lastAppend, maxAppendAt } from "../general/proofs.ts";
import { listOf, named, record } from "../kit/index.ts";
import { always, lemma, part, proof, theorem } from "../kit/proof.ts";
import { characters, forests, strings } from "../vocabulary/domains.ts";
import { graft, split } from "../vocabulary/graft.ts";
import { trees } from "../vocabulary/trees.ts";
import { behind, closedForm, grafted, prefixes, singles } from "./closed-form.ts";
import { lastHead } from "./last-head.ts";
import { secondProgram } from "./proofs-of-fusion.ts";

const [x, t, u, ts, tss, uss] = [
  characters,
  trees,
  trees,
  forests,
  listOf(forests),
  listOf(forests),
];
const allSingle = (tss: List<Forest>): boolean => tss.every(isOne);
const nonEmpty = {
  text: "tss is non-empty",
  holds: (v: { tss: List<Forest> }) => v.tss.length > 0,
};
const opens = { text: "x = '('", holds: (v: { x: Paren }) => v.x === "(" };

// The list is prefixes of its last forest.

export const graftSingle = lemma(
  "graft-single",
  record({ t, tss }),
  {
    claim: "map (graft t) tss holds only single trees ⇔ tss does",
    left: ({ t, tss }) => allSingle(grafted(t, tss)),
    right: ({ tss }) => allSingle(tss),
  },
  { on: "tss" },
);

export const singlesSingle = lemma(
  "singles-single",
  t,
  always("singles t holds only single trees", (t) => allSingle(singles(t))),
  { on: "t", using: [graftSingle] },
);

export const extendBehind = lemma(
  "extend-behind",
  record({ x, t, tss }),
  {
    claim: "extend '(' (map (t :) tss) = map (graft t) tss",
    given: opens,
    left: ({ x, t, tss }) => extend(x, behind(t, tss)),
    right: ({ t, tss }) => grafted(t, tss),
  },
  { on: "tss" },
);

export const extendDrops = lemma(
  "extend-drops",
  record({ x, tss, uss }),
  {
    claim: "extend '(' (tss ++ uss) = extend '(' uss, and extend '(' tss = []",
    given: {
      text: "x = '(', and tss holds only single trees",
      holds: ({ x, tss }) => x === "(" && allSingle(tss),
    },
    left: ({ x, tss, uss }) => [extend(x, [...tss, ...uss]), extend(x, tss)],
    right: ({ x, uss }) => [extend(x, uss), []],
  },
  { on: "tss" },
);

export const extendShifts = lemma(
  "extend-shifts",
  record({ x, t, tss }),
  {
    claim: "extend ')' tss = map (t :) tss",
    given: { text: "x = ')' and t = Nul", holds: ({ x, t }) => x === ")" && t.tag === "Nul" },
    left: ({ x, tss }) => extend(x, tss),
    right: ({ t, tss }) => behind(t, tss),
  },
  { on: "tss" },
);

export const graftAppend = lemma(
  "graft-append",
  record({ t, tss, uss }),
  {
    claim: "map (graft t) (tss ++ uss) = map (graft t) tss ++ map (graft t) uss",
    left: ({ t, tss, uss }) => grafted(t, [...tss, ...uss]),
    right: ({ t, tss, uss }) => [...grafted(t, tss), ...grafted(t, uss)],
  },
  { on: "tss" },
);

export const graftBehind = lemma(
  "graft-behind",
  record({ t, u, tss }),
  {
    claim: "map (graft t) (map (u :) tss) = map (Bin t u :) tss",
    left: ({ t, u, tss }) => grafted(t, behind(u, tss)),
    right: ({ t, u, tss }) => behind(Bin(t, u), tss),
  },
  { on: "tss" },
);

export const prefixesGraft = lemma(
  "prefixes-graft",
  record({ t, ts }),
  {
    claim: "prefixes (graft t ts) = [Nul] : map (graft t) (prefixes ts)",
    left: ({ t, ts }) => prefixes(graft(t, ts)),
    right: ({ t, ts }) => [one(Nul), ...grafted(t, prefixes(ts))],
  },
  { using: [graftAppend, graftBehind], fuel: 1 },
);

export const prefixesStep = theorem<{ x: Paren; ts: Forest }>(
  "prefixes-step",
  part(closedForm, "condition"),
  {
    using: [
      extendShifts,
      extendBehind,
      singlesSingle,
      [
        extendDrops,
        ({ x, ts }) => ({ x, tss: singles(ts.head), uss: behind(ts.head, prefixes(split(ts).ts)) }),
      ],
      [prefixesGraft, ({ ts }) => split(ts)],
    ],
    closed: [extend],
  },
);

export const foldPrefixes = lemma(
  "fold-prefixes",
  strings,
  {
    claim: "foldr (λx tss → [Nul] : extend x tss) [[Nul]] = prefixes · foldr step [Nul]",
    left: prefixForests,
    right: (xs) => prefixes(lastForest(xs)),
  },
  { on: "xs", using: [prefixesStep], closed: [extend], fuel: 1 },
);

export const closedFormProof = proof(closedForm, { using: [secondProgram, foldPrefixes], fuel: 0 });

// That forest is its last.

export const lastGrafted = lemma(
  "last-grafted",
  record({ t, tss }),
  {
    claim: "last (map (graft t) tss) = graft t (last tss)",
    given: nonEmpty,
    left: ({ t, tss }) => last(grafted(t, tss)),
    right: ({ t, tss }) => graft(t, last(tss)),
  },
  { on: "tss" },
);

export const lastBehind = lemma(
  "last-behind",
  record({ t, tss }),
  {
    claim: "last (map (t :) tss) = t : last tss",
    given: nonEmpty,
    left: ({ t, tss }) => last(behind(t, tss)),
    right: ({ t, tss }) => cons(t, last(tss)),
  },
  { on: "tss" },
);

export const lastSingles = lemma(
  "last-singles",
  t,
  { claim: "last (singles t) = [t]", left: (t) => last(singles(t)), right: one },
  { on: "t", using: [lastGrafted] },
);

export const lastPrefixes = theorem("last-prefixes", part(closedForm, "last"), {
  on: "ts",
  using: [lastSingles, lastBehind, lastAppend],
});

// Its head is the largest single tree.

const weight = named("size · unwrap", (ts: Forest): number => size(unwrap(ts)));
const largest = (tss: List<Forest>): Forest => maxBy(weight, tss);

export const largestGrafted = lemma(
  "largest-grafted",
  record({ t, tss }),
  {
    claim:
      "maxBy (size · unwrap) (map (graft t) tss) = [Bin t u], where [u] = maxBy (size · unwrap) tss",
    given: {
      text: "tss is non-empty, and holds only single trees",
      holds: ({ tss }) => tss.length > 0 && allSingle(tss),
    },
    left: ({ t, tss }) => [largest(grafted(t, tss)), largest(tss)],
    right: ({ t, tss }) => [one(Bin(t, unwrap(largest(tss)))), one(unwrap(largest(tss)))],
  },
  { on: "tss", using: [sizeBin], closed: [size] },
);

export const largestSingles = lemma(
  "largest-singles",
  t,
  {
    claim: "maxBy (size · unwrap) (singles t) = [t]",
    left: (t) => largest(singles(t)),
    right: one,
  },
  { on: "t", using: [largestGrafted, singlesSingle, sizePositive], closed: [size] },
);

export const largestBehind = lemma(
  "largest-behind",
  record({ t, tss }),
  {
    claim: "unwrap (maxBy (size · unwrap) (map (t :) tss)) = Nul",
    given: nonEmpty,
    left: ({ t, tss }): Tree => unwrap(largest(behind(t, tss))),
    right: () => Nul,
  },
  { on: "tss", closed: [size] },
);

export const largestAppend = maxAppendAt("largest-append", weight, ts, [size]);

export const largestPrefixes = theorem("largest-prefixes", part(closedForm, "largest"), {
  using: [largestSingles, largestBehind, largestAppend, lastPrefixes, lastBehind, sizePositive],
  closed: [size],
  fuel: 1,
});

export const lastHeadProof = proof(lastHead, { using: [largestPrefixes], fuel: 0 });
