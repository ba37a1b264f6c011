/** `lbs-pearl/laws`: the list of laws, and the general ones for use in other derivations. */

export type { List } from "../spec/list.ts";
export type { Maybe } from "../spec/maybe.ts";
export { appendAssoc } from "./general/append-assoc.ts";
export { appendClauses, foldrClauses, mapClauses } from "./general/clauses.ts";
export { filtJustConcat } from "./general/filt-just-concat.ts";
export { filterConcat } from "./general/filter-concat.ts";
export { foldrFusion } from "./general/foldr-fusion.ts";
export { foldrId } from "./general/foldr-id.ts";
export { foldrTupling } from "./general/foldr-tupling.ts";
export { fstPair } from "./general/fst-pair.ts";
export { fuse } from "./general/fuse.ts";
export { initsFold, initsSeed, initsStep } from "./general/inits-fold.ts";
export { invert } from "./general/invert.ts";
export { mapConcat } from "./general/map-concat.ts";
export { mapFusion } from "./general/map-fusion.ts";
export { maxByConcat } from "./general/max-by-concat.ts";
export { maxByMap } from "./general/max-by-map.ts";
export { minus, plus, times } from "./general/numbers.ts";
export { scanLemma } from "./general/scan-lemma.ts";
export { sndPair } from "./general/snd-pair.ts";
export {
  append,
  both,
  concat,
  cons,
  filter,
  filtJust,
  foldr,
  fst,
  inits,
  last,
  map,
  maxBy,
  nil,
  type Operator,
  type Pair,
  pair,
  type Seed,
  scanr,
  seeds,
  snd,
  tails,
} from "./general/terms.ts";
export { laws, pearl } from "./pearl.ts";
export { paperNotation } from "./vocabulary/notation.ts";
