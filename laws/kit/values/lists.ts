/** Domains of lists. */

import type fc from "fast-check";
import { type Domain, made, remembering } from "./domain.ts";
import { arbitraryOf, drawn, lesser, shorter } from "./shrink.ts";

/**
 * Lists, in which each element costs one more than its own size.
 *
 * @example
 * [...listOf(naturals).ofSize(2)]; // [[0, 0], [1]]
 */
export function listOf<A>(element: Domain<A>): Domain<readonly A[]> {
  const ofSize: Domain<readonly A[]>["ofSize"] = remembering(function* (size) {
    if (size === 0) yield [];
    for (let first = 0; first < size; first++) {
      for (const x of element.ofSize(first)) {
        for (const xs of ofSize(size - first - 1)) yield [x, ...xs];
      }
    }
  });
  function* smaller(xs: readonly A[], trim?: number): Generator<{ value: readonly A[] }> {
    yield* shorter(xs, trim);
    for (const [i, x] of element.flat ? [] : xs.entries())
      for (const less of lesser(element, x)) yield { value: xs.with(i, less as A) }; // it is from the same domain
  }
  return made(
    { kind: "list", of: element },
    {
      ofSize,
      arbitrary: (size) => arbitraryOf((random) => randomList(element, size, random), smaller),
      size: (xs) => xs.reduce((sum, x) => sum + 1 + element.size(x), 0),
    },
  );
}

/** A list has a few large elements, or about √size middling ones, or, half the time, very many small ones. */
function randomList<A>(element: Domain<A>, size: number, random: fc.Random): readonly A[] {
  if (element.flat) {
    const any = element.arbitrary(0);
    return Array.from({ length: size }, () => drawn(any, random));
  }
  const units = [size / random.nextInt(1, 20), Math.sqrt(size) / 2, random.nextInt(1, 4) / 4];
  const unit = units[Math.min(2, random.nextInt(0, 3))] ?? 1;
  const xs: A[] = [];
  for (let left = size; left > 0; ) {
    // There are only four different shares, so that many elements are equally large.
    const share = Math.min(left, Math.ceil(unit * random.nextInt(1, 4)));
    const x = drawn(element.arbitrary(share - 1), random);
    xs.push(x);
    left -= 1 + element.size(x);
  }
  return xs;
}

/**
 * The lists of a domain, less the empty one.
 *
 * @example
 * [...nonEmpty(listOf(integers)).ofSize(0)]; // []
 */
export const nonEmpty = <A>(lists: Domain<readonly A[]>): Domain<readonly A[]> =>
  made(
    { kind: "non-empty", of: lists },
    {
      ofSize: (size) => (size === 0 ? [] : lists.ofSize(size)),
      arbitrary: (size) => lists.arbitrary(Math.max(size, 1)).filter((xs) => xs.length > 0),
      size: lists.size,
    },
  );
