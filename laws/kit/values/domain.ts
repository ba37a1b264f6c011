/** A domain is where test cases come from. It lists all its values of a size, or picks one at random. */

import * as fc from "fast-check";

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
  /** @deprecated Nothing sets or reads this. The names of a record's variables are the keys of `fields`. */
  readonly variables?: readonly string[];
  /** Of a record: the domain of each field. */
  readonly fields?: Fields;
  /** Its values only stand for those of any type. */
  readonly standsForAny?: boolean;
  /** How the kit made it. Read this with `makingOf`. */
  readonly made?: { readonly how: Making; readonly domain: Domain<unknown> };
}

export type Fields = Readonly<Record<string, Domain<unknown>>>;

/** The type of a domain's values: `type Expr = ValueOf<typeof exprs>`. */
export type ValueOf<D> = D extends Domain<infer A> ? A : never;

/** How a domain was made. The prover takes the type of a variable from this, and never from samples. */
export type Making =
  | { readonly kind: "integers" | "naturals" }
  | { readonly kind: "choice"; readonly values: readonly unknown[] }
  | { readonly kind: "list" | "non-empty" | "same type"; readonly of: Domain<unknown> }
  | { readonly kind: "image"; readonly of: Domain<unknown>; readonly f: (value: never) => unknown }
  | { readonly kind: "record"; readonly fields: Fields }
  | { readonly kind: "datatype"; readonly alternatives: readonly Alternative[] };

/** One constructor of a datatype. */
export interface Alternative {
  readonly tag: string;
  readonly fields: Fields;
  /** What it adds to the sizes of its fields. */
  readonly weight: number;
}

export const made = <A>(how: Making, domain: Domain<A>): Domain<A> => ({
  ...domain,
  made: { how, domain },
});

/** A copy such as `{ ...integers, arbitrary }` has other values, so nothing is known of its making. */
export const makingOf = ({ made, ofSize, arbitrary }: Domain<unknown>): Making | undefined =>
  made?.domain.ofSize === ofSize && made.domain.arbitrary === arbitrary ? made.how : undefined;

/** Values of which a proof may assume nothing, because they only stand for any others. */
export const opaque = <A>(domain: Domain<A>): Domain<A> => ({
  ...domain,
  made: undefined,
  standsForAny: true,
});

/** Declares that a hand-written domain stands, in proofs, for every value of the type of `model`. */
export const typedAs = <A>(model: Domain<unknown>, domain: Domain<A>): Domain<A> =>
  made({ kind: "same type", of: model }, domain);

/** Nothing can be drawn from `choice([])`, which stands for a type whose values are not known. */
export class NoValues extends Error {}

/**
 * A few fixed values, each of size 0.
 *
 * @example
 * [...choice(["heads", "tails"]).ofSize(0)]; // ["heads", "tails"]
 */
export function choice<const A>(given: readonly A[]): Domain<A> {
  const values = [...given];
  return made(
    { kind: "choice", values },
    {
      ofSize: (size) => (size === 0 ? values : []),
      arbitrary: () => {
        if (values.length === 0) throw new NoValues("a choice has no values");
        return fc.constantFrom(...values);
      },
      size: () => 0,
      flat: true,
    },
  );
}

/**
 * An integer is as large as its distance from zero.
 *
 * @example
 * [...integers.ofSize(2)]; // [2, -2]
 */
export const integers: Domain<number> = made(
  { kind: "integers" },
  {
    ofSize: (size) => (size === 0 ? [0] : [size, -size]),
    arbitrary: (size) => fc.integer({ min: 0 - size, max: size }),
    size: Math.abs,
  },
);

/**
 * 0, 1, 2, …. A proof by induction on one of these has the cases `0` and `succ(n)`.
 *
 * @example
 * [...naturals.ofSize(2)]; // [2]
 */
export const naturals: Domain<number> = made(
  { kind: "naturals" },
  { ofSize: (size) => [size], arbitrary: (size) => fc.nat(size), size: (n) => n },
);

/**
 * The values of a domain in another form. `size` gives the size of each new value.
 *
 * @example
 * const evens = image(integers, (n) => 2 * n, (n) => Math.abs(n) / 2);
 * [...evens.ofSize(3)]; // [6, -6]
 */
export function image<A, B>(from: Domain<A>, f: (a: A) => B, size: (b: B) => number): Domain<B> {
  if (typeof size !== "function")
    throw new Error("image needs a third argument, which gives the size of each new value");
  const { read } = from;
  return made(
    { kind: "image", of: from, f },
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

/**
 * Objects with a domain for each field. The sizes of the fields add up, but in a random value each
 * field gets the full size.
 *
 * @example
 * [...record({ m: naturals, n: naturals }).ofSize(1)]; // [{ m: 0, n: 1 }, { m: 1, n: 0 }]
 */
export function record<R extends object>(fields: { [K in keyof R]: Domain<R[K]> }): Domain<R> {
  const keys = Object.keys(fields) as (keyof R)[]; // Object.keys forgets the type of its keys
  const domains = Object.values<Domain<unknown>>(fields);
  function recordOf(values: readonly unknown[]): R {
    const whole: Partial<Record<keyof R, unknown>> = {};
    for (const [i, key] of keys.entries()) whole[key] = values[i];
    return whole as R; // every key now has a value from its own domain
  }
  /** The records that go on from the first `i` values, and have `size` left for their other fields. */
  function* completions(values: unknown[], i: number, size: number): Generator<R> {
    const [domain, isLast] = [domains[i], i === keys.length - 1];
    if (!domain && size === 0) yield recordOf(values);
    for (let own = isLast ? size : 0; domain && own <= size; own++) {
      for (const value of domain.ofSize(own)) {
        values[i] = value;
        if (isLast) yield recordOf(values);
        else yield* completions(values, i + 1, size - own);
      }
    }
  }
  return made(
    { kind: "record", fields },
    {
      fields,
      ofSize: remembering((size) => completions([], 0, size)),
      arbitrary: (size) =>
        fc.tuple(...domains.map((domain) => domain.arbitrary(size))).map(recordOf),
      size: (value) => keys.reduce((sum, key) => sum + fields[key].size(value[key]), 0),
    },
  );
}

const MAX_REMEMBERED = 50_000;

/** Many checks ask for the same small values, so those of a size are kept, unless they are too many. */
export function remembering<A>(ofSize: Domain<A>["ofSize"]): Domain<A>["ofSize"] {
  const known: (readonly A[])[] = [];
  function* noting(size: number): Generator<A> {
    const values: A[] = [];
    for (const value of ofSize(size)) {
      if (values.length < MAX_REMEMBERED) values.push(value);
      yield value;
    }
    if (values.length < MAX_REMEMBERED) known[size] = values;
  }
  return (size) => known[size] ?? noting(size);
}

/** The first few values of each of the smallest sizes. */
export const smallValues = <A>(domain: Domain<A>, perSize = 20): readonly A[] =>
  [0, 1, 2, 3].flatMap((size) => take(perSize, domain.ofSize(size)));

export function take<A>(most: number, values: Iterable<A>): A[] {
  const taken: A[] = [];
  for (const value of values) if (taken.push(value) >= most) break;
  return taken;
}
