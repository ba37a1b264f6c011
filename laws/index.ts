/** `lbs-pearl/laws`: the list of laws, and the general ones for use in other derivations. */

export { filtJustConcat } from "./general/filt-just-concat.ts";
export { foldrFusion } from "./general/foldr-fusion.ts";
export { fuse } from "./general/fuse.ts";
export { initsFold, initsSeed, initsStep } from "./general/inits-fold.ts";
export { invert } from "./general/invert.ts";
export { mapConcat } from "./general/map-concat.ts";
export { mapFusion } from "./general/map-fusion.ts";
export { maxByConcat } from "./general/max-by-concat.ts";
export { maxByMap } from "./general/max-by-map.ts";
export { scanLemma } from "./general/scan-lemma.ts";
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
} from "./general/terms.ts";
export { laws } from "./pearl.ts";
export { paperNotation } from "./vocabulary/notation.ts";
