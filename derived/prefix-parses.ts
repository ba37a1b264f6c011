/** §5, first fusion: map parseF · inits as one fold. */

import { foldr, type List } from "../spec/list.ts";
import { bind, Just, type Maybe } from "../spec/maybe.ts";
import type { Paren, Parens } from "../spec/parens.ts";
import { Nul } from "../spec/tree.ts";
import type { Forest } from "./forest.ts";
import { stepM } from "./parse-forest.ts";
import { one } from "./stack.ts";

/** λx tss → Just [Nul] : map (>>= stepM x) tss */
export const parsesStep = (x: Paren, tss: List<Maybe<Forest>>): List<Maybe<Forest>> => [
  Just(one(Nul)),
  ...tss.map((parsed) => bind(parsed, (ts) => stepM(x, ts))),
];

/** `prefixParses` is the first fused fold, as a program. It gives `parseF` of each prefix. */
export const prefixParses = (xs: Parens): List<Maybe<Forest>> =>
  foldr(parsesStep, [Just(one(Nul))], xs);
