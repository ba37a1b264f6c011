/** The laws of +, − and * on integers. Two terms are equal by those if they multiply out alike. */

import { literal, MINUS, PLUS, SUCC, TIMES } from "../terms/primitives.ts";
import { keyOf } from "../terms/same.ts";
import { mapParts } from "../terms/substitute.ts";
import { integerIn, onceFor, type Syntax, spineOf } from "../terms/syntax.ts";

/** A sum of products: 2xy + 1 has the coefficient 2 for the factors [x, y], and 1 for no factors. */
type Polynomial = readonly (readonly [coefficient: bigint, factors: readonly Syntax[]])[];

/** Multiplying out can take exponential time, so it stops at a product of more terms than this. */
const MAX_TERMS = 500;

export class TooLarge extends Error {}

/**
 * A term that is only compared with others of its kind. `2 * (x + 1)` and `x + 2 + x` give the same
 * one, and so do `f (x + 0)` and `f x`.
 */
export const multipliedOut: (term: Syntax) => Syntax = onceFor((term) => {
  const sum = polynomialOf(term);
  const [coefficient, [factor, ...others] = []] = sum[0] ?? [];
  if (sum.length === 1 && coefficient === 1n && factor && others.length === 0) return factor;
  const products = sum.map(([n, factors]) => gathered(literal(String(n)), factors));
  return gathered(PLUS, products);
});

/** An answer of no may mean only that the terms were too large to multiply out. */
export function isEqualByArithmetic(a: Syntax, b: Syntax): boolean {
  try {
    return keyOf(multipliedOut(a)) === keyOf(multipliedOut(b));
  } catch (error) {
    if (error instanceof TooLarge) return false;
    throw error;
  }
}

/** Any number of terms under one head, in an order that does not depend on how they were written. */
export const gathered = (head: Syntax, terms: readonly Syntax[], keyed = keyOf): Syntax => ({
  kind: "application",
  head,
  args: terms.toSorted((a, b) => Number(keyed(a) > keyed(b)) - Number(keyed(a) < keyed(b))),
});

const polynomialOf: (term: Syntax) => Polynomial = onceFor((term): Polynomial => {
  const n = integerIn(term);
  if (n !== undefined) return collected([[BigInt(n), []]]);
  const [head, ...args] = spineOf(term);
  const [p, q] = [PLUS, MINUS, TIMES, SUCC].some((f) => f === head) ? args.map(polynomialOf) : [];
  if (p && head === SUCC) return collected([...p, [1n, []]]);
  if (p && q && head === PLUS) return collected([...p, ...q]);
  if (p && q && head === MINUS) return collected([...p, ...product([[-1n, []]], q)]);
  return p && q ? product(p, q) : [[1n, [mapParts(term, multipliedOut)]]];
});

function product(p: Polynomial, q: Polynomial): Polynomial {
  if (p.length * q.length > MAX_TERMS) throw new TooLarge();
  return collected(p.flatMap(([m, xs]) => q.map(([n, ys]) => [m * n, [...xs, ...ys]] as const)));
}

/** Adds up the products that have the same factors. */
function collected(products: Polynomial): Polynomial {
  const sums = new Map<string, Polynomial[number]>();
  for (const [n, factors] of products) {
    const key = factors.map(keyOf).sort().join();
    sums.set(key, [n + (sums.get(key)?.[0] ?? 0n), factors]);
  }
  return [...sums.values()].filter(([n]) => n !== 0n);
}
