/** §4: prF⁻¹ with its missing case made explicit. */

import { match } from "ts-pattern";
import { foldr } from "../spec/list.ts";
import { bind, Just, type Maybe, Nothing } from "../spec/maybe.ts";
import type { Paren, Parens } from "../spec/parens.ts";
import { Bin, Nul } from "../spec/tree.ts";
import { type Forest, isCons, isOne } from "./forest.ts";
import { cons, one, replaceHead } from "./stack.ts";

/**
 * stepM ')' ts           = Just (Nul : ts)
 * stepM '(' [t]          = Nothing
 * stepM '(' (t : u : ts) = Just (Bin t u : ts)
 */
export const stepM = (x: Paren, ts: Forest): Maybe<Forest> =>
  x === ")"
    ? Just(cons(Nul, ts))
    : match(ts)
        .when(isOne, () => Nothing)
        .when(isCons, ({ head: t, tail }) => Just(replaceHead(Bin(t, tail.head), tail)))
        .exhaustive();

/**
 * parseF ""       = Just [Nul]
 * parseF (x : xs) = parseF xs >>= stepM x
 */
export const parseF = (xs: Parens): Maybe<Forest> =>
  foldr((x, parsed) => bind(parsed, (ts) => stepM(x, ts)), Just(one(Nul)), xs);
