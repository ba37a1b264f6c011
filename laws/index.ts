/** `lbs-pearl/laws`: the list of laws, and the general ones for use in other derivations. */

export { laws } from "./all.ts";
export { maxByMap } from "./fusion/max-by-map.ts";
export { filtJustConcat } from "./lists/filt-just-concat.ts";
export { foldrFusion } from "./lists/foldr-fusion.ts";
export { initsFold, initsSeed, initsStep } from "./lists/inits-fold.ts";
export { mapConcat } from "./lists/map-concat.ts";
export { mapFusion } from "./lists/map-fusion.ts";
export { maxByConcat } from "./lists/max-by-concat.ts";
export { scanLemma } from "./lists/scan-lemma.ts";
export { fuse } from "./theorems/fuse.ts";
export { invert } from "./theorems/invert.ts";
export {
  concat,
  filtJust,
  foldr,
  inits,
  last,
  map,
  maxBy,
  scanr,
  tails,
} from "./vocabulary/list-terms.ts";
export { paperNotation } from "./vocabulary/notation.ts";
