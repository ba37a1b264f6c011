/** §5, second fusion: filtJust · map parseF · inits as one fold. */

import { match } from "ts-pattern";
import { foldr, type List } from "../spec/list.ts";
import type { Paren, Parens } from "../spec/parens.ts";
import { Bin, Nul } from "../spec/tree.ts";
import { type Forest, isCons } from "./forest.ts";
import { cons, one, replaceHead } from "./stack.ts";

/**
 * extend ')' tss                  = map (Nul:) tss
 * extend '(' []                   = []
 * extend '(' ([t] : tss)          = extend '(' tss
 * extend '(' ((t : u : ts) : tss) = (Bin t u : ts) : extend '(' tss
 *
 * The paper writes the last three as one comprehension.
 */
export const extend = (x: Paren, tss: List<Forest>): List<Forest> =>
  match(x)
    .with(")", () => tss.map((ts) => cons(Nul, ts)))
    .with("(", () =>
      tss.filter(isCons).map(({ head: t, tail }) => replaceHead(Bin(t, tail.head), tail)),
    )
    .exhaustive();

/** `forestsStep` is the step of the second fused fold, as a program. */
export const forestsStep = (x: Paren, tss: List<Forest>): List<Forest> => [
  one(Nul),
  ...extend(x, tss),
];

/** `prefixForests` is the second fused fold, as a program. It gives the forest of each prefix that has one. */
export const prefixForests = (xs: Parens): List<Forest> => foldr(forestsStep, [one(Nul)], xs);
