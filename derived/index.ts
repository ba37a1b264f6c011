/** `lbs-pearl/derived`: every program of §3–6. Those on strings take ordinary text. */

import { onText } from "../spec/parens.ts";
import * as second from "./extend.ts";
import * as length from "./length.ts";
import * as parser from "./parse-forest.ts";
import * as plain from "./plain.ts";
import * as first from "./prefix-parses.ts";
import * as inverse from "./prf-inverse.ts";
import * as sized from "./sized.ts";
import * as third from "./step.ts";

export const prFInverse = onText(inverse.prFInverse);
export const parseF = onText(parser.parseF);
export const prefixParses = onText(first.prefixParses);
export const prefixForests = onText(second.prefixForests);
export const lastForest = onText(third.lastForest);
export const lbp = onText(plain.lbp);
export const lbsPlain = onText(plain.lbsPlain);
export const lbsSized = onText(sized.lbsSized);
export const lbsl = onText(length.lbsl);

export type { List } from "../spec/list.ts";
export type { Maybe } from "../spec/maybe.ts";
export type { Paren } from "../spec/parens.ts";
export type { Tree } from "../spec/tree.ts";
export { extend } from "./extend.ts";
export { type Forest, prF } from "./forest.ts";
export { lengthStep } from "./length.ts";
export { stepM } from "./parse-forest.ts";
export { prFInductive } from "./prf-inductive.ts";
export { type Sized, sizedStep } from "./sized.ts";
export { type Cons, fromList, type One, type Stack, toList } from "./stack.ts";
export { step } from "./step.ts";
export { unwrap, unwrapM } from "./unwrap.ts";
