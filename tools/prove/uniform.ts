/**
 * A rewrite puts one operand in the place of another, and builds the terms around it again. That is
 * sound only if a combinator's code is the same whatever its operands are, which is checked here.
 * That the code does no more than call them is seen when the line is translated.
 */

import { originalOf, type Source } from "./evaluate/context.ts";
import { isKitsOwn, type Written } from "./evaluate/written.ts";

export function areUniform(source: Source, wholes: readonly Written[]): boolean {
  const byOrigin = new Map<object, Written[]>();
  for (const term of new Set(wholes.flatMap(source.kit.subterms))) {
    const { origin, range } = term.form;
    if (!range && !isKitsOwn(source, term))
      byOrigin.set(origin, [...(byOrigin.get(origin) ?? []), term]);
  }
  return [...byOrigin.values()].every((terms) => areAlike(source, terms));
}

/** They run one piece of code, in which each name has one value, or else is always the same operand. */
function areAlike(source: Source, terms: readonly Written[]): boolean {
  const functions = terms.map((term) => originalOf(source, term));
  if (new Set(functions).size === 1) return true;
  const origins = functions.map((f) => source.program.originOf(f));
  const [first] = origins;
  if (!first || origins.some((origin) => origin?.node !== first.node)) return false;
  return Object.keys(first.captured()).every((name) => {
    const values = origins.map((origin) => valueIn(origin?.captured()[name]));
    const isOperand = (i: number): boolean =>
      terms.every(({ form }, j) => form.operands[i] === values[j]);
    const isItself = values.every((value, j) => value === functions[j]);
    return (
      new Set(values).size === 1 || isItself || terms[0]?.form.operands.some((_, i) => isOperand(i))
    );
  });
}

/** A name that is the code's own has no value outside it. */
function valueIn(captured: (() => unknown) | undefined): unknown {
  try {
    return captured?.();
  } catch {
    return undefined;
  }
}
