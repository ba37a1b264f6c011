/** §4: parseF is the inverse of prF, so it gives the spec's parse. */

import { type Forest, prF } from "../../derived/forest.ts";
import { parseF, stepM } from "../../derived/parse-forest.ts";
import { prFInverse } from "../../derived/prf-inverse.ts";
import { cons, one, replaceHead } from "../../derived/stack.ts";
import { bind, Just } from "../../spec/maybe.ts";
import { parens } from "../../spec/parens.ts";
import { pr, type Tree } from "../../spec/tree.ts";
import { parseInverts } from "../1-specification/proofs.ts";
import { appendAssoc } from "../general/proofs.ts";
import { equal, record } from "../kit/index.ts";
import { lemma, part, proof, theorem } from "../kit/proof.ts";
import { characters, forests, strings } from "../vocabulary/domains.ts";
import { graft, split } from "../vocabulary/graft.ts";
import { trees } from "../vocabulary/trees.ts";
import { conversePrf } from "./converse-prf.ts";
import { parseViaForest } from "./parse-via-forest.ts";

export const prfGraft = lemma(
  "prf-graft",
  record({ t: trees, ts: forests }),
  {
    claim: "prF (Bin t u : ts) = '(' : prF (t : u : ts)",
    left: ({ t, ts }) => prF(graft(t, ts)),
    right: ({ t, ts }) => `(${prF(cons(t, ts))}`,
  },
  { using: [appendAssoc] },
);

export const stepMSound = lemma(
  "stepm-sound",
  record({ x: characters, ts: forests }),
  {
    claim: "stepM x ts = Just us ⇒ prF us = x : prF ts",
    left: ({ x, ts }) => bind(stepM(x, ts), (us) => Just(parens(prF(us)))),
    right: ({ x, ts }) => bind(stepM(x, ts), () => Just([x, ...parens(prF(ts))])),
  },
  { using: [[prfGraft, ({ ts }) => split(ts)]] },
);

export const parseFSound = lemma(
  "parsef-sound",
  strings,
  {
    claim: "parseF xs = Just ts ⇒ prF ts = xs",
    left: (xs) => bind(parseF(xs), (ts) => Just(parens(prF(ts)))),
    right: (xs) => bind(parseF(xs), () => Just(xs)),
  },
  { on: "xs", using: [stepMSound] },
);

/** The t and the u : ts of Bin t u : ts. */
const ungraft = (ts: Forest): { t: Tree; ts: Forest } =>
  ts.head.tag === "Bin" ? { t: ts.head.left, ts: replaceHead(ts.head.right, ts) } : split(ts);

export const parseFComplete = lemma(
  "parsef-complete",
  record({ xs: strings, ts: forests }),
  {
    claim: "parseF xs = Just ts",
    given: { text: "prF ts = xs", holds: ({ xs, ts }) => equal(parens(prF(ts)), xs) },
    left: ({ xs }) => parseF(xs),
    right: ({ ts }) => Just(ts),
  },
  {
    on: "xs",
    varying: ({ ts }) => ({
      ts: ts.head.tag === "Bin" ? cons(ts.head.left, ungraft(ts).ts) : split(ts).ts,
    }),
    using: [[prfGraft, ({ ts }) => ungraft(ts)]],
  },
);

export const converseBase = theorem("converse-prf-base", part(conversePrf, "base"));

export const converseCondition = theorem("converse-prf-condition", part(conversePrf, "condition"), {
  using: [[prfGraft, ({ t }: { t: Forest }) => split(t)]],
});

/** What Theorem 4.1 leaves owing for a partial step. */
export const inverseDefined = lemma(
  "inverse-defined",
  strings,
  {
    claim: "parseF xs = Just ts ⇒ foldr step [Nul] xs = ts",
    left: (xs) => bind(parseF(xs), () => Just(prFInverse(xs))),
    right: parseF,
  },
  { on: "xs" },
);

export const conversePrfProof = proof<Forest>(conversePrf, {
  using: [
    converseBase,
    converseCondition,
    inverseDefined,
    [parseFComplete, (ts) => ({ xs: parens(prF(ts)), ts })],
  ],
});

export const parseFTree = lemma(
  "parsef-tree",
  trees,
  {
    claim: "parseF (pr t) = Just [t]",
    left: (t) => parseF(parens(pr(t))),
    right: (t) => Just(one(t)),
  },
  { using: [[parseFComplete, (t) => ({ xs: parens(pr(t)), ts: one(t) })]] },
);

export const parseViaForestProof = proof(parseViaForest, {
  using: [...parseInverts, parseFSound, parseFTree],
  fuel: 1,
});
