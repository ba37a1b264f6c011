/** A variable is a term like a constant, whose value is whatever it is bound to at the moment. */

import type { Callable } from "./application.ts";
import { choice, type Domain, record } from "./domain.ts";
import { isRecord } from "./equal.ts";
import { combine, type Expression, type Fn, type Term } from "./term.ts";

export type Variable<A = unknown, Name extends string = string> = Expression<A> & {
  readonly form: { readonly name: Name; readonly range: Domain<A> };
};

const UNBOUND = Symbol();
const slots = new WeakMap<Fn, { value: unknown }>();

export function variable<A, const Name extends string>(
  name: Name,
  range: Domain<A>,
): Variable<A, Name> {
  if (typeof range?.ofSize !== "function")
    throw new Error(`the variable ${name} needs a domain, such as integers or listOf(integers)`);
  const slot: { value: unknown } = { value: UNBOUND };
  function read(): A {
    if (slot.value === UNBOUND) throw new Error(`${name} has no value here`);
    return slot.value as A; // it is bound only to values of its type
  }
  const term = combine({ name, fixity: "prefix", origin: read, operands: [], range }, read);
  slots.set(term, slot);
  return term as Variable<A, Name>; // its form was just given that name and range
}

/** `const { x, xs } = variables({ x: integers, xs: listOf(integers) })` */
export function variables<R extends object>(
  ranges: { [K in keyof R]: Domain<R[K]> },
): { [K in keyof R]: Variable<R[K]> } {
  const entries = Object.entries<Domain<unknown>>(ranges);
  const made = entries.map(([name, range]) => [name, variable(name, range)]);
  return Object.fromEntries(made);
}

/**
 * A variable for any function, or any seed. Tests run the example, and a proof knows nothing of it.
 * A proof that looks into its results needs a domain that they lie in.
 */
export const anyFunction = <F extends Fn>(
  name: string,
  example: F,
  gives?: Domain<ReturnType<F>>,
): Callable<F> =>
  combine(
    { name, fixity: "prefix", origin: example, operands: [], range: "functions", gives },
    example,
  );

export const isVariable = (term: Term): term is Variable => typeof term.form.range === "object";

/** Another variable that prints the same. */
export const copyOf = (term: Term): Term =>
  isVariable(term)
    ? variable(term.form.name, term.form.range)
    : combine({ ...term.form, origin: () => term }, term);

/** Runs some code with values for these variables. */
export function bound<A>(xs: readonly Term[], values: readonly unknown[], run: () => A): A {
  const own = xs.map((x) => slots.get(x) ?? { value: UNBOUND });
  const before = own.map(({ value }) => value);
  for (const [i, slot] of own.entries()) slot.value = values[i];
  try {
    return run();
  } finally {
    for (const [i, slot] of own.entries()) slot.value = before[i];
  }
}

/** The variables that no λ binds, those for functions too, in the order in which they appear. */
export function unknownsIn(terms: readonly Term[]): readonly Term[] {
  const found = terms.flatMap((term) => {
    const { range, operands, parameters = [] } = term.form;
    return range ? [term] : unknownsIn(operands).filter((x) => !parameters.includes(x));
  });
  return [...new Set(found)];
}

export function variablesIn(terms: readonly Term[]): readonly Variable[] {
  const all = unknownsIn(terms).filter(isVariable);
  const names = all.map(({ form }) => form.name);
  const twin = names.find((name, i) => names.indexOf(name) < i);
  if (twin)
    throw new Error(`two different variables are called ${twin}: declare it once, and reuse it`);
  return all;
}

/** An input is the value of the one variable, or else a record of them all. */
export function inputsOf(xs: readonly Variable[]): Domain<unknown> {
  const [only] = xs;
  if (xs.length <= 1) return only?.form.range ?? choice([undefined]);
  return record(Object.fromEntries(xs.map(({ form }) => [form.name, form.range])));
}

/** Runs some code on such an input. */
export function withInput<A>(xs: readonly Variable[], input: unknown, run: () => A): A {
  if (xs.length === 0) return run();
  const values =
    xs.length > 1 && isRecord(input) ? xs.map(({ form }) => input[form.name]) : [input];
  return bound(xs, values, run);
}
