/** From forests back to trees: only a forest of one tree prints as a balanced string. */

import { match } from "ts-pattern";
import { Just, type Maybe, Nothing } from "../spec/maybe.ts";
import { Nul, type Tree } from "../spec/tree.ts";
import { type Forest, isCons, isOne } from "./forest.ts";

/**
 * unwrapM [t]          = Just t     -- §4
 * unwrapM (t : u : ts) = Nothing
 */
export const unwrapM = (ts: Forest): Maybe<Tree> =>
  match(ts)
    .when(isOne, ({ head: t }) => Just(t))
    .when(isCons, () => Nothing)
    .exhaustive();

/**
 * unwrap [t]          = t           -- §5
 * unwrap (t : u : ts) = Nul
 */
export const unwrap = (ts: Forest): Tree =>
  match(ts)
    .when(isOne, ({ head: t }) => t)
    .when(isCons, () => Nul)
    .exhaustive();
