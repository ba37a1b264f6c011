/** The spec is written to be obvious, so it refuses what would exhaust the stack or the heap. */

import type { Parens } from "./parens.ts";
import type { Tree } from "./tree.ts";

/** `lbs` holds every segment at once, which takes cubic space. */
export const MAX_LBS_LENGTH = 300;

/** `parse` and `pr` recurse once for each level of the tree. */
export const MAX_PARSE_LENGTH = 4000;
export const MAX_TREE_DEPTH = MAX_PARSE_LENGTH / 2;

/** The input is too large for the spec, which says nothing about any program. */
export class BeyondSpec extends RangeError {}

export function within(limit: number, xs: Parens): Parens {
  if (xs.length > limit) throw new BeyondSpec(`the spec stops at ${limit} characters`);
  return xs;
}

export function shallow(t: Tree, room: number = MAX_TREE_DEPTH): Tree {
  if (t.tag === "Bin") {
    if (room === 0) throw new BeyondSpec(`the spec stops at trees ${MAX_TREE_DEPTH} deep`);
    shallow(t.left, room - 1);
    shallow(t.right, room - 1);
  }
  return t;
}
