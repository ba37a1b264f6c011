/** The general functions of the paper, as terms. Their code is in spec/ and in functions.ts. */

import type { List } from "../../spec/list.ts";
import * as lists from "../../spec/list.ts";
import type { Maybe } from "../../spec/maybe.ts";
import * as maybe from "../../spec/maybe.ts";
import {
  type Callable,
  type Expression,
  type Nil,
  named,
  type Pipeline,
  type Stage,
  type Term,
} from "../kit/index.ts";
import { constructorOf, generic, higherOrder } from "../kit/internal.ts";
import type { Pair } from "./functions.ts";
import * as code from "./functions.ts";
import "./signatures.ts";

export { cons, nil } from "../kit/index.ts";
export type { Pair };

type E<A> = Expression<A>;

/** The step of a fold, and its seed. */
export type Operator<A, B> = Term<(x: A, y: B) => B>;
export type Seed<B> = Term<() => B>;

// Lists

// A signature for `nil` comes first, so that `nil` takes its type from the rest of the line.

type Cutting = {
  <A>(xs: Nil): E<List<List<A>>>;
  <A>(xs: E<List<A>>): E<List<List<A>>>;
};

export const inits = generic<Cutting>()("inits", lists.inits);
export const tails = generic<Cutting>()("tails", lists.tails);
export const head = generic<<A>(xs: E<List<A>>) => E<A>>()("head", lists.head);
export const last = generic<<A>(xs: E<List<A>>) => E<A>>()("last", lists.last);
export const tail = generic<<A>(xs: E<List<A>>) => E<List<A>>>()("tail", code.tail);
export const length = named("length", code.length);
export const concat = generic<{
  (xss: Nil): Nil;
  <A>(xss: E<List<List<A>>>): E<List<A>>;
}>()("concat", lists.concat);
export const append = generic<{
  (xs: Nil, ys: Nil): Nil;
  <A>(xs: Nil, ys: E<List<A>>): E<List<A>>;
  <A>(xs: E<List<A>>, ys: Nil): E<List<A>>;
  <A>(xs: E<List<A>>, ys: E<List<A>>): E<List<A>>;
}>()("(++)", code.append);

/** xs ++ ys ++ … */
export const joined = <A>(...parts: readonly E<List<A>>[]): E<List<A>> =>
  parts.reduceRight((rest, part) => append(part, rest));

export const map: <A, B>(f: Stage<A, B>) => Pipeline<List<A>, List<B>> = higherOrder(
  "map",
  code.map,
);

export const filter: <A>(p: Stage<A, boolean>) => Pipeline<List<A>, List<A>> = higherOrder(
  "filter",
  code.filter,
);

type Quantifier = <A>(p: Stage<A, boolean>) => Pipeline<List<A>, boolean>;

export const all: Quantifier = higherOrder("all", code.all);
export const any: Quantifier = higherOrder("any", code.any);

export const maxBy: <A>(f: Stage<A, number>) => Pipeline<List<A>, A> = higherOrder(
  "maxBy",
  code.maxBy,
);

export const foldr: <A, B>(f: Operator<A, B>, e: Seed<NoInfer<B>>) => Pipeline<List<A>, B> =
  higherOrder("foldr", code.foldr);

export const scanr: <A, B>(f: Operator<A, B>, e: Seed<NoInfer<B>>) => Pipeline<List<A>, List<B>> =
  higherOrder("scanr", code.scanr);

export const atEveryStep: <A, B>(
  p: Term<(x: A, t: B) => boolean>,
  step: Operator<A, B>,
  base: Seed<B>,
) => Pipeline<List<A>, boolean> = higherOrder("atEveryStep", code.atEveryStep);

// Maybe

export const Nothing: Expression<Maybe<never>> = constructorOf("Nothing", code.nothing, {
  made: (m) => m.tag === "Nothing",
  parts: () => [],
});

export const Just = generic<<A>(x: E<A>) => E<Maybe<A>>>()("Just", maybe.Just, {
  made: (m) => m.tag === "Just",
  parts: (m) => (m.tag === "Just" ? [m.value] : []),
});

export const filtJust = generic<<A>(ms: E<List<Maybe<A>>>) => E<List<A>>>()(
  "filtJust",
  maybe.filtJust,
);

export const bind = generic<<A, B>(m: E<Maybe<A>>, f: Stage<A, Maybe<B>>) => E<Maybe<B>>>()(
  "(>>=)",
  maybe.bind,
);

export const bound: <A, B>(f: Stage<A, Maybe<B>>) => Pipeline<Maybe<A>, Maybe<B>> = higherOrder(
  "=<<",
  code.bound,
  "section",
);

export const kleisli: <A, B, C>(
  f: Stage<B, Maybe<C>>,
  g: Stage<A, Maybe<B>>,
) => Pipeline<A, Maybe<C>> = higherOrder("<=<", code.kleisli, "infix");

// Pairs

export const fst = generic<<A, B>(pair: E<Pair<A, B>>) => E<A>>()("fst", code.fst);
export const snd = generic<<A, B>(pair: E<Pair<A, B>>) => E<B>>()("snd", code.snd);

export const pair: <A, B, C>(f: Stage<A, B>, g: Stage<A, C>) => Pipeline<A, Pair<B, C>> =
  higherOrder("⟨⟩", code.pair, "brackets");

export const both: <A, B, C>(
  f: Operator<A, B>,
  g: Operator<A, C>,
) => Callable<(x: A, yz: Pair<B, C>) => Pair<B, C>> = higherOrder("both", code.both);

export const seeds: <B, C>(e: Seed<B>, d: Seed<C>) => Seed<Pair<B, C>> = higherOrder(
  "()",
  code.seeds,
  "brackets",
);
