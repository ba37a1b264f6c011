/** Terms for variables, and the λ, which binds some. */

import type { Callable } from "./application.ts";
import { combine, type Expression, type Term, withOperands } from "./term.ts";
import { bound, copyOf, isVariable } from "./variable.ts";

export type Bindings = ReadonlyMap<Term, Term>;

export function substitute<T extends Term>(term: T, bindings: Bindings): T;
export function substitute(term: Term, bindings: Bindings): Term {
  const replaced = bindings.get(term);
  if (replaced) return replaced;
  const { operands } = term.form;
  const changed = operands.map((operand) => substitute(operand, bindings));
  return changed.every((operand, i) => operand === operands[i])
    ? term
    : withOperands(term, changed);
}

/** `lambda([x, xs], body)`. Its parameters are copies of those variables, so none is ever captured. */
export function lambda<A, R>(
  parameters: readonly [Expression<A>],
  body: Expression<R>,
): Callable<(a: A) => R>;
export function lambda<A, B, R>(
  parameters: readonly [Expression<A>, Expression<B>],
  body: Expression<R>,
): Callable<(a: A, b: B) => R>;
export function lambda(given: readonly Expression[], written: Expression): Term {
  if (!Array.isArray(given) || !given.every(isVariable))
    throw new Error("lambda takes a list of variables and a body: lambda([x], …)");
  const parameters = given.map(copyOf);
  const origin = (body: Expression): Term =>
    combine(
      { name: "λ", fixity: "lambda", origin, operands: [body], parameters, arity: given.length },
      (...args) => bound(parameters, args, body),
    );
  return origin(substitute(written, new Map(given.map((x, i) => [x, parameters[i] ?? x]))));
}

/** Does working out the term always work out x? */
export const isStrictIn = (term: Term, x: Term): boolean =>
  term === x ||
  (term.form.fixity === "applied" && term.form.operands.some((operand) => isStrictIn(operand, x)));
