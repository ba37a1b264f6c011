/**
 * The list functions by recursion, as a textbook has them. The ones that run use loops, to spare
 * the stack; the prover reads these in their place, and list-clauses tests that it may.
 */

import { head, type List } from "../../spec/list.ts";
import { tail } from "./functions.ts";

type F<A, B> = (x: A) => B;

export const append = <A>(xs: List<A>, ys: List<A>): List<A> =>
  xs.length === 0 ? ys : [head(xs), ...append(tail(xs), ys)];

/** On [] this goes on to ask for the head, and fails. So does maxBy. */
export const last = <A>(xs: List<A>): A => (xs.length <= 1 ? head(xs) : last(tail(xs)));

export const reduceRight = <A, B>(f: (y: B, x: A) => B, e: B, xs: List<A>): B =>
  xs.length === 0 ? e : f(reduceRight(f, e, tail(xs)), head(xs));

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

/** It takes the key even of a single element, as the one that runs does. */
export function maxBy<A>(f: F<A, number>, xs: List<A>): A {
  const key = f(head(xs));
  if (xs.length === 1) return head(xs);
  const y = maxBy(f, tail(xs));
  return f(y) > key ? y : head(xs);
}

export const reverse = <A>(xs: List<A>): List<A> =>
  xs.length === 0 ? [] : append(reverse(tail(xs)), [head(xs)]);

export const join = (separator: () => string, xs: List<string>): string =>
  xs.length <= 1 ? `${xs[0] ?? ""}` : head(xs) + separator() + join(separator, tail(xs));

const take = <A>(n: number, xs: List<A>): List<A> =>
  xs.length === 0 || n <= 0 ? [] : [head(xs), ...take(n - 1, tail(xs))];

const drop = <A>(n: number, xs: List<A>): List<A> =>
  xs.length === 0 || n <= 0 ? xs : drop(n - 1, tail(xs));

/** A negative bound counts from the end. */
const offset = <A>(n: number, xs: List<A>): number => (n < 0 ? xs.length + n : n);

export const sliceFrom = <A>(from: number, xs: List<A>): List<A> => drop(offset(from, xs), xs);
export const slice = <A>(from: number, to: number, xs: List<A>): List<A> =>
  drop(offset(from, xs), take(offset(to, xs), xs));

export const concat = <A>(xss: List<List<A>>): List<A> => flatMap((xs) => xs, xss);
export const filter = <A>(p: F<A, boolean>, xs: List<A>): List<A> => filterMap((x) => x, p, xs);
export const every = <A>(p: F<A, boolean>, xs: List<A>): boolean => !some((x) => !p(x), xs);
export const foldl1 = <A>(f: (y: A, x: A) => A, xs: List<A>): A => foldl(f, head(xs), tail(xs));
