/** Terms for functions and for values, and the ways to put functions together. */

import * as primitives from "../terms/primitives.ts";
import { abstraction } from "../terms/substitute.ts";
import type { Combination, Constructs, Fn, Meaning, Named } from "../terms/syntax.ts";
import * as syntax from "../terms/syntax.ts";
import { isTerm, operandOf, syntaxOfEach, termOf } from "./term.ts";
import type { Callable, Expression, Literal, Operand, Pipeline, Stage, Term } from "./types.ts";

/** The syntax for a name. What it names is a JavaScript function, or else a term. */
export function naming(name: string, f: Fn, more: Partial<Named> = {}): Named {
  if (typeof name !== "string" || typeof f !== "function")
    throw new Error('named takes a name and then a function: named("double", (n) => 2 * n)');
  const ofTerm = isTerm(f) && { body: f.syntax, arity: syntax.arityOf(f.syntax) };
  return syntax.named(name, f, { site: new Error(), ...ofTerm, ...more });
}

/**
 * Gives a function the name that it has in a calculation. A name such as `(++)` is an operator.
 *
 * @example
 * const plus = named("(+)", (m: number, n: number) => m + n);
 * plus(1, 2); // 3
 * print(plus(variable("n", integers), 2)); // "n + 2"
 */
export const named = <F extends Fn>(name: string, f: F): Callable<F> => termOf(naming(name, f));

/** `inWords("_ is sorted", test)`. A statement that has such a term is marked wherever it is shown. */
export const inWords = <F extends Fn>(name: string, f: F): Callable<F> =>
  termOf(naming(name, f, { isProse: true }));

/** A name that can be used in a pattern, because `constructs` takes its results apart. */
export const constructorOf = <F extends Fn>(
  name: string,
  make: F,
  constructs: Constructs<ReturnType<F>>,
): Callable<F> => termOf(naming(name, make, { constructs }));

/** `named` for a generic function. TypeScript has to be told how that is called on expressions. */
export const generic =
  <Written>() =>
  <F extends Fn>(name: string, f: F, constructs?: Constructs<ReturnType<F>>): Written & Term<F> =>
    termOf(naming(name, f, { constructs }));

/** Names a plain function of functions, such as `map`. `Builder` is its type on terms. */
export function higherOrder<Builder extends (...operands: never[]) => Term>(
  name: string,
  meaning: Meaning,
  fixity: Combination["fixity"] = "prefix",
): Builder {
  const origin = (...operands: unknown[]): Term =>
    termOf(syntax.combination(name, meaning, syntaxOfEach(name, operands), { fixity, origin }));
  return origin as unknown as Builder; // syntax has no types, so the caller states them
}

/**
 * A value with a name, such as the seed of a fold.
 *
 * @example
 * const origin = constant("origin", { x: 0, y: 0 });
 * [print(origin), origin().x]; // ["origin", 0]
 */
export const constant = <A>(name: string, value: A): Expression<A> =>
  termOf({ kind: "constant", name, value, site: new Error() });

/**
 * A number, a string or a truth value. Beside another expression, the bare value will do.
 *
 * @example
 * print(literal(true)); // "True"
 */
export const literal = <A extends Literal>(value: A): Expression<A> =>
  termOf(primitives.literal(value));

/**
 * f · g · …, which is applied from right to left.
 *
 * @example
 * const [double, next] = [named("double", (n: number) => 2 * n), named("next", (n: number) => n + 1)];
 * print(compose(next, double)); // "next · double"
 * compose(next, double)(5); // 11
 */
export function compose<A, B, C>(f: Stage<B, C>, g: Stage<A, B>): Pipeline<A, C>;
export function compose<A, B, C, D>(f: Stage<C, D>, g: Stage<B, C>, h: Stage<A, B>): Pipeline<A, D>;
export function compose<A, B, C, D, E>(
  ...stages: [Stage<D, E>, Stage<C, D>, Stage<B, C>, Stage<A, B>]
): Pipeline<A, E>;
export function compose<A, B, C, D, E, F>(
  ...stages: [Stage<E, F>, Stage<D, E>, Stage<C, D>, Stage<B, C>, Stage<A, B>]
): Pipeline<A, F>;
export function compose<A, B, C, D, E, F, G>(
  ...stages: [Stage<F, G>, Stage<E, F>, Stage<D, E>, Stage<C, D>, Stage<B, C>, Stage<A, B>]
): Pipeline<A, G>;
export function compose(...stages: Term[]): Term {
  return termOf(syntax.composition(syntaxOfEach("compose", stages)));
}

/**
 * The composition of no stages, so `f · id` is `f`.
 *
 * @example
 * print(compose(not, id<boolean>)); // "not"
 */
export const id: Term<<A>(a: A) => A> = termOf(syntax.composition([]));

/**
 * `(⊕ y)`. For `(x ⊕)`, give the operator one argument.
 *
 * @example
 * const minus = named("(-)", (m: number, n: number) => m - n);
 * [print(section(minus, 1)), section(minus, 1)(5)]; // ["(- 1)", 4]
 */
export const section = <A, B, C>(
  operator: Term<(a: A, b: B) => C>,
  operand: Operand<NoInfer<B>>,
): Callable<(a: A) => C> =>
  termOf({
    kind: "section",
    operator: operandOf(operator, "argument 1 of section"),
    operand: operandOf(operand, "argument 2 of section"),
  });

/**
 * `λx → body`. The parameters are new copies of the given variables, so none is ever captured.
 *
 * @example
 * const n = variable("n", integers);
 * print(lambda([n], list(n, n))); // "(λn → [n, n])"
 */
export function lambda<A, R>(
  parameters: readonly [Expression<A>],
  body: Expression<R>,
): Callable<(a: A) => R>;
export function lambda<A, B, R>(
  parameters: readonly [Expression<A>, Expression<B>],
  body: Expression<R>,
): Callable<(a: A, b: B) => R>;
export function lambda(parameters: readonly Expression[], body: Expression): Term {
  const xs = Array.isArray(parameters) ? syntaxOfEach("lambda", parameters) : undefined;
  if (!xs?.every(syntax.isVariable))
    throw new Error("lambda takes a list of variables and a body: lambda([x], …)");
  return termOf(abstraction(xs, operandOf(body, "the body of a lambda")));
}
