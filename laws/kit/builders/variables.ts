/** The unknowns of a law: variables for values, and variables for functions. */

import type { Fn } from "../terms/syntax.ts";
import type { Domain } from "../values/domain.ts";
import { naming } from "./functions.ts";
import { termOf } from "./term.ts";
import type { Callable, Variable } from "./types.ts";

/**
 * A variable that ranges over a domain. Each call makes a new one, so declare it once and reuse it.
 *
 * @example
 * print(variable("xs", listOf(integers))); // "xs"
 */
export function variable<A, const Name extends string>(
  name: Name,
  range: Domain<A>,
): Variable<A, Name> {
  if (typeof range?.ofSize !== "function")
    throw new Error(`the variable ${name} needs a domain, such as integers or listOf(integers)`);
  return termOf({ kind: "variable", name, domain: range });
}

/**
 * Several variables, each named after its key.
 *
 * @example
 * const { x, xs } = variables({ x: integers, xs: listOf(integers) });
 * print(cons(x, xs)); // "x : xs"
 */
export function variables<R extends object>(
  ranges: { [K in keyof R]: Domain<R[K]> },
): { [K in keyof R]: Variable<R[K]> } {
  const entries = Object.entries<Domain<unknown>>(ranges);
  const made = entries.map(([name, range]) => [name, variable(name, range)]);
  return Object.fromEntries(made);
}

/**
 * A variable for any function, or for any seed. Tests run the example, and a proof knows nothing of
 * it. A proof that looks into its results needs `gives`, a domain that they lie in.
 *
 * @example
 * const f = anyFunction("f", (n: number) => 3 * n + 1);
 * [print(f(variable("x", integers))), f(1)]; // ["f x", 4]
 */
export const anyFunction = <F extends Fn>(
  name: string,
  example: F,
  gives?: Domain<ReturnType<F>>,
): Callable<F> =>
  termOf({ kind: "any function", name, arity: naming(name, example).arity, example, gives });
