import type { Forest } from "../../derived/forest.ts";
import { replaceHead } from "../../derived/stack.ts";
import { Bin, type Tree } from "../../spec/tree.ts";

/** graft t (u : ts) = Bin t u : ts */
export const graft = (t: Tree, ts: Forest): Forest => replaceHead(Bin(t, ts.head), ts);

/** A forest as t : ts, to say where a lemma is wanted. Of a single tree, ts is of no interest. */
export const split = (forest: Forest): { t: Tree; ts: Forest } => ({
  t: forest.head,
  ts: forest.tag === "Cons" ? forest.tail : forest,
});
