/** The laws of +, − and * on integers. Two terms are equal by those if they multiply out alike. */

import { serialOf } from "../terms/same.ts";
import { onceFor, type Unknown } from "../terms/syntax.ts";
import { normalForm } from "./normal-form.ts";
import {
  apply,
  EQUALS,
  FALSE,
  is,
  lambda,
  literalIn,
  MINUS,
  PLUS,
  Refusal,
  spineOf,
  type Term,
  TIMES,
  TRUE,
} from "./terms.ts";

/** A sum of products: 2xy + 1 has the coefficient 2 for the factors [x, y], and 1 for no factors. */
type Polynomial = readonly (readonly [coefficient: bigint, factors: readonly string[]])[];

/** Multiplying out can take exponential time, so it stops at a product of more terms than this. */
const MAX_TERMS = 500;

/** A text that `2 * (x + 1)` and `x + 2 + x` share, and so do `f (x + 0)` and `f x`. */
export const multipliedOut = (term: Term): string => spellingOfSum(polynomialOf(settled(term), []));

/** A comparison whose sides differ by a constant is True or False, as `1 = 0 + 1` and `x = x + 1` are. */
const settled: (term: Term) => Term = onceFor((term: Term) => {
  if (term.kind === "lambda") {
    const body = settled(term.body);
    return body === term.body ? term : normalForm(lambda([term.parameter], body));
  }
  if (term.kind !== "application") return term;
  const [head, a, b] = spineOf(term);
  if (is(head, EQUALS) && a && b) {
    const difference = polynomialOf(apply(MINUS, settled(a), settled(b)), []);
    if (difference.every(([, factors]) => factors.length === 0))
      return difference.length === 0 ? TRUE : FALSE;
  }
  const [f, argument] = [settled(term.f), settled(term.argument)];
  return f === term.f && argument === term.argument ? term : normalForm(apply(f, argument));
});

function spellingOfSum(sum: Polynomial): string {
  const products = sum.map(([n, factors]) => [n, ...factors].join(" * "));
  return `[${products.sort().join(" + ")}]`;
}

const outsideLambdas = onceFor((term: Term) => expanded(term, []));

/** `bound` has the parameters of the λs around the term. */
const polynomialOf = (term: Term, bound: readonly Unknown[]): Polynomial =>
  bound.length > 0 ? expanded(term, bound) : outsideLambdas(term);

function expanded(term: Term, bound: readonly Unknown[]): Polynomial {
  const n = literalIn(term);
  if (typeof n === "number" && Number.isSafeInteger(n)) return collected([[BigInt(n), []]]);
  const [head, a, b, more] = spineOf(term);
  const isOperation = is(head, PLUS) || is(head, MINUS) || is(head, TIMES);
  if (!isOperation || !a || !b || more) return [[1n, [factorOf(term, bound)]]];
  const [p, q] = [polynomialOf(a, bound), polynomialOf(b, bound)];
  if (is(head, TIMES)) return product(p, q);
  return collected([...p, ...(is(head, PLUS) ? q : product([[-1n, []]], q))]);
}

/** Any other term is an unknown integer, or else no number at all. Its parts are multiplied out. */
function factorOf(term: Term, bound: readonly Unknown[]): string {
  const inner = (part: Term, around = bound): string => spellingOfSum(polynomialOf(part, around));
  if (term.kind === "constant") return term.id;
  if (term.kind === "application") return `(${inner(term.f)} ${inner(term.argument)})`;
  if (term.kind === "lambda") return `(λ ${inner(term.body, [...bound, term.parameter])})`;
  return bound.includes(term) ? `@${bound.lastIndexOf(term)}` : serialOf(term);
}

function product(p: Polynomial, q: Polynomial): Polynomial {
  if (p.length * q.length > MAX_TERMS) throw new Refusal("a product is too large to multiply out");
  return collected(p.flatMap(([m, xs]) => q.map(([n, ys]) => [m * n, [...xs, ...ys]] as const)));
}

/** Adds up the products that have the same factors. */
function collected(products: Polynomial): Polynomial {
  const sums = new Map<string, Polynomial[number]>();
  for (const [n, unsorted] of products) {
    const factors = unsorted.toSorted();
    const key = JSON.stringify(factors);
    sums.set(key, [n + (sums.get(key)?.[0] ?? 0n), factors]);
  }
  return [...sums.values()].filter(([n]) => n !== 0n);
}
