/** The general functions that the spec has no need of, as plain code. terms.ts gives them their names. */

import type { List } from "../../spec/list.ts";
import * as lists from "../../spec/list.ts";
import { bind, type Maybe, Nothing } from "../../spec/maybe.ts";

export type Pair<A, B> = readonly [A, B];

type Step<A, B> = (x: A, y: B) => B;

export const tail = <A>(xs: List<A>): List<A> => xs.slice(1);

export const length = (xs: List<unknown>): number => xs.length;

/**
 * [] ++ ys       = ys
 * (x : xs) ++ ys = x : (xs ++ ys)
 */
export const append = <A>(xs: List<A>, ys: List<A>): List<A> => [...xs, ...ys];

/**
 * map f []       = []
 * map f (x : xs) = f x : map f xs
 */
export const map =
  <A, B>(f: (x: A) => B) =>
  (xs: List<A>): List<B> =>
    xs.map((x) => f(x));

/**
 * filter p []       = []
 * filter p (x : xs) = if p x then x : filter p xs else filter p xs
 */
export const filter =
  <A>(p: (x: A) => boolean) =>
  (xs: List<A>): List<A> =>
    xs.filter((x) => p(x));

export const all =
  <A>(p: (x: A) => boolean) =>
  (xs: List<A>): boolean =>
    xs.every((x) => p(x));

export const any =
  <A>(p: (x: A) => boolean) =>
  (xs: List<A>): boolean =>
    xs.some((x) => p(x));

// These three are the spec's, but take the list apart from their other arguments. A seed is a
// function of no arguments, as every operand of a term is a function.

export const maxBy =
  <A>(f: (x: A) => number) =>
  (xs: List<A>): A =>
    lists.maxBy(f, xs);

export const foldr =
  <A, B>(f: Step<A, B>, e: () => B) =>
  (xs: List<A>): B =>
    lists.foldr(f, e(), xs);

export const scanr =
  <A, B>(f: Step<A, B>, e: () => B) =>
  (xs: List<A>): List<B> =>
    lists.scanr(f, e(), xs);

/** `atEveryStep defined step base xs` says that `defined x t` is true at every call `step x t` that `foldr step base xs` makes. */
export const atEveryStep = <A, B>(p: (x: A, t: B) => boolean, step: Step<A, B>, base: () => B) =>
  function holds(xs: List<A>): boolean {
    if (xs.length === 0) return true;
    return holds(xs.slice(1)) && p(lists.head(xs), lists.foldr(step, base(), xs.slice(1)));
  };

export const nothing = (): Maybe<never> => Nothing;

/** f =<< m = m >>= f */
export const bound =
  <A, B>(f: (x: A) => Maybe<B>) =>
  (m: Maybe<A>): Maybe<B> =>
    bind(m, f);

/** (f <=< g) x = f =<< g x */
export const kleisli =
  <A, B, C>(f: (y: B) => Maybe<C>, g: (x: A) => Maybe<B>) =>
  (x: A): Maybe<C> =>
    bind(g(x), f);

export const fst = <A, B>([a]: Pair<A, B>): A => a;

export const snd = <A, B>([, b]: Pair<A, B>): B => b;

/** ⟨f, g⟩ x = (f x, g x) */
export const pair =
  <A, B, C>(f: (x: A) => B, g: (x: A) => C) =>
  (x: A): Pair<B, C> => [f(x), g(x)];

/** `both f g` steps two folds at once: it takes x and (y, z) to (f x y, g x z). */
export const both =
  <A, B, C>(f: Step<A, B>, g: Step<A, C>) =>
  (x: A, [y, z]: Pair<B, C>): Pair<B, C> => [f(x, y), g(x, z)];

/** (e, d) */
export const seeds =
  <B, C>(e: () => B, d: () => C) =>
  (): Pair<B, C> => [e(), d()];
