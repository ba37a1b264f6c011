/** §3: a left-partially balanced string is a row of balanced ones with a ")" between each two. */

import type { Tree } from "../spec/tree.ts";
import { pr } from "./print.ts";
import { type Cons, type One, type Stack, toList } from "./stack.ts";

/** type Forest = [Tree], non-empty */
export type Forest = Stack<Tree>;

/** The patterns [t] and (t : u : ts). */
export const isOne = (ts: Forest): ts is One<Tree> => ts.tag === "One";
export const isCons = (ts: Forest): ts is Cons<Tree> => ts.tag === "Cons";

/**
 * prF [t]      = pr t
 * prF (t : ts) = pr t ++ ")" ++ prF ts
 */
export const prF = (ts: Forest): string => toList(ts).map(pr).join(")");
