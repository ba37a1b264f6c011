/** `lbs-pearl/spec`: §1 of the paper, taking ordinary text. */

import * as problem from "./lbs.ts";
import { shallow } from "./limits.ts";
import type { Maybe } from "./maybe.ts";
import { onText } from "./parens.ts";
import * as parser from "./parse.ts";
import type { Tree } from "./tree.ts";
import * as tree from "./tree.ts";

export const lbs: (text: string) => Tree = onText(problem.lbs);
export const lbsl: (text: string) => number = onText(problem.lbsl);
export const parse: (text: string) => Maybe<Tree> = onText(parser.parse);
export const pr = (t: Tree): string => tree.pr(shallow(t));
export const size = (t: Tree): number => tree.size(shallow(t));

export { segments } from "./lbs.ts";
export { concat, foldr, head, inits, type List, last, maxBy, scanr, tails } from "./list.ts";
export { filtJust, Just, type Maybe, Nothing } from "./maybe.ts";
export { type Paren, type Parens, parens } from "./parens.ts";
export { Bin, Nul, type Tree } from "./tree.ts";
