/** What `lbs prove` proves of the pearl, in the paper's order. Each theorem brings its lemmas. */

import * as specification from "./1-specification/proofs.ts";
import * as prefixes from "./2-prefixes/proofs.ts";
import * as inversion from "./4-inversion/proofs.ts";
import * as fold from "./5-fusion/proofs.ts";
import * as fusion from "./5-fusion/proofs-of-fusion.ts";
import * as lastHead from "./5-fusion/proofs-of-last-head.ts";
import * as sizes from "./6-sizes/proofs.ts";
import * as sweeps from "./7-running-sum/proofs.ts";
import * as place from "./7-running-sum/proofs-of-place.ts";
import * as ends from "./end-to-end/proofs.ts";
import { appendAssoc } from "./general/append-assoc.ts";
import { converseTheorem } from "./general/converse-theorem.ts";
import { foldrFusion } from "./general/foldr-fusion.ts";
import * as lists from "./general/proofs.ts";
import type { Law, Theorem } from "./kit/index.ts";
import { type ProofTheory as Theory, withLemmas } from "./kit/internal.ts";
import { standIns } from "./stand-ins.ts";
import { paperNotation } from "./vocabulary/notation.ts";

const files: Readonly<Record<string, { readonly theorems?: readonly Theorem[] }>> = {
  "general/proofs": lists,
  "1-specification/proofs": specification,
  "2-prefixes/proofs": prefixes,
  "4-inversion/proofs": inversion,
  "5-fusion/proofs-of-fusion": fusion,
  "5-fusion/proofs-of-last-head": lastHead,
  "5-fusion/proofs": fold,
  "6-sizes/proofs": sizes,
  "7-running-sum/proofs-of-place": { ...place, theorems: [] },
  "7-running-sum/proofs": sweeps,
  "end-to-end/proofs": ends,
};

/** The file that states a lemma, or that has the plan for a law. */
export function fileOfProof(law: Law): string | undefined {
  const found = Object.entries(files).find(
    ([, file]) =>
      Object.values<unknown>(file).includes(law) ||
      file.theorems?.some((theorem) => theorem.law === law),
  );
  return found && `laws/${found[0]}.ts`;
}

const general = [foldrFusion, converseTheorem];

export const theory: Theory = {
  theorems: withLemmas(
    Object.values(files).flatMap(({ theorems = [] }) => theorems),
    general,
  ),
  general,
  offered: [lists.appendNil, appendAssoc, lists.lengthAppend, lists.lengthNatural],
  retired: {
    "map-parse-append": "map-concat",
    "max-size-append": "max-by-concat",
    "parse-each": "parse-via-forest",
    "max-by-unwrap": "max-by-map",
    "lbp-scan": "scan-lemma",
    "largest-append": "max-append",
    "graft-append": "map-append",
    "last-grafted": "last-map",
    "last-behind": "last-map",
  },
  standIns,
  notation: paperNotation,
};
