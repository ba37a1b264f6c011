/** Terms that do nothing when they run. They ask the prover to show something. */

import type { Check } from "./check.ts";
import { type Fn, named, type Stage, type Term } from "./term.ts";

/** True, once its argument has been worked out. */
export const isDefined = (_: unknown): boolean => true;

export interface Typing {
  readonly variable: Term;
  /** The statement that it is a variable of. */
  readonly check?: Check | undefined;
}

export const typings = new WeakMap<Fn, Typing>();

/** The identity, on values of the type that a variable has, or gives if it is a function. */
export function asValueOf(variable: Term, check?: Check): Stage<unknown, unknown> {
  const term = named(`as ${variable.form.name}`, (value: unknown): unknown => value);
  typings.set(term, { variable, check });
  return term;
}
