/** The constructors of lists, numbers and pairs, and the connectives from which premises are made. */

import * as primitives from "../terms/primitives.ts";
import { applied } from "../terms/substitute.ts";
import type { Syntax } from "../terms/syntax.ts";
import { operandOf, operandsOf, termOf } from "./term.ts";
import type { Callable, Expression, Literal, Operand, Stage, Term } from "./types.ts";

type List<A> = readonly A[];
type Truth = Expression<boolean>;

/** The type of `nil`. A builder has a signature for it, so that it takes its type from the rest of the line. */
export type Nil = Term<<A>() => List<A>>;

/**
 * The empty list.
 *
 * @example
 * [print(nil), nil()]; // ["[]", []]
 */
export const nil: Nil = termOf(primitives.NIL);

/**
 * `x : xs`, or with one argument `(x:)`.
 *
 * @example
 * const { x, xs } = variables({ x: integers, xs: listOf(integers) });
 * [print(cons(x, xs)), cons(1, [2])]; // ["x : xs", [1, 2]]
 */
export const cons: {
  <A>(x: Expression<A>): Stage<List<A>, List<A>>;
  <A>(x: Nil, xs: Expression<List<List<A>>>): Expression<List<List<A>>>;
  <A>(x: A & Literal, xs: Nil): Expression<List<Widened<A>>>;
  <A>(x: Expression<A>, xs: Expression<List<NoInfer<A>>>): Expression<List<A>>;
  <A>(x: Operand<NoInfer<A>>, xs: Expression<List<A>>): Expression<List<A>>;
} & Term<<A>(x: A, xs: List<A>) => List<A>> = termOf(primitives.CONS);

/** The items in front of a `[]` that says how they are to be printed. */
const listing = (items: readonly unknown[], closes: "[]" | '""'): Syntax =>
  items.reduceRight<Syntax>(
    (rest, item) => applied(primitives.CONS, [operandOf(item, "an item of a list"), rest]),
    { ...primitives.NIL, closes },
  );

/**
 * `[x, y]`, which is the same term as `x : y : []`.
 *
 * @example
 * print(list(variable("x", integers), 1)); // "[x, 1]"
 */
export function list<A>(first: Expression<A>, ...more: Operand<NoInfer<A>>[]): Expression<List<A>>;
export function list<A>(...items: Operand<A>[]): Expression<List<A>>;
export function list(...items: unknown[]): Term {
  return termOf(listing(items, "[]"));
}

/** `"()"`, as a list of characters. */
export const text = <const C extends string>(...characters: readonly C[]): Expression<List<C>> =>
  termOf(listing(characters, '""'));

/**
 * `n + 1`. It is a pattern, which fits every positive number.
 *
 * @example
 * [print(succ(variable("n", naturals))), succ(1)]; // ["n + 1", 2]
 */
export const succ: Callable<(n: number) => number> = termOf(primitives.SUCC);

/**
 * `(a, b)`, whose value is the array `[a, b]`. It is a pattern.
 *
 * @example
 * [print(tuple(variable("a", integers), 0)), tuple(1, 2)]; // ["(a, 0)", [1, 2]]
 */
export const tuple: {
  <A, B>(a: Expression<A>, b: Expression<B>): Expression<readonly [A, B]>;
  <A, B extends Literal>(a: Expression<A>, b: B): Expression<readonly [A, Widened<B>]>;
  <A extends Literal, B>(a: A, b: Expression<B>): Expression<readonly [Widened<A>, B]>;
} & Term<<A, B>(a: A, b: B) => readonly [A, B]> = termOf(primitives.PAIR);

/** The literal 0 stands for a number, and not only for the type 0. */
type Widened<L> = L extends number ? number : L extends boolean ? boolean : L;

type Relation = <A>(a: Expression<A>, b: Operand<NoInfer<A>>) => Truth;

type Comparison = Relation & Term<<A>(a: A, b: A) => boolean>;

/**
 * `a = b`, as a truth value. It compares by contents.
 *
 * @example
 * print(equals(variable("xs", listOf(integers)), nil)); // "xs = []"
 */
export const equals: Comparison = termOf(primitives.EQUALS);

/** The premise `subject = pattern`. A test takes the pattern's variables from the subject's value. */
export const fits: Comparison = termOf(primitives.FITS);

/**
 * `a ≠ b`
 *
 * @example
 * print(differs(variable("n", integers), 0)); // "n ≠ 0"
 */
export const differs: Comparison = termOf(primitives.DIFFERS);

/**
 * `not p`
 *
 * @example
 * print(not(equals(variable("n", integers), 0))); // "not (n = 0)"
 */
export const not: Callable<(p: boolean) => boolean> = termOf(primitives.NOT);

/**
 * `p ∧ q`. It works out q only if p holds, so `xs ≠ [] ∧ head xs = 0` never fails.
 *
 * @example
 * and(literal(true), literal(false))(); // false
 */
export const and = (p: Truth, q: Truth): Truth => termOf(primitives.and(operandsOf("and", [p, q])));

/**
 * `p ∨ q`. It works out q only if p does not hold.
 *
 * @example
 * or(literal(true), literal(false))(); // true
 */
export const or = (p: Truth, q: Truth): Truth => termOf(primitives.or(operandsOf("or", [p, q])));

/**
 * `if p then a else b`. Once p has been rewritten to True or False, the arm needs no further hint.
 *
 * @example
 * const n = variable("n", integers);
 * print(ifThenElse(equals(n, 0), n, 1)); // "if n = 0 then n else 1"
 */
export function ifThenElse<A>(p: Truth, yes: Nil, no: Expression<List<A>>): Expression<List<A>>;
export function ifThenElse<A>(p: Truth, yes: Expression<A>, no: Operand<NoInfer<A>>): Expression<A>;
export function ifThenElse<A>(p: Truth, yes: Operand<A>, no: Operand<A>): Expression<A>;
export function ifThenElse(p: Truth, yes: unknown, no: unknown): Expression {
  return termOf(primitives.conditional(operandsOf("ifThenElse", [p, yes, no])));
}
