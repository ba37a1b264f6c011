/** The conditions of a theorem such as foldr-fusion, which a step that cites it has to show. */

import { ANY, variableOver } from "../checker/domains.ts";
import { equalityOf } from "../checks/equation.ts";
import type { Law } from "../checks/types.ts";
import { conjunction, EQUALS } from "../terms/primitives.ts";
import { print } from "../terms/print.ts";
import { applied, binding, freshName, mapParts, substitute } from "../terms/substitute.ts";
import {
  isVariable,
  onceFor,
  type Syntax,
  spineOf,
  unknownsIn,
  type Variable,
} from "../terms/syntax.ts";

export interface Conditions {
  /** All the equations, as one truth value. */
  readonly premise: Syntax;
  /** Its variables. They are new ones, so that no line can mention them. */
  readonly quantified: readonly Variable[];
}

export const conditionsOf = onceFor(({ whenCited = [] }: Law): Conditions | undefined => {
  const truths = whenCited.map(equalityOf).map(({ left, right }) => applied(EQUALS, [left, right]));
  const all = conjunction(truths);
  const xs = unknownsIn(truths).filter(isVariable);
  const quantified = xs.map(({ name }) => variableOver(ANY, name));
  return all && { premise: substitute(all, binding(xs, quantified)), quantified };
});

/** The term with every λ applied to its arguments. A condition is never run, so none has to wait. */
export function withLambdasApplied(written: Syntax): Syntax {
  const term = mapParts(written, withLambdasApplied);
  const [f, ...args] = spineOf(term);
  if (f.kind !== "lambda" || f.parameters.length !== args.length) return term;
  return substitute(f.body, binding(f.parameters, args));
}

/** "sum (x : y) = x + sum y, for all x and y". A variable gets a prime if the line has one of its name. */
export function conditionInWords(condition: Syntax, quantified: readonly Variable[]): string {
  const own = quantified.filter((x) => unknownsIn([condition]).includes(x));
  const others = unknownsIn([condition]).filter((x) => !own.some((y) => x === y));
  const taken = others.map(({ name }) => name);
  const apart = own.map((x) => ({ ...x, name: freshName(x.name, taken) }));
  const range = own.length > 0 ? `, for all ${apart.map(print).join(" and ")}` : "";
  return print(substitute(condition, binding(own, apart))) + range;
}
