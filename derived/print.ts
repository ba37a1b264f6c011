/** The spec's `pr` and `size` without recursion, for trees of any depth. */

import type { Tree } from "../spec/tree.ts";

/** size Nul = 0; size (Bin t u) = 2 + size t + size u */
export function size(tree: Tree): number {
  if (tree?.tag !== "Nul" && tree?.tag !== "Bin") throw new TypeError("expected a tree");
  let total = 0;
  const waiting = [tree];
  for (let t = waiting.pop(); t; t = waiting.pop()) {
    for (; t.tag === "Bin"; t = t.left) {
      total += 2;
      waiting.push(t.right);
    }
  }
  return total;
}

/** Going down to the left prints a "("; coming back for the right subtree prints a ")". */
export function pr(tree: Tree): string {
  const codes = new Uint8Array(size(tree)).fill(")".charCodeAt(0));
  let at = 0;
  const waiting = [tree];
  for (let t = waiting.pop(); t; t = waiting.pop(), at++) {
    for (; t.tag === "Bin"; t = t.left) {
      codes[at++] = "(".charCodeAt(0);
      waiting.push(t.right);
    }
  }
  return decoder.decode(codes);
}

const decoder = new TextDecoder();
