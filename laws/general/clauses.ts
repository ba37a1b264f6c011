/**
 * The list functions by recursion, as a textbook has them. The ones that run use loops, to spare
 * the stack; the prover reads these in their place, and list-clauses tests that it may.
 */

import type { List } from "../../spec/list.ts";

type F<A, B> = (x: A) => B;

export const head = <A>(xs: List<A>): A => xs[0] as A; // the prover asks for proof that it is there
const tail = <A>(xs: List<A>): List<A> => xs.slice(1);

/** The base case of a function on non-empty lists. On [] it goes on to ask for the head, and fails. */
export const isShort = <A>(xs: List<A>): boolean => xs.length === 0 || tail(xs).length === 0;

export const length = <A>(xs: List<A>): number => (xs.length === 0 ? 0 : 1 + length(tail(xs)));

export const append = <A>(xs: List<A>, ys: List<A>): List<A> =>
  xs.length === 0 ? ys : [head(xs), ...append(tail(xs), ys)];

export const last = <A>(xs: List<A>): A => (isShort(xs) ? head(xs) : last(tail(xs)));

export const foldr = <A, B>(f: (x: A, y: B) => B, e: B, xs: List<A>): B =>
  xs.length === 0 ? e : f(head(xs), foldr(f, e, tail(xs)));

export const foldl = <A, B>(f: (y: B, x: A) => B, e: B, xs: List<A>): B =>
  xs.length === 0 ? e : foldl(f, f(e, head(xs)), tail(xs));

export function scanr<A, B>(f: (x: A, y: B) => B, e: B, xs: List<A>): List<B> {
  if (xs.length === 0) return [e];
  const ys = scanr(f, e, tail(xs));
  return [f(head(xs), head(ys)), ...ys];
}

export const map = <A, B>(f: F<A, B>, xs: List<A>): List<B> =>
  xs.length === 0 ? [] : [f(head(xs)), ...map(f, tail(xs))];

/** [f x | x ← xs, p x] */
export function filterMap<A, B>(f: F<A, B>, p: F<A, boolean>, xs: List<A>): List<B> {
  if (xs.length === 0) return [];
  return p(head(xs)) ? [f(head(xs)), ...filterMap(f, p, tail(xs))] : filterMap(f, p, tail(xs));
}

export const flatMap = <A, B>(f: F<A, List<B>>, xs: List<A>): List<B> =>
  xs.length === 0 ? [] : append(f(head(xs)), flatMap(f, tail(xs)));

export const some = <A>(p: F<A, boolean>, xs: List<A>): boolean =>
  xs.length > 0 && (p(head(xs)) || some(p, tail(xs)));

export const inits = <A>(xs: List<A>): List<List<A>> =>
  xs.length === 0 ? [[]] : [[], ...map((ys) => [head(xs), ...ys], inits(tail(xs)))];

export const tails = <A>(xs: List<A>): List<List<A>> =>
  xs.length === 0 ? [[]] : [xs, ...tails(tail(xs))];

export function maxBy<A>(f: F<A, number>, xs: List<A>): A {
  if (isShort(xs)) return head(xs);
  const y = maxBy(f, tail(xs));
  return f(y) > f(head(xs)) ? y : head(xs);
}

export const concat = <A>(xss: List<List<A>>): List<A> => flatMap((xs) => xs, xss);
export const filter = <A>(p: F<A, boolean>, xs: List<A>): List<A> => filterMap((x) => x, p, xs);
export const every = <A>(p: F<A, boolean>, xs: List<A>): boolean => !some((x) => !p(x), xs);
export const foldl1 = <A>(f: (y: A, x: A) => A, xs: List<A>): A => foldl(f, head(xs), tail(xs));
export const reduceRight = <A, B>(f: (y: B, x: A) => B, e: B, xs: List<A>): B =>
  foldr((x, y) => f(y, x), e, xs);
