/** The clauses of the paper's functions. The hint { definition of f } may rewrite by these alone. */

import type { Forest } from "../../derived/forest.ts";
import type { Sized } from "../../derived/sized.ts";
import { fromList, type Stack, toList } from "../../derived/stack.ts";
import type { Paren, Parens } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { maximum, plus } from "../general/numbers.ts";
import {
  bind,
  concat,
  foldr,
  inits,
  Just,
  joined,
  length,
  map,
  maxBy,
  Nothing,
  scanr,
  tails,
} from "../general/terms.ts";
import {
  type Clauses,
  clauses,
  compose,
  cons,
  equation,
  forAll,
  image,
  integers,
  literal,
  nil,
  record,
  type Stage,
  variable,
} from "../kit/index.ts";
import { fits, text, typedAs } from "../kit/internal.ts";
import { forests, restsOf, stacksOf, strings } from "./domains.ts";
import * as stack from "./stacks.ts";
import { head, one } from "./stacks.ts";
import * as terms from "./terms.ts";
import { Bin, Nul, trees } from "./trees.ts";
import { Bin_t_u_ts, m, n, ns, possiblyEmpty, t, t_u_ts, ts, tss, u, x, xs } from "./variables.ts";

const { OPEN, CLOSE, pr, prF, parseF, stepM, step, extend, withSize } = terms;
const [opening, closing, empty] = [text<Paren>("("), text<Paren>(")"), text<Paren>()];

/** f = body, for a function of strings. */
const whole = <B>(f: Stage<Parens, B>, body: Stage<Parens, B>): Clauses =>
  clauses(forAll(strings, equation(f, body), { size: 40, runs: 10, reach: 1 / 2 }));

// §1 and §2

export const lbsClauses = whole(terms.lbs, terms.specLine);
export const lbslClauses = whole(terms.lbsl, compose(terms.size, terms.lbs));
export const lbpClauses = whole(terms.lbp, terms.lbpLine);
export const segmentsClauses = whole(
  terms.segments,
  compose(concat<Parens>, map(inits<Paren>), tails<Paren>),
);

export const prClauses = clauses(
  equation(pr(Nul), empty),
  equation(pr(Bin(t, u)), joined(opening, pr(t), closing, pr(u))),
);

export const sizeClauses = clauses(equation(terms.size(t), length(pr(t))));
export const parseClauses = clauses(equation(terms.parse(xs), Just(t), fits(pr(t), xs)));

// §3 and §4

export const prFClauses = clauses(
  equation(prF(one(t)), pr(t)),
  equation(prF(stack.cons(t, ts)), joined(pr(t), closing, prF(ts))),
);

export const prFInductiveClauses = clauses(
  equation(terms.prFInductive(one(Nul)), empty),
  equation(terms.prFInductive(stack.cons(Nul, ts)), cons(CLOSE, terms.prFInductive(ts))),
  equation(terms.prFInductive(Bin_t_u_ts), cons(OPEN, terms.prFInductive(t_u_ts))),
);

export const partialStepClauses = clauses(
  equation(terms.partialStep(CLOSE, ts), stack.cons(Nul, ts)),
  equation(terms.partialStep(OPEN, t_u_ts), Bin_t_u_ts),
);

export const prFInverseClauses = clauses(
  equation(terms.prFInverse(xs), foldr(terms.partialStep, one(Nul))(xs), fits(prF(ts), xs)),
);

export const stepMClauses = clauses(
  equation(stepM(CLOSE, ts), Just(stack.cons(Nul, ts))),
  equation(stepM(OPEN, one(t)), Nothing),
  equation(stepM(OPEN, t_u_ts), Just(Bin_t_u_ts)),
);

export const parseFClauses = clauses(
  equation(parseF(empty), Just(one(Nul))),
  equation(parseF(cons(x, xs)), bind(parseF(xs), stepM(x))),
);

export const unwrapMClauses = clauses(
  equation(terms.unwrapM(one(t)), Just(t)),
  equation(terms.unwrapM(t_u_ts), Nothing),
);

// §5

export const unwrapClauses = clauses(
  equation(terms.unwrap(one(t)), t),
  equation(terms.unwrap(t_u_ts), Nul),
);

export const extendClauses = clauses(
  equation(extend(CLOSE, tss), map(stack.cons(Nul))(tss)),
  equation(extend(OPEN, nil<Forest>), nil),
  equation(extend(OPEN, cons(one(t), tss)), extend(OPEN, tss)),
  equation(extend(OPEN, cons(t_u_ts, tss)), cons(Bin_t_u_ts, extend(OPEN, tss))),
);

export const stepClauses = clauses(
  equation(step(CLOSE, ts), stack.cons(Nul, ts)),
  equation(step(OPEN, one(t)), one(Nul)),
  equation(step(OPEN, t_u_ts), Bin_t_u_ts),
);

export const graftClauses = clauses(
  equation(terms.graft(t, stack.consRest(u, possiblyEmpty.ts)), Bin_t_u_ts),
);

export const lbpByFoldClauses = whole(terms.lbpByFold, compose(head<Tree>, foldr(step, one(Nul))));

// §6

export const lbsPlainClauses = whole(
  terms.lbsPlain,
  compose(maxBy(terms.size), map(head<Tree>), scanr(step, one(Nul))),
);

const { sizedStep, lengthStep, fst, snd } = terms;

export const sizedLine = compose(
  fst,
  maxBy(snd),
  map(head<Sized>),
  scanr(sizedStep, one(withSize(Nul, 0))),
);
export const lbsSizedClauses = whole(terms.lbsSized, sizedLine);

export const sizedForests = typedAs(
  stacksOf(record({ tree: trees, size: integers })),
  image(
    forests,
    (ts): Stack<Sized> =>
      fromList(toList(ts).map((tree) => ({ tree, size: terms.sizeByLoop(tree) }))),
    (ts) => toList(ts).reduce((sum, { size }) => sum + size + 1, -1),
  ),
);

const [pairs, morePairs] = [variable("ts", sizedForests), variable("ts", restsOf(sizedForests))];

export const sizedStepClauses = clauses(
  equation(sizedStep(CLOSE, pairs), stack.cons(withSize(Nul, 0), pairs)),
  equation(sizedStep(OPEN, one(withSize(t, m))), one(withSize(Nul, 0))),
  equation(
    sizedStep(OPEN, stack.cons(withSize(t, m), stack.consRest(withSize(u, n), morePairs))),
    stack.consRest(withSize(Bin(t, u), plus(plus(2, m), n)), morePairs),
  ),
);

export const lengthStepClauses = clauses(
  equation(lengthStep(CLOSE, ns), stack.cons(0, ns)),
  equation(lengthStep(OPEN, one(m)), one(literal<number>(0))),
  equation(
    lengthStep(OPEN, stack.cons(m, stack.consRest(n, possiblyEmpty.ns))),
    stack.consRest(plus(plus(2, m), n), possiblyEmpty.ns),
  ),
);

export const lengthLine = compose(
  maximum,
  map(head<number>),
  scanr(lengthStep, one(literal<number>(0))),
);
export const lbslBySizesClauses = whole(terms.lbslBySizes, lengthLine);

export const headClauses = clauses(equation(head(stack.consRest(t, possiblyEmpty.ts)), t));
export const fstClauses = clauses(equation(fst(withSize(t, n)), t));
export const sndClauses = clauses(equation(snd(withSize(t, n)), n));
