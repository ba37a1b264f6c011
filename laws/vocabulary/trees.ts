import fc from "fast-check";
import { size } from "../../derived/print.ts";
import { lbs } from "../../derived/tuned/programs.ts";
import type { List } from "../../spec/list.ts";
import { Bin, Nul, type Tree } from "../../spec/tree.ts";
import type { Domain } from "../kit/index.ts";
import { shrinking } from "../kit/shrink.ts";
import { seeded } from "./shapes.ts";

/** Trees, made without any parser. A tree is as large as its printed text. */
export const trees: Domain<Tree> = {
  *ofSize(n) {
    if (n === 0) yield Nul;
    for (let m = 0; m <= n - 2; m += 2) {
      for (const t of trees.ofSize(m)) for (const u of trees.ofSize(n - 2 - m)) yield Bin(t, u);
    }
  },
  // Bushy, flat or nested.
  arbitrary: (n) =>
    shrinking(
      fc.tuple(fc.nat(), fc.nat({ max: 2 })).map(([seed, style]) => {
        const random = seeded(seed);
        return Array.from({ length: n >> 1 }, () => [random(), 0, 1][style] ?? 0);
      }),
    ).map(grow),
  size,
  read: lbs,
};

/** A tree with one node for each number, which gives the share of the rest that goes left. */
function grow(shares: List<number>): Tree {
  const sizes = [shares.length];
  const preorder: number[] = [];
  for (let n = sizes.pop(), i = 0; n !== undefined; n = sizes.pop()) {
    preorder.push(n);
    const left = n > 0 ? Math.round((shares[i++] ?? 0) * (n - 1)) : 0;
    if (n > 0) sizes.push(n - 1 - left, left);
  }
  const built: Tree[] = [];
  for (const n of preorder.reverse())
    built.push(n > 0 ? Bin(built.pop() ?? Nul, built.pop() ?? Nul) : Nul);
  return built[0] ?? Nul;
}
