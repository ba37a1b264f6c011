/** The paper's own functions, as terms. Each runs the code in spec/ or derived/. */

import * as second from "../../derived/extend.ts";
import type { Forest } from "../../derived/forest.ts";
import * as forest from "../../derived/forest.ts";
import * as lengths from "../../derived/length.ts";
import * as parser from "../../derived/parse-forest.ts";
import * as inductive from "../../derived/prf-inductive.ts";
import * as inverse from "../../derived/prf-inverse.ts";
import * as loops from "../../derived/print.ts";
import * as sized from "../../derived/sized.ts";
import { replaceHead } from "../../derived/stack.ts";
import * as third from "../../derived/step.ts";
import * as tuned from "../../derived/tuned/programs.ts";
import * as unwrapping from "../../derived/unwrap.ts";
import * as problem from "../../spec/lbs.ts";
import type { Maybe } from "../../spec/maybe.ts";
import { type Paren, type Parens, parens } from "../../spec/parens.ts";
import * as grammar from "../../spec/parse.ts";
import type { Tree } from "../../spec/tree.ts";
import * as tree from "../../spec/tree.ts";
import { bind, filtJust, inits, Just, map, maxBy } from "../general/terms.ts";
import { constructorOf } from "../kit/builders/functions.ts";
import type { Pipeline } from "../kit/builders/types.ts";
import {
  compose,
  cons,
  type Expression,
  lambda,
  list,
  literal,
  named,
  section,
  variable,
} from "../kit/index.ts";
import { parseLists } from "./domains.ts";
import { one } from "./stacks.ts";
import { Nul } from "./trees.ts";
import { tss, x } from "./variables.ts";

// §1
export const OPEN: Expression<Paren> = literal("(");
export const CLOSE: Expression<Paren> = literal(")");
export const lbs = named("lbs", problem.lbs);
export const lbsl = named("lbsl", problem.lbsl);
export const segments = named("segments", problem.segments<Paren>);
export const parse = named("parse", grammar.parse);
export const pr = named("pr", (t: Tree): Parens => parens(tree.pr(t)));
export const size = named("size", tree.size);
export const specLine = compose(maxBy(size), filtJust<Tree>, map(parse), segments);

/** The same, for trees of any depth. */
export const sizeByLoop = named("size", loops.size);

// §2: "longest balanced prefix"
export const lbpLine = compose(maxBy(size), filtJust<Tree>, map(parse), inits<Paren>);

/** lbp = maxBy size · filtJust · map parse · inits */
export const lbp = named<(xs: Parens) => Tree>("lbp", lbpLine);

// §3 and §4. The paper gives some names twice. They print alike, but a rewrite tells them apart.
export const prF = named("prF", (ts: Forest): Parens => parens(forest.prF(ts)));
export const prFInductive = named(
  "prF",
  (ts: Forest): Parens => parens(inductive.prFInductive(ts)),
);
export const partialStep = named("step", inverse.partialStep);
export const prFInverse = named("prF⁻¹", inverse.prFInverse);
export const stepM = named("stepM", parser.stepM);
export const parseF = named("parseF", parser.parseF);
export const unwrapM = named("unwrapM", unwrapping.unwrapM);

// §5: the step and the seed of each fused fold.
export const seed = one(Nul);
export const step = named("step", third.step);
export const extend = named("extend", second.extend);
export const unwrap = named("unwrap", unwrapping.unwrap);

/** (>>= stepM x) */
export const after = (c: Expression<Paren>): Pipeline<Maybe<Forest>, Maybe<Forest>> =>
  section(bind<Forest, Forest>, stepM(c));

const parses = variable("tss", parseLists);
export const parsesStep = lambda([x, parses], cons(Just(seed), map(after(x))(parses)));
export const parsesSeed = list(Just(seed));
export const forestsStep = lambda([x, tss], cons(seed, extend(x, tss)));
export const forestsSeed = list(seed);

export const single = named("single", (ts: Forest): boolean => forest.isOne(ts));

/** graft t (u : ts) = Bin t u : ts */
export const graft = named(
  "graft",
  (t: Tree, ts: Forest): Forest => replaceHead(tree.Bin(t, ts.head), ts),
);

/** The forest of each prefix that has one. */
export const forestsOfPrefixes = compose(filtJust<Forest>, map(parseF), inits<Paren>);

/** The largest of the single trees among some forests. */
export const chooseLargest = compose(unwrap, maxBy(compose(size, unwrap)));

// §6
export const withSize = constructorOf(
  "(_, _)",
  (tree: Tree, size: number): sized.Sized => ({ tree, size }),
  {
    made: () => true,
    parts: ({ tree, size }) => [tree, size],
  },
);
export const fst = named("fst", (pair: sized.Sized): Tree => pair.tree);
export const snd = named("snd", (pair: sized.Sized): number => pair.size);
export const sizedStep = named("step", sized.sizedStep);
export const sizedSeed = one(withSize(Nul, 0));
export const lengthStep = named("step", lengths.lengthStep);
export const lengthSeed = one(literal<number>(0));
export const lbsSized = named("lbsSized", sized.lbsSized);
export const lbslBySizes = named("lbsl", lengths.lbsl);

/** The `lbs` that the package exports. */
export const shipped = named("lbsTuned", (xs: Parens): Tree => tuned.lbs(xs.join("")));
