/** The general laws, for every element type and every total function. */

import type { List } from "../../spec/list.ts";
import * as list from "../../spec/list.ts";
import { filtJust, Just, Nothing } from "../../spec/maybe.ts";
import { choice, type Domain, listOf, print, record, type Stage } from "../kit/index.ts";
import { always, lemma, part, proof, type Theorem } from "../kit/proof.ts";
import { converseTheorem } from "./converse-theorem.ts";
import { filtJustConcat } from "./filt-just-concat.ts";
import { filterConcat } from "./filter-concat.ts";
import { foldrFusion } from "./foldr-fusion.ts";
import { foldrId } from "./foldr-id.ts";
import { e, f, invariant, key, keyed, lists, oplus, p } from "./free.ts";
import { fstPair } from "./fst-pair.ts";
import { initsFold } from "./inits-fold.ts";
import { mapConcat } from "./map-concat.ts";
import { mapFusion } from "./map-fusion.ts";
import { maxByConcat } from "./max-by-concat.ts";
import { maxByMap } from "./max-by-map.ts";
import { scanLemma } from "./scan-lemma.ts";
import { sndPair } from "./snd-pair.ts";
import { filter, map } from "./terms.ts";

const two = <A>(elements: Domain<A>): Domain<{ xs: List<A>; ys: List<A> }> =>
  record({ xs: listOf(elements), ys: listOf(elements) });

export const appendNil = lemma(
  "append-nil",
  two(keyed),
  {
    claim: "xs ++ ys = xs",
    given: { text: "ys = []", holds: ({ ys }) => ys.length === 0 },
    left: ({ xs, ys }) => [...xs, ...ys],
    right: ({ xs }) => xs,
  },
  { on: "xs" },
);

export const appendAssoc = lemma(
  "append-assoc",
  record({ xs: lists, ys: lists, zs: lists }),
  {
    claim: "(xs ++ ys) ++ zs = xs ++ (ys ++ zs)",
    left: ({ xs, ys, zs }) => [...xs, ...ys].concat(zs),
    right: ({ xs, ys, zs }) => xs.concat([...ys, ...zs]),
  },
  { on: "xs" },
);

export const lengthAppend = lemma(
  "length-append",
  two(keyed),
  {
    claim: "length (xs ++ ys) = length xs + length ys",
    left: ({ xs, ys }) => [...xs, ...ys].length,
    right: ({ xs, ys }) => xs.length + ys.length,
  },
  { on: "xs" },
);

export const lengthNatural = lemma(
  "length-natural",
  lists,
  always("length xs ≥ 0", (xs) => xs.length >= 0),
  { on: "xs" },
);

export const lastAppend = lemma(
  "last-append",
  two(keyed),
  {
    claim: "last (xs ++ ys) = last ys",
    given: { text: "ys is non-empty", holds: ({ ys }) => ys.length > 0 },
    left: ({ xs, ys }) => list.last([...xs, ...ys]),
    right: ({ ys }) => list.last(ys),
  },
  { on: "xs" },
);

export const filtJustAppend = lemma(
  "filt-just-append",
  two(choice([Nothing, Just("a"), Just("b")])),
  {
    claim: "filtJust (xs ++ ys) = filtJust xs ++ filtJust ys",
    left: ({ xs, ys }) => filtJust([...xs, ...ys]),
    right: ({ xs, ys }) => [...filtJust(xs), ...filtJust(ys)],
  },
  { on: "xs" },
);

const filterP = filter(p);

export const filterAppend = lemma(
  "filter-append",
  two(keyed),
  {
    claim: "filter p (xs ++ ys) = filter p xs ++ filter p ys",
    left: ({ xs, ys }) => filterP([...xs, ...ys]),
    right: ({ xs, ys }) => [...filterP(xs), ...filterP(ys)],
  },
  { on: "xs" },
);

/** A lemma about a function is proved afresh for each function that it is wanted at. */
export const mapAppendAt = <A, B>(id: string, f: Stage<A, B>, elements: Domain<A>): Theorem => {
  const mapF = map(f);
  return lemma(
    id,
    two(elements),
    {
      claim: `map ${print(f)} (xs ++ ys) = map ${print(f)} xs ++ map ${print(f)} ys`,
      left: ({ xs, ys }) => mapF([...xs, ...ys]),
      right: ({ xs, ys }) => [...mapF(xs), ...mapF(ys)],
    },
    { on: "xs" },
  );
};

export const maxAppendAt = <A>(
  id: string,
  f: Stage<A, number>,
  elements: Domain<A>,
  closed: Theorem["closed"] = [],
): Theorem =>
  lemma(
    id,
    two(elements),
    {
      claim: `maxBy f (xs ++ ys) = maxBy f [maxBy f xs, maxBy f ys], at f = ${print(f)}`,
      given: {
        text: "xs and ys are non-empty",
        holds: ({ xs, ys }) => xs.length > 0 && ys.length > 0,
      },
      left: ({ xs, ys }) => list.maxBy(f, [...xs, ...ys]),
      right({ xs, ys }) {
        const [x, y] = [list.maxBy(f, xs), list.maxBy(f, ys)];
        return f(y) > f(x) ? y : x;
      },
    },
    { on: "xs", closed },
  );

export const mapAppend = mapAppendAt("map-append", f, keyed);
export const maxAppend = maxAppendAt("max-append", key, keyed);

export const mapFusionProof = proof(mapFusion, { on: "xs" });
export const mapConcatProof = proof(mapConcat, { on: "xss", using: [mapAppend] });
export const filtJustConcatProof = proof(filtJustConcat, { on: "xss", using: [filtJustAppend] });
export const maxByConcatProof = proof(maxByConcat, { on: "xss", using: [maxAppend, appendNil] });
export const maxByMapProof = proof(maxByMap, { on: "xs" });
export const initsFoldProof = proof(initsFold, { on: "xs" });
export const scanLemmaProof = proof(scanLemma, { on: "xs" });
export const filterConcatProof = proof(filterConcat, { on: "xss", using: [filterAppend] });
export const foldrIdProof = proof(foldrId, { on: "xs" });
export const fstPairProof = proof(fstPair);
export const sndPairProof = proof(sndPair);

const invariance = [part(foldrFusion, "at first"), part(foldrFusion, "kept")];

export const foldKeeps = lemma(
  "fold-keeps",
  lists,
  always("P (foldr f e xs)", (xs) => invariant(list.foldr(oplus, e(), xs))),
  { on: "xs", assuming: invariance },
);

export const foldrFusionProof = proof(foldrFusion, {
  on: "xs",
  assuming: [...invariance, part(foldrFusion, "condition")],
  using: [foldKeeps],
});

export const converseTheoremProof = proof(converseTheorem, {
  on: "xs",
  assuming: [part(converseTheorem, "base"), part(converseTheorem, "condition")],
});

export const generalProofs = [
  mapFusionProof,
  mapConcatProof,
  filtJustConcatProof,
  maxByConcatProof,
  maxByMapProof,
  initsFoldProof,
  scanLemmaProof,
  filterConcatProof,
  foldrIdProof,
  fstPairProof,
  sndPairProof,
  foldrFusionProof,
  converseTheoremProof,
];
