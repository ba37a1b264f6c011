/** `lbs-pearl`: the program at the end of the derivation. */

export { pr } from "./derived/print.ts";
export { lbs, lbsl, parse } from "./derived/tuned/programs.ts";
export { longestSegment, type Segment } from "./derived/tuned/segment.ts";
export type { Maybe } from "./spec/maybe.ts";
export type { Tree } from "./spec/tree.ts";
