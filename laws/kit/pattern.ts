/** Constructors, and the patterns that are made of them. */

import type { Callable } from "./application.ts";
import { equal } from "./equal.ts";
import { sameTerm } from "./same.ts";
import { apply, type Constructs, combine, type Fn, type Term } from "./term.ts";
import { asValueOf, isDefined } from "./typed.ts";
import { isVariable } from "./variable.ts";

export const constructorOf = <F extends Fn>(
  name: string,
  make: F,
  constructs: Constructs<ReturnType<F>>,
): Callable<F> => combine({ name, fixity: "prefix", origin: make, operands: [], constructs }, make);

/** The function of an application and its arguments. Any other term is its own head. */
export function spineOf(term: Term): readonly [head: Term, ...args: Term[]] {
  const [head = term, ...args] = term.form.fixity === "applied" ? term.form.operands : [];
  return [head, ...args];
}

/** A variable, a literal, or a constructor on patterns. */
export function isPattern(term: Term): boolean {
  const [{ form }, ...args] = spineOf(term);
  if (form.constructs) return args.length === form.arity && args.every(isPattern);
  return args.length === 0 && (form.range !== undefined || form.literal !== undefined);
}

/** Could one value fit both? Patterns that take it apart in different ways are taken not to. */
export function overlap(a: Term, b: Term): boolean {
  const [[f, ...xs], [g, ...ys]] = [spineOf(a), spineOf(b)];
  if (f.form.range || g.form.range) return true;
  return sameTerm(f, g) && xs.every((x, i) => overlap(x, ys[i] ?? x));
}

/** The test for the values that fit a pattern. The prover reads it, so it does not look at forms. */
export function recogniser(pattern: Term): (value: unknown) => boolean {
  const [head, ...args] = spineOf(pattern);
  const { made, parts } = head.form.constructs ?? {};
  if (isVariable(pattern)) {
    const typed = asValueOf(pattern);
    return (value) => isDefined(typed(value));
  }
  if (!made || !parts) return (value) => equal(value, head());
  const inner = Object.freeze(args.map(recogniser));
  return (value) => {
    if (!apply(made, value)) return false;
    const found = parts(value as never); // `made` has just accepted it
    const isRebuilt = equal(head(...(found as never[])), value); // they are the constructor's own arguments
    return isRebuilt && inner.every((fits, i) => fits(found[i]));
  };
}

/** The values of a pattern's variables, by name, in a value that fits it. */
export function takenApart(pattern: Term, value: unknown): Record<string, unknown> {
  if (isVariable(pattern)) return { [pattern.form.name]: value };
  const [head, ...args] = spineOf(pattern);
  const parts = head.form.constructs?.parts(value as never) ?? []; // it fits
  return Object.assign({}, ...args.map((arg, i) => takenApart(arg, parts[i])));
}
