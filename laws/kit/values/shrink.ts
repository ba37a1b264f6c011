/** Random values are generated at full size. To shrink one is to look for a smaller one that also fails. */

import * as fc from "fast-check";
import { type Domain, makingOf, take } from "./domain.ts";
import { isRecord } from "./equal.ts";

export interface Sequence<S> {
  readonly length: number;
  slice(start: number, end?: number): S;
  concat(other: S): S;
}

/**
 * Shorter versions of `xs`, boldest first: its ends trimmed, then stretches cut from its inside.
 * Each comes with the `trim` to resume from, so that a search does not retry what was too bold.
 */
export function* shorter<S extends Sequence<S>>(
  xs: S,
  trim: number = xs.length,
): Generator<{ value: S; trim: number }> {
  for (let n = Math.min(trim, xs.length); n > 0; n >>= 1) {
    if (2 * n < xs.length) yield { value: xs.slice(n, -n), trim: n };
    yield { value: xs.slice(n), trim: n };
    if (n < xs.length) yield { value: xs.slice(0, -n), trim: n };
  }
  for (let n = 2 ** Math.floor(Math.log2(xs.length / 2)); n >= 1; n /= 2) {
    for (let at = n > 2 ? n : 1; at + n < xs.length; at += n > 2 ? n : 1) {
      yield { value: xs.slice(0, at).concat(xs.slice(at + n)), trim: n };
    }
  }
}

/** A few of a domain's smallest values. For a number, also those that are a half, a quarter, … smaller. */
export function smallerThan<A>(domain: Domain<A>, value: A): A[] {
  const size = domain.size(value);
  const sizes = [0, 1];
  for (let n = size; typeof value === "number" && n >= 2; n /= 2)
    sizes.push(size - Math.floor(n / 2));
  return [...new Set(sizes)].filter((n) => n < size).flatMap((n) => take(2, domain.ofSize(n)));
}

/** Smaller versions of a part of a larger value, such as an element of a list. */
export function* lesser(domain: Domain<unknown>, value: unknown): Generator<unknown> {
  yield* smallerThan(domain, value);
  const [making, arbitrary] = [makingOf(domain), domain.arbitrary(1)];
  if (arbitrary instanceof Shrinking)
    for (const less of arbitrary.shrink(value, undefined)) yield less.value;
  if (making?.kind === "record" && isRecord(value))
    for (const [key, field] of Object.entries(making.fields))
      for (const less of lesser(field, value[key])) yield { ...value, [key]: less };
}

/** Smaller versions of a value. `trim` is what came with that value, if it was itself one of these. */
type Smaller<A> = (value: A, trim?: number) => IterableIterator<{ value: A; trim?: number }>;

export const arbitraryOf = <A>(
  generate: (random: fc.Random) => A,
  smaller: Smaller<A>,
): fc.Arbitrary<A> => new Shrinking(generate, smaller);

/** Generates as `source` does, and shrinks by `shorter`. */
export const shrinking = <S extends Sequence<S>>(source: fc.Arbitrary<S>): fc.Arbitrary<S> =>
  arbitraryOf((random) => drawn(source, random), shorter);

export const drawn = <A>(source: fc.Arbitrary<A>, random: fc.Random): A =>
  source.generate(random, undefined).value;

class Shrinking<A> extends fc.Arbitrary<A> {
  readonly #generate: (random: fc.Random) => A;
  readonly #smaller: Smaller<A>;

  constructor(generate: (random: fc.Random) => A, smaller: Smaller<A>) {
    super();
    this.#generate = generate;
    this.#smaller = smaller;
  }

  generate(random: fc.Random): fc.Value<A> {
    return new fc.Value(this.#generate(random), undefined);
  }

  shrink(value: A, trim: unknown): fc.Stream<fc.Value<A>> {
    const candidates = this.#smaller(value, typeof trim === "number" ? trim : undefined);
    return fc.stream(candidates).map((next) => new fc.Value(next.value, next.trim));
  }

  canShrinkWithoutContext(_value: unknown): _value is A {
    return false;
  }
}
