/** The general functions of the paper, as terms. Each runs the spec's own code. */

import type { List } from "../../spec/list.ts";
import * as list from "../../spec/list.ts";
import type { Maybe } from "../../spec/maybe.ts";
import * as maybe from "../../spec/maybe.ts";
import { combine, named, type Stage, type Term } from "../kit/index.ts";

export const inits = named("inits", list.inits);
export const tails = named("tails", list.tails);
export const concat = named("concat", list.concat);
export const last = named("last", list.last);
export const filtJust = named("filtJust", maybe.filtJust);
export const cons = named("(:)", <A>(x: A, xs: List<A>): List<A> => [x, ...xs]);
export const nil = named("[]", <A>(): List<A> => []);

/**
 * map f []       = []
 * map f (x : xs) = f x : map f xs
 */
export const map = <A, B>(f: Stage<A, B>): Stage<List<A>, List<B>> =>
  combine({ name: "map", fixity: "prefix", origin: map, operands: [f] }, (xs) =>
    xs.map((x) => f(x)),
  );

/** filter p xs = [x | x ← xs, p x] */
export const filter = <A>(p: Stage<A, boolean>): Stage<List<A>, List<A>> =>
  combine({ name: "filter", fixity: "prefix", origin: filter, operands: [p] }, (xs) =>
    xs.filter((x) => p(x)),
  );

export const maxBy = <A>(f: Stage<A, number>): Stage<List<A>, A> =>
  combine({ name: "maxBy", fixity: "prefix", origin: maxBy, operands: [f] }, (xs) =>
    list.maxBy(f, xs),
  );

/** The step of a fold, and its seed. */
export type Operator<A, B> = Term<(x: A, y: B) => B>;
export type Seed<B> = Term<() => B>;

export const foldr = <A, B>(f: Operator<A, B>, e: Seed<NoInfer<B>>): Stage<List<A>, B> =>
  combine({ name: "foldr", fixity: "prefix", origin: foldr, operands: [f, e] }, (xs) =>
    list.foldr(f, e(), xs),
  );

export const scanr = <A, B>(f: Operator<A, B>, e: Seed<NoInfer<B>>): Stage<List<A>, List<B>> =>
  combine({ name: "scanr", fixity: "prefix", origin: scanr, operands: [f, e] }, (xs) =>
    list.scanr(f, e(), xs),
  );

/** (f =<<) m = m >>= f */
export const bound = <A, B>(f: Stage<A, Maybe<B>>): Stage<Maybe<A>, Maybe<B>> =>
  combine({ name: "=<<", fixity: "section", origin: bound, operands: [f] }, (m) =>
    maybe.bind(m, f),
  );

/** (f <=< g) x = g x >>= f */
export const kleisli = <A, B, C>(
  f: Stage<B, Maybe<C>>,
  g: Stage<A, Maybe<B>>,
): Stage<A, Maybe<C>> =>
  combine({ name: "<=<", fixity: "infix", origin: kleisli, operands: [f, g] }, (x) =>
    maybe.bind(g(x), f),
  );

export type Pair<A, B> = readonly [A, B];

export const fst = named("fst", <A, B>([a]: Pair<A, B>): A => a);
export const snd = named("snd", <A, B>([, b]: Pair<A, B>): B => b);

/** ⟨f, g⟩ x = (f x, g x) */
export const pair = <A, B, C>(f: Stage<A, B>, g: Stage<A, C>): Stage<A, Pair<B, C>> =>
  combine({ name: "⟨⟩", fixity: "brackets", origin: pair, operands: [f, g] }, (x) => [f(x), g(x)]);

/** both f g x (y, z) = (f x y, g x z) */
export const both = <A, B, C>(f: Operator<A, B>, g: Operator<A, C>): Operator<A, Pair<B, C>> =>
  combine({ name: "both", fixity: "prefix", origin: both, operands: [f, g] }, (x, [y, z]) => [
    f(x, y),
    g(x, z),
  ]);

/** (e, d) */
export const seeds = <B, C>(e: Seed<B>, d: Seed<C>): Seed<Pair<B, C>> =>
  combine({ name: "()", fixity: "brackets", origin: seeds, operands: [e, d] }, () => [e(), d()]);
