/** When two terms are written alike. */

import type { Fn, Term } from "./term.ts";

/** Different functions differ, even under one name. The names of a λ's parameters do not matter. */
export const sameTerm = (a: Term, b: Term): boolean => a === b || keyOf(a) === keyOf(b);

const keys = new WeakMap<Term, string>();

export function keyOf(term: Term): string {
  const key = keys.get(term) ?? spelt(term);
  keys.set(term, key);
  return key;
}

function spelt({ form: { origin, operands, parameters, literal } }: Term): string {
  const inner = operands.map(keyOf).join();
  if (!parameters) return literal ?? `#${serialOf(origin)}(${inner})`;
  const height = inner.split("λ").length;
  const body = parameters.reduce(
    (text, x, i) => text.replaceAll(keyOf(x), `${height}.${i}`),
    inner,
  );
  return `λ${parameters.length}(${body})`;
}

const serials = new WeakMap<Fn, number>();
let count = 0;

function serialOf(origin: Fn): number {
  const serial = serials.get(origin) ?? count++;
  serials.set(origin, serial);
  return serial;
}
