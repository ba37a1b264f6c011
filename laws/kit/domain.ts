/** Where test cases come from: all values of a size, or a random one. */

import fc from "fast-check";
import { shrinking } from "./shrink.ts";

export interface Domain<A> {
  /** Every value of exactly this size, lazily. */
  ofSize(size: number): Iterable<A>;
  /** Random values of about this size. They shrink to smaller ones. */
  arbitrary(size: number): fc.Arbitrary<A>;
  size(value: A): number;
  /** The value that a text stands for, so that a law can be shown on an example. */
  readonly read?: ((text: string) => A) | undefined;
  /** Every value has size 0. */
  readonly flat?: boolean;
  /** Of a record: the names of its variables. */
  readonly variables?: readonly string[];
  /** Of a record: the domain of each. */
  readonly fields?: Readonly<Record<string, Domain<unknown>>>;
}

/** How the kit made a domain. From this the prover knows which values of their type it holds. */
export type Making =
  | { readonly choice: readonly unknown[] }
  | { readonly listOf: Domain<unknown> }
  | { readonly nonEmpty: Domain<unknown> }
  | { readonly image: Domain<unknown>; readonly under: (value: never) => unknown }
  | { readonly record: Readonly<Record<string, Domain<unknown>>> };

export const makings = new WeakMap<Domain<unknown>, Making>();

function made<A>(making: Making, domain: Domain<A>): Domain<A> {
  makings.set(domain, making);
  return domain;
}

/** A few fixed values, each of size 0. */
export const choice = <const A>(values: readonly A[]): Domain<A> =>
  made(
    { choice: values },
    {
      ofSize: (size) => (size === 0 ? values : []),
      arbitrary: () => fc.constantFrom(...values),
      size: () => 0,
      flat: true,
    },
  );

/** An integer is as large as its distance from zero. */
export const integers: Domain<number> = {
  ofSize: (size) => (size === 0 ? [0] : [size, -size]),
  arbitrary: (size) => fc.integer({ min: 0 - size, max: size }),
  size: Math.abs,
};

/** The values of a domain in another form. */
export function image<A, B>(from: Domain<A>, f: (a: A) => B, size: (b: B) => number): Domain<B> {
  if (typeof size !== "function")
    throw new Error("image needs a third argument, which gives the size of each new value");
  const { read } = from;
  return made(
    { image: from, under: f },
    {
      *ofSize(n) {
        for (const a of from.ofSize(n)) yield f(a);
      },
      arbitrary: (n) => from.arbitrary(n).map(f),
      size,
      read: read && ((text) => f(read(text))),
    },
  );
}

/** Lists, in which each element costs one more than its own size. */
export function listOf<A>(element: Domain<A>): Domain<readonly A[]> {
  function* ofSize(size: number): Generator<readonly A[]> {
    if (size === 0) yield [];
    for (let first = 0; first < size; first++) {
      for (const x of element.ofSize(first)) {
        for (const xs of ofSize(size - first - 1)) yield [x, ...xs];
      }
    }
  }
  const arbitrary = (size: number): fc.Arbitrary<A[]> =>
    element.flat || size === 0
      ? fc.array(element.arbitrary(0), { minLength: size, maxLength: size })
      : shares(size).chain((ns) => fc.tuple(...ns.map((n) => element.arbitrary(n - 1))));
  return made(
    { listOf: element },
    {
      ofSize,
      arbitrary: (size) => shrinking<readonly A[]>(arbitrary(size)),
      size: (xs) => xs.reduce((sum, x) => sum + 1 + element.size(x), 0),
    },
  );
}

/** Up to 30 positive numbers that add up to `total`. Light weights make many of them equal. */
const shares = (total: number): fc.Arbitrary<number[]> =>
  fc
    .array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 30, size: "max" })
    .map((weights) => {
      const unit = total / weights.reduce((m, n) => m + n);
      const parts = weights.map((weight) => Math.floor(weight * unit));
      return [...parts, parts.reduce((rest, n) => rest - n, total)].filter((n) => n > 0);
    });

/** The lists of a domain, less the empty one. */
export const nonEmpty = <A>(lists: Domain<readonly A[]>): Domain<readonly A[]> =>
  made(
    { nonEmpty: lists },
    {
      ofSize: (size) => (size === 0 ? [] : lists.ofSize(size)),
      arbitrary: (size) => lists.arbitrary(Math.max(size, 1)).filter((xs) => xs.length > 0),
      size: lists.size,
    },
  );

/** Named variables, whose sizes add up. At random, each variable gets the full size. */
export function record<R extends object>(fields: { [K in keyof R]: Domain<R[K]> }): Domain<R> {
  const keys = Object.keys(fields) as (keyof R)[]; // Object.keys forgets the type of its keys
  function* assign([key, ...rest]: (keyof R)[], size: number, known: Partial<R>): Generator<R> {
    if (key === undefined) {
      if (size === 0) yield known as R; // every key now has a value
      return;
    }
    for (let own = rest.length === 0 ? size : 0; own <= size; own++) {
      for (const value of fields[key].ofSize(own)) {
        yield* assign(rest, size - own, { ...known, [key]: value });
      }
    }
  }
  return made(
    { record: fields },
    {
      variables: Object.keys(fields),
      fields,
      ofSize: (size) => assign(keys, size, {}),
      arbitrary: (size) =>
        fc
          .tuple(...keys.map((key) => fields[key].arbitrary(size)))
          .map((values) => Object.fromEntries(keys.map((key, i) => [key, values[i]])) as R), // as above
      size: (value) => keys.reduce((sum, key) => sum + fields[key].size(value[key]), 0),
    },
  );
}
