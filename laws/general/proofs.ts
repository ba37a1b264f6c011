/** The general laws, for every element type and every total function. */

import { and, differs, equals, equation, list, nil, variable } from "../kit/index.ts";
import { lemma, part, statementProof } from "../kit/proofs/proof.ts";
import { appendAssoc } from "./append-assoc.ts";
import { ms } from "./clauses.ts";
import { converseTheorem } from "./converse-theorem.ts";
import { filtJustConcat } from "./filt-just-concat.ts";
import { filterConcat } from "./filter-concat.ts";
import { foldrFusion, P } from "./foldr-fusion.ts";
import { foldrId } from "./foldr-id.ts";
import { foldrTupling } from "./foldr-tupling.ts";
import { e, f, key, oplus, p, partialLists, tying } from "./free.ts";
import { fstPair } from "./fst-pair.ts";
import { initsFold } from "./inits-fold.ts";
import { lastMap } from "./last-map.ts";
import { mapConcat } from "./map-concat.ts";
import { mapFusion } from "./map-fusion.ts";
import { maxByConcat } from "./max-by-concat.ts";
import { maxByMap } from "./max-by-map.ts";
import { atLeast, plus } from "./numbers.ts";
import { scanLemma } from "./scan-lemma.ts";
import { sndPair } from "./snd-pair.ts";
import { append, filter, filtJust, foldr, head, last, length, map, maxBy, scanr } from "./terms.ts";

const { xs, ys } = tying;
const ns = variable("ns", partialLists("y"));

export const appendNil = lemma("append-nil", equation(append(xs, ys), xs, equals(ys, nil)), {
  on: xs,
});

export const lengthAppend = lemma(
  "length-append",
  equation(length(append(xs, ys)), plus(length(xs), length(ys))),
  { on: xs },
);

export const lengthNatural = lemma("length-natural", equation(atLeast(length(xs), 0), true), {
  on: xs,
});

export const lastAppend = lemma(
  "last-append",
  equation(last(append(xs, ys)), last(ys), differs(ys, nil)),
  { on: xs },
);

export const mapAppend = lemma(
  "map-append",
  equation(map(f)(append(xs, ys)), append(map(f)(xs), map(f)(ys))),
  { on: xs },
);

export const filterAppend = lemma(
  "filter-append",
  equation(filter(p)(append(xs, ys)), append(filter(p)(xs), filter(p)(ys))),
  { on: xs },
);

export const filtJustAppend = lemma(
  "filt-just-append",
  equation(filtJust(append(ms, ns)), append(filtJust(ms), filtJust(ns))),
  { on: ms },
);

const best = maxBy(key);

export const maxAppend = lemma(
  "max-append",
  equation(
    best(append(xs, ys)),
    best(list(best(xs), best(ys))),
    and(differs(xs, nil), differs(ys, nil)),
  ),
  { on: xs },
);

export const scanHead = lemma(
  "scan-head",
  equation(head(scanr(oplus, e)(xs)), foldr(oplus, e)(xs)),
  { on: xs },
);

const invariance = [part(foldrFusion, "at first"), part(foldrFusion, "kept")];

export const foldKeeps = lemma("fold-keeps", equation(P(foldr(oplus, e)(xs)), true), {
  on: xs,
  assuming: invariance,
});

/** A law between functions has one variable, which has no name. */
const on = "";

export const theorems = [
  statementProof(mapFusion, { on }),
  statementProof(mapConcat, { on, using: [mapAppend] }),
  statementProof(filtJustConcat, { on, using: [filtJustAppend] }),
  statementProof(maxByConcat, { on, using: [maxAppend, appendNil] }),
  statementProof(initsFold, { on }),
  statementProof(scanLemma, { on }),
  statementProof(foldrFusion, {
    on,
    assuming: [part(foldrFusion, "base"), part(foldrFusion, "condition"), ...invariance],
    using: [foldKeeps],
  }),
  statementProof(converseTheorem, {
    on: xs,
    assuming: [part(converseTheorem, "base"), part(converseTheorem, "condition")],
  }),
  statementProof(appendAssoc, { on: xs }),
  statementProof(maxByMap, { on }),
  statementProof(lastMap, { on: xs }),
  statementProof(filterConcat, { on, using: [filterAppend] }),
  statementProof(foldrId, { on }),
  statementProof(fstPair),
  statementProof(sndPair),
  statementProof(foldrTupling, { on }),
];
