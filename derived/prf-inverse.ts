/** §4: the inductive prF, read from right to left. */

import { match } from "ts-pattern";
import { foldr } from "../spec/list.ts";
import type { Paren, Parens } from "../spec/parens.ts";
import { Bin, Nul } from "../spec/tree.ts";
import { type Forest, isCons, isOne } from "./forest.ts";
import { cons, one, replaceHead } from "./stack.ts";

/**
 * step ')' ts           = Nul : ts
 * step '(' (t : u : ts) = Bin t u : ts
 */
export const partialStep = (x: Paren, ts: Forest): Forest =>
  match(x)
    .with(")", () => cons(Nul, ts))
    .with("(", () =>
      match(ts)
        .when(isCons, ({ head: t, tail }) => replaceHead(Bin(t, tail.head), tail))
        .when(isOne, () => {
          throw new RangeError("not left-partially balanced");
        })
        .exhaustive(),
    )
    .exhaustive();

/** prF⁻¹ xs = foldr step [Nul] xs, if prF ts = xs */
export const prFInverse = (xs: Parens): Forest => foldr(partialStep, one(Nul), xs);
