/** The general laws, for every element type and every total function. */

import { and, differs, equals, equation, list, nil, variable } from "../kit/index.ts";
import { INPUT, lemma, statementProof } from "../kit/internal.ts";
import { appendAssoc } from "./append-assoc.ts";
import { ms } from "./clauses.ts";
import { premises as conversePremises, converseTheorem } from "./converse-theorem.ts";
import { filtJustConcat } from "./filt-just-concat.ts";
import { filterConcat } from "./filter-concat.ts";
import * as fusion from "./foldr-fusion.samples.ts";
import { foldrFusion, premises as fusionPremises, invariance } from "./foldr-fusion.ts";
import { foldrId } from "./foldr-id.ts";
import { foldrTupling } from "./foldr-tupling.ts";
import { e, f, oplus, partialLists } from "./free.ts";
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
import * as tying from "./tying.ts";
import { p, xs, ys } from "./tying.ts";

const ns = variable("ns", partialLists("y"));

export const appendNil = lemma(
  "append-nil",
  "Appending an empty list changes nothing, so a proof may drop one from the end of a list.",
  equation(append(xs, ys), xs, equals(ys, nil)),
  { induction: xs },
);

export const lengthAppend = lemma(
  "length-append",
  "A proof uses this to work out the length of a text from the lengths of its parts.",
  equation(length(append(xs, ys)), plus(length(xs), length(ys))),
  { induction: xs },
);

export const lengthNatural = lemma(
  "length-natural",
  "The prover treats a length as an integer, so it has to be shown that none is negative.",
  equation(atLeast(length(xs), 0), true),
  { induction: xs },
);

export const lastAppend = lemma(
  "last-append",
  "The proof of last-prefixes uses this to look for the last forest in the second part of a list.",
  equation(last(append(xs, ys)), last(ys), differs(ys, nil)),
  { induction: xs },
);

export const mapAppend = lemma(
  "map-append",
  "The proof of map-concat uses this to map over the first list apart from the others.",
  equation(map(f)(append(xs, ys)), append(map(f)(xs), map(f)(ys))),
  { induction: xs },
);

export const filterAppend = lemma(
  "filter-append",
  "The proof of filter-concat uses this to filter the first list apart from the others.",
  equation(filter(p)(append(xs, ys)), append(filter(p)(xs), filter(p)(ys))),
  { induction: xs },
);

export const filtJustAppend = lemma(
  "filt-just-append",
  "The proof of filt-just-concat uses this to treat the first list apart from the others.",
  equation(filtJust(append(ms, ns)), append(filtJust(ms), filtJust(ns))),
  { induction: ms },
);

const best = maxBy(tying.f);

export const maxAppend = lemma(
  "max-append",
  "This is max-by-concat for two lists, from which induction gives it for any number.",
  equation(
    best(append(xs, ys)),
    best(list(best(xs), best(ys))),
    and(differs(xs, nil), differs(ys, nil)),
  ),
  { induction: xs },
);

export const scanHead = lemma(
  "scan-head",
  `A scan starts with the fold of the whole list, so a fact about the fold applies to that
    element.`,
  equation(head(scanr(oplus, e)(xs)), foldr(oplus, e)(xs)),
  { induction: xs },
);

export const foldKeeps = lemma(
  "fold-keeps",
  "Every result of the fold has the invariant, so the fusion theorem may use its condition there.",
  equation(fusion.P(foldr(fusion.f, e)(xs)), true),
  { induction: xs, assuming: invariance },
);

export const theorems = [
  statementProof(mapFusion, { induction: INPUT }),
  statementProof(mapConcat, { induction: INPUT, using: [mapAppend] }),
  statementProof(filtJustConcat, { induction: INPUT, using: [filtJustAppend] }),
  statementProof(maxByConcat, { induction: INPUT, using: [maxAppend, appendNil] }),
  statementProof(initsFold, { induction: INPUT }),
  statementProof(scanLemma, { induction: INPUT }),
  statementProof(foldrFusion, {
    induction: INPUT,
    assuming: fusionPremises,
    using: [foldKeeps],
  }),
  statementProof(converseTheorem, {
    induction: xs,
    assuming: conversePremises,
  }),
  statementProof(appendAssoc, { induction: xs }),
  statementProof(maxByMap, { induction: INPUT }),
  statementProof(lastMap, { induction: xs }),
  statementProof(filterConcat, { induction: INPUT, using: [filterAppend] }),
  statementProof(foldrId, { induction: INPUT }),
  statementProof(fstPair),
  statementProof(sndPair),
  statementProof(foldrTupling, { induction: INPUT }),
];
