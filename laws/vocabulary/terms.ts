/** The paper's own functions, as terms. Each runs the code in spec/ or derived/. */

import * as secondFusion from "../../derived/extend.ts";
import type { Forest } from "../../derived/forest.ts";
import * as forest from "../../derived/forest.ts";
import * as lengths from "../../derived/length.ts";
import * as parser from "../../derived/parse-forest.ts";
import * as plain from "../../derived/plain.ts";
import * as firstFusion from "../../derived/prefix-parses.ts";
import * as inductive from "../../derived/prf-inductive.ts";
import * as inverse from "../../derived/prf-inverse.ts";
import * as loops from "../../derived/print.ts";
import * as sized from "../../derived/sized.ts";
import { replaceHead } from "../../derived/stack.ts";
import * as thirdFusion from "../../derived/step.ts";
import * as sweeping from "../../derived/sweeps.ts";
import * as tuned from "../../derived/tuned/programs.ts";
import * as unwrapping from "../../derived/unwrap.ts";
import * as problem from "../../spec/lbs.ts";
import type { Maybe } from "../../spec/maybe.ts";
import { type Paren, type Parens, parens } from "../../spec/parens.ts";
import * as grammar from "../../spec/parse.ts";
import type { Tree } from "../../spec/tree.ts";
import * as tree from "../../spec/tree.ts";
import { bind, filtJust, inits, Just, map, maxBy } from "../general/terms.ts";
import {
  type Callable,
  compose,
  cons,
  type Expression,
  type Fn,
  lambda,
  literal,
  named,
  type Pipeline,
  section,
} from "../kit/index.ts";
import { constructorOf } from "../kit/internal.ts";
import { one } from "./stacks.ts";
import { Nul } from "./trees.ts";
import { tss, tssM, x } from "./variables.ts";

/** A term for each function of a module, which prints as the name that the function has there. */
function asTerms<M extends object>(module: M): { [K in keyof M]: Callable<Extract<M[K], Fn>> };
function asTerms(module: object): object {
  const functions = Object.entries(module).filter(([, f]) => typeof f === "function");
  return Object.fromEntries(functions.map(([name, f]) => [name, named(name, f)]));
}

// §1
/** The characters '(' and ')'. */
export const OPEN: Expression<Paren> = literal("(");
export const CLOSE: Expression<Paren> = literal(")");
export const { lbs, lbsl, parse, size } = asTerms({ ...problem, ...grammar, ...tree });
export const segments = named("segments", problem.segments<Paren>);
export const pr = named("pr", (t: Tree): Parens => parens(tree.pr(t)));
export const specLine = compose(maxBy(size), filtJust<Tree>, map(parse), segments);

/** The same size, computed by a loop, so that a deep tree does not overflow the stack. */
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
export const { stepM, parseF, unwrapM, unwrap } = asTerms({ ...parser, ...unwrapping });

// §5
export const { prefixParses, extend, prefixForests, step, lastForest } = asTerms({
  ...firstFusion,
  ...secondFusion,
  ...thirdFusion,
});
export const { lbp: lbpByFold, lbsPlain } = asTerms(plain);

/** `lbpFolded` is the program that §5 ends with. The paper calls it `lbp`, as it does the specification of §2. */
export const lbpFolded = named<(xs: Parens) => Tree>("lbpFolded", lbpByFold);

/** `(>>= stepM x)` */
export const bindStepM = (x: Expression<Paren>): Pipeline<Maybe<Forest>, Maybe<Forest>> =>
  section(bind<Forest, Forest>, stepM(x));

/** The step of the fold that the first fusion gives. */
export const parsesStep = lambda([x, tssM], cons(Just(one(Nul)), map(bindStepM(x))(tssM)));

/** The step of the fold that the second fusion gives. */
export const forestsStep = lambda([x, tss], cons(one(Nul), extend(x, tss)));

/** `single ts` says that the forest ts has exactly one tree. */
export const single = named("single", (ts: Forest): boolean => forest.isOne(ts));

/** graft t (u : ts) = Bin t u : ts */
export const graft = named(
  "graft",
  (t: Tree, ts: Forest): Forest => replaceHead(tree.Bin(t, ts.head), ts),
);

/** The forest of each prefix that has one. */
export const forestsOfPrefixes = compose(filtJust<Forest>, map(parseF), inits<Paren>);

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
export const lengthStep = named("step", lengths.lengthStep);
export const { lbsSized } = asTerms(sized);
export const lbslBySizes = named("lbsl", lengths.lbsl);

/** `lbslSized` is the `lbsl` of §6, which keeps only sizes. */
export const lbslSized = named<(xs: Parens) => number>("lbslSized", lbslBySizes);

// §7
export const { sweeps, fromLeft, fromRight, longer } = asTerms(sweeping);

/** `lbsTuned` is the `lbs` that the package exports: §7's running sum, tuned for speed. */
export const lbsTuned = named("lbsTuned", (xs: Parens): Tree => tuned.lbs(xs.join("")));

/** `lbslTuned` is the `lbsl` that the package exports. */
export const lbslTuned = named("lbslTuned", (xs: Parens): number => tuned.lbsl(xs.join("")));
