/** The paper's own functions, as terms. Each runs the code in spec/ or derived/. */

import * as second from "../../derived/extend.ts";
import type { Forest } from "../../derived/forest.ts";
import * as lengths from "../../derived/length.ts";
import * as parser from "../../derived/parse-forest.ts";
import * as first from "../../derived/prefix-parses.ts";
import * as sized from "../../derived/sized.ts";
import { one, type Stack } from "../../derived/stack.ts";
import * as third from "../../derived/step.ts";
import * as tuned from "../../derived/tuned/programs.ts";
import * as unwrapping from "../../derived/unwrap.ts";
import * as problem from "../../spec/lbs.ts";
import type { List } from "../../spec/list.ts";
import { Just, type Maybe } from "../../spec/maybe.ts";
import type { Paren, Parens } from "../../spec/parens.ts";
import * as grammar from "../../spec/parse.ts";
import * as tree from "../../spec/tree.ts";
import { filtJust, inits, map, maxBy } from "../general/terms.ts";
import { compose, constant, named } from "../kit/index.ts";

// §1
export const lbs = named("lbs", problem.lbs);
export const segments = named("segments", problem.segments<Paren>);
export const parse = named("parse", grammar.parse);
export const size = named("size", tree.size);

// §4
export const parseF = named("parseF", parser.parseF);
export const unwrapM = named("unwrapM", unwrapping.unwrapM);

// §5: the step and the seed of each fused fold.
export const unwrap = named("unwrap", unwrapping.unwrap);
export const head = named("head", <A>(ts: Stack<A>): A => ts.head);
export const parsesStep = named("(λx tss → Just [Nul] : map (>>= stepM x) tss)", first.parsesStep);
export const parsesSeed = constant<List<Maybe<Forest>>>("[Just [Nul]]", [Just(one(tree.Nul))]);
export const forestsStep = named("(λx tss → [Nul] : extend x tss)", second.forestsStep);
export const forestsSeed = constant<List<Forest>>("[[Nul]]", [one(tree.Nul)]);
export const step = named("step", third.step);
export const seed = constant<Forest>("[Nul]", one(tree.Nul));

/** The forest of each prefix that has one. */
export const forestsOfPrefixes = compose(filtJust<Forest>, map(parseF), inits<Paren>);

/** The largest of the single trees among some forests. */
export const chooseLargest = compose(unwrap, maxBy(compose(size, unwrap)));

// §6: the paper calls these `step` too. They print alike, but a rewrite tells them apart.
export const sizedStep = named("step", sized.sizedStep);
export const sizedSeed = constant("[(Nul, 0)]", one(sized.sizedNul));
export const fst = named("fst", (pair: sized.Sized): tree.Tree => pair.tree);
export const snd = named("snd", (pair: sized.Sized): number => pair.size);
export const lengthStep = named("step", lengths.lengthStep);
export const lengthSeed = constant("[0]", one(0));

/** The `lbs` that the package exports. */
export const shipped = named("lbsTuned", (xs: Parens): tree.Tree => tuned.lbs(xs.join("")));
