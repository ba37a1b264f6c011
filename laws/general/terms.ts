/** The general functions of the paper, as terms. Each runs the spec's own code. */

import type { List } from "../../spec/list.ts";
import * as lists from "../../spec/list.ts";
import type { Maybe } from "../../spec/maybe.ts";
import * as maybe from "../../spec/maybe.ts";
import type { Callable } from "../kit/application.ts";
import { combine, type Expression, named, type Stage, type Term } from "../kit/index.ts";
import { generic } from "../kit/operators.ts";
import { constructorOf } from "../kit/pattern.ts";
import type { Pipeline } from "../kit/term.ts";

export { cons, nil } from "../kit/index.ts";

type E<A> = Expression<A>;

// Lists

export const inits = generic<<A>(xs: E<List<A>>) => E<List<List<A>>>>()("inits", lists.inits);
export const tails = generic<<A>(xs: E<List<A>>) => E<List<List<A>>>>()("tails", lists.tails);
export const head = generic<<A>(xs: E<List<A>>) => E<A>>()("head", lists.head);
export const last = generic<<A>(xs: E<List<A>>) => E<A>>()("last", lists.last);
export const tail = generic<<A>(xs: E<List<A>>) => E<List<A>>>()(
  "tail",
  <A>(xs: List<A>): List<A> => xs.slice(1),
);
export const length = named("length", (xs: List<unknown>): number => xs.length);

export const concat = generic<<A>(xss: E<List<List<A>>>) => E<List<A>>>()("concat", lists.concat);

/**
 * [] ++ ys       = ys
 * (x : xs) ++ ys = x : xs ++ ys
 */
export const append = generic<<A>(xs: E<List<A>>, ys: E<List<A>>) => E<List<A>>>()(
  "(++)",
  <A>(xs: List<A>, ys: List<A>): List<A> => [...xs, ...ys],
);

/** xs ++ ys ++ … */
export const joined = <A>(...parts: readonly E<List<A>>[]): E<List<A>> =>
  parts.reduceRight((rest, part) => append(part, rest));

/**
 * map f []       = []
 * map f (x : xs) = f x : map f xs
 */
export const map = <A, B>(f: Stage<A, B>): Pipeline<List<A>, List<B>> =>
  combine(
    { name: "map", fixity: "prefix", origin: map, operands: [f] },
    (xs: List<A>): List<B> => xs.map((x) => f(x)),
  );

/**
 * filter p []       = []
 * filter p (x : xs) = if p x then x : filter p xs else filter p xs
 */
export const filter = <A>(p: Stage<A, boolean>): Pipeline<List<A>, List<A>> =>
  combine(
    { name: "filter", fixity: "prefix", origin: filter, operands: [p] },
    (xs: List<A>): List<A> => xs.filter((x) => p(x)),
  );

export const all = <A>(p: Stage<A, boolean>): Pipeline<List<A>, boolean> =>
  combine({ name: "all", fixity: "prefix", origin: all, operands: [p] }, (xs: List<A>) =>
    xs.every((x) => p(x)),
  );

export const any = <A>(p: Stage<A, boolean>): Pipeline<List<A>, boolean> =>
  combine({ name: "any", fixity: "prefix", origin: any, operands: [p] }, (xs: List<A>) =>
    xs.some((x) => p(x)),
  );

export const maxBy = <A>(f: Stage<A, number>): Pipeline<List<A>, A> =>
  combine({ name: "maxBy", fixity: "prefix", origin: maxBy, operands: [f] }, (xs: List<A>) =>
    lists.maxBy(f, xs),
  );

/** The step of a fold, and its seed. */
export type Operator<A, B> = Term<(x: A, y: B) => B>;
export type Seed<B> = Term<() => B>;

export const foldr = <A, B>(f: Operator<A, B>, e: Seed<NoInfer<B>>): Pipeline<List<A>, B> =>
  combine({ name: "foldr", fixity: "prefix", origin: foldr, operands: [f, e] }, (xs: List<A>) =>
    lists.foldr(f, e(), xs),
  );

export const scanr = <A, B>(f: Operator<A, B>, e: Seed<NoInfer<B>>): Pipeline<List<A>, List<B>> =>
  combine({ name: "scanr", fixity: "prefix", origin: scanr, operands: [f, e] }, (xs: List<A>) =>
    lists.scanr(f, e(), xs),
  );

// Maybe

export const Nothing: Expression<Maybe<never>> = constructorOf(
  "Nothing",
  (): Maybe<never> => maybe.Nothing,
  {
    made: (m) => m.tag === "Nothing",
    parts: () => [],
  },
);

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

/** f =<< m = m >>= f */
export const bound = <A, B>(f: Stage<A, Maybe<B>>): Pipeline<Maybe<A>, Maybe<B>> =>
  combine({ name: "=<<", fixity: "section", origin: bound, operands: [f] }, (m: Maybe<A>) =>
    maybe.bind(m, f),
  );

/** (f <=< g) x = f =<< g x */
export const kleisli = <A, B, C>(
  f: Stage<B, Maybe<C>>,
  g: Stage<A, Maybe<B>>,
): Pipeline<A, Maybe<C>> =>
  combine({ name: "<=<", fixity: "infix", origin: kleisli, operands: [f, g] }, (x: A) =>
    maybe.bind(g(x), f),
  );

// Pairs

export type Pair<A, B> = readonly [A, B];

export const fst = generic<<A, B>(pair: E<Pair<A, B>>) => E<A>>()(
  "fst",
  <A, B>([a]: Pair<A, B>): A => a,
);

export const snd = generic<<A, B>(pair: E<Pair<A, B>>) => E<B>>()(
  "snd",
  <A, B>([, b]: Pair<A, B>): B => b,
);

/** ⟨f, g⟩ x = (f x, g x) */
export const pair = <A, B, C>(f: Stage<A, B>, g: Stage<A, C>): Pipeline<A, Pair<B, C>> =>
  combine(
    { name: "⟨⟩", fixity: "brackets", origin: pair, operands: [f, g] },
    (x: A): Pair<B, C> => [f(x), g(x)],
  );

/** both f g x (y, z) = (f x y, g x z) */
export const both = <A, B, C>(
  f: Operator<A, B>,
  g: Operator<A, C>,
): Callable<(x: A, yz: Pair<B, C>) => Pair<B, C>> =>
  combine(
    { name: "both", fixity: "prefix", origin: both, operands: [f, g] },
    (x: A, [y, z]: Pair<B, C>): Pair<B, C> => [f(x, y), g(x, z)],
  );

/** (e, d) */
export const seeds = <B, C>(e: Seed<B>, d: Seed<C>): Seed<Pair<B, C>> =>
  combine(
    { name: "()", fixity: "brackets", origin: seeds, operands: [e, d] },
    (): Pair<B, C> => [e(), d()],
  );

/** The same, for any two values. */
export const tuple = seeds;
