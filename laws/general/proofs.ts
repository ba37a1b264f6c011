/** The general laws, for every element type and every total function. */

import { and, differs, equals, equation, list, nil, variable } from "../kit/index.ts";
import { part, statementProof } from "../kit/proofs/proof.ts";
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
import { INPUT } from "./lemma.ts";
import { lemma } from "./lemma.ts";

const { xs, ys } = tying;
const ns = variable("ns", partialLists("y"));

export const appendNil = lemma("append-nil", "Lets a proof drop a trailing [].", equation(append(xs, ys), xs, equals(ys, nil)), {
  on: xs,
});

export const lengthAppend = lemma("length-append", "Lets a proof measure a text in parts.",
  equation(length(append(xs, ys)), plus(length(xs), length(ys))),
  { on: xs },
);

export const lengthNatural = lemma("length-natural", "Rules out negative lengths.", equation(atLeast(length(xs), 0), true), {
  on: xs,
});

export const lastAppend = lemma("last-append", "Finds the last of a list in two parts.",
  equation(last(append(xs, ys)), last(ys), differs(ys, nil)),
  { on: xs },
);

export const mapAppend = lemma("map-append", "The inductive step of map-concat.",
  equation(map(f)(append(xs, ys)), append(map(f)(xs), map(f)(ys))),
  { on: xs },
);

export const filterAppend = lemma("filter-append", "The inductive step of filter-concat.",
  equation(filter(p)(append(xs, ys)), append(filter(p)(xs), filter(p)(ys))),
  { on: xs },
);

export const filtJustAppend = lemma("filt-just-append", "The inductive step of filt-just-concat.",
  equation(filtJust(append(ms, ns)), append(filtJust(ms), filtJust(ns))),
  { on: ms },
);

const best = maxBy(key);

export const maxAppend = lemma("max-append", "The inductive step of max-by-concat.",
  equation(
    best(append(xs, ys)),
    best(list(best(xs), best(ys))),
    and(differs(xs, nil), differs(ys, nil)),
  ),
  { on: xs },
);

export const scanHead = lemma("scan-head", "Relates a scan to its fold.",
  equation(head(scanr(oplus, e)(xs)), foldr(oplus, e)(xs)),
  { on: xs },
);

const invariance = [part(foldrFusion, "at first"), part(foldrFusion, "kept")];

export const foldKeeps = lemma("fold-keeps", "Lets fusion assume P of what the fold builds.", equation(P(foldr(oplus, e)(xs)), true), {
  on: xs,
  assuming: invariance,
});

export const theorems = [
  statementProof(mapFusion, { on: INPUT }),
  statementProof(mapConcat, { on: INPUT, using: [mapAppend] }),
  statementProof(filtJustConcat, { on: INPUT, using: [filtJustAppend] }),
  statementProof(maxByConcat, { on: INPUT, using: [maxAppend, appendNil] }),
  statementProof(initsFold, { on: INPUT }),
  statementProof(scanLemma, { on: INPUT }),
  statementProof(foldrFusion, {
    on: INPUT,
    assuming: [part(foldrFusion, "base"), part(foldrFusion, "condition"), ...invariance],
    using: [foldKeeps],
  }),
  statementProof(converseTheorem, {
    on: xs,
    assuming: [part(converseTheorem, "base"), part(converseTheorem, "condition")],
  }),
  statementProof(appendAssoc, { on: xs }),
  statementProof(maxByMap, { on: INPUT }),
  statementProof(lastMap, { on: xs }),
  statementProof(filterConcat, { on: INPUT, using: [filterAppend] }),
  statementProof(foldrId, { on: INPUT }),
  statementProof(fstPair),
  statementProof(sndPair),
  statementProof(foldrTupling, { on: INPUT }),
];
