/** Shrinking by deletion, for lists and strings that were generated at full size. */

import fc from "fast-check";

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

/** Generates as `source` does, and shrinks by `shorter`. */
export const shrinking = <S extends Sequence<S>>(source: fc.Arbitrary<S>): fc.Arbitrary<S> =>
  new Shrinking(source);

class Shrinking<S extends Sequence<S>> extends fc.Arbitrary<S> {
  readonly #source: fc.Arbitrary<S>;

  constructor(source: fc.Arbitrary<S>) {
    super();
    this.#source = source;
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<S> {
    return new fc.Value(this.#source.generate(random, bias).value, undefined);
  }

  shrink(value: S, trim: unknown): fc.Stream<fc.Value<S>> {
    const candidates = shorter(value, typeof trim === "number" ? trim : undefined);
    return fc.stream(candidates).map((next) => new fc.Value(next.value, next.trim));
  }

  canShrinkWithoutContext(_value: unknown): _value is S {
    return false;
  }
}
