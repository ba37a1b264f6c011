/** The laws that know no parentheses, and the functions that they mention. */

import { foldr, maxBy, scanr } from "../../spec/list.ts";
import type { Definition, Law } from "../kit/index.ts";
import { appendAssoc } from "./append-assoc.ts";
import * as clauses from "./clauses.ts";
import { converseTheorem } from "./converse-theorem.ts";
import { adapting, definedIn } from "./defined.ts";
import { filtJustConcat } from "./filt-just-concat.ts";
import { filterConcat } from "./filter-concat.ts";
import { foldrFusion } from "./foldr-fusion.ts";
import { foldrId } from "./foldr-id.ts";
import { foldrTupling } from "./foldr-tupling.ts";
import { fstPair } from "./fst-pair.ts";
import { initsFold } from "./inits-fold.ts";
import { lastMap } from "./last-map.ts";
import { listClauses } from "./list-clauses.ts";
import { mapConcat } from "./map-concat.ts";
import { mapFusion } from "./map-fusion.ts";
import { maxByConcat } from "./max-by-concat.ts";
import { maxByLeftmost } from "./max-by-leftmost.ts";
import { maxByMap } from "./max-by-map.ts";
import { scanLemma } from "./scan-lemma.ts";
import { sndPair } from "./snd-pair.ts";

/** Those that the pearl rests on. */
export const generalLaws: readonly Law[] = [
  maxByLeftmost,
  mapFusion,
  mapConcat,
  filtJustConcat,
  maxByConcat,
  initsFold,
  scanLemma,
  foldrFusion,
  converseTheorem,
  listClauses,
  maxByMap,
  appendAssoc,
  lastMap,
];

/** Those that only other derivations need. */
export const furtherLaws: readonly Law[] = [filterConcat, foldrId, fstPair, sndPair, foldrTupling];

export const generalDefinitions: readonly Definition[] = [
  ...definedIn(clauses),
  adapting(clauses.foldrClauses, foldr),
  adapting(clauses.scanrClauses, scanr),
  adapting(clauses.maxByClauses, maxBy),
];
