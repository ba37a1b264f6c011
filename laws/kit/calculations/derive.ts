/** A goal that gives a function, and leaves its program for the student to calculate. */

import { isTerm } from "../builders/term.ts";
import type { Expression, Term } from "../builders/types.ts";
import { listedAs } from "../checker/program.ts";
import { type Pointwise, type Statement, stating } from "../checks/equation.ts";
import type { Claim } from "../checks/types.ts";
import { print } from "../terms/print.ts";
import { type Fn, isUnknown, originOf, partsOf, spineOf } from "../terms/syntax.ts";

/** It is stated as `term = term`, since there is no right side to reach. */
export interface Derive extends Statement {
  /** The origins of the functions that the result may not use. */
  readonly without: readonly object[];
}

export const isDerive = (goal: Claim<never, unknown> | undefined): goal is Derive =>
  goal !== undefined && "without" in goal;

/**
 * The goal of a task: calculate a program for this function that uses none of the functions `without`.
 *
 * @example
 * const double = named("double", (n: number) => 2 * n);
 * const times = named("(*)", (m: number, n: number) => m * n);
 * print(derive(double(variable("n", naturals)), { without: [times] }).left); // "double n"
 */
export function derive<B>(term: Expression<B>, options?: { without: readonly Fn[] }): Pointwise<B>;
export function derive(term: Term, options?: { without: readonly Fn[] }): Claim<never, unknown>;
export function derive(
  term: Term,
  { without = [] }: { without?: readonly Fn[] } = {},
): Claim<never, unknown> {
  if (!isTerm(term)) throw new Error("derive takes a term: wrap its function in named");
  const [f, ...args] = spineOf(term.syntax);
  const operands = [...partsOf(f), ...args];
  if (!originOf(f) || !operands.every((x, i) => isUnknown(x) && operands.indexOf(x) === i))
    throw new Error(
      `derive takes a named function, bare or applied to different variables, and not ${print(term.syntax)}`,
    );
  if (!Array.isArray(without) || !without.every((g) => typeof g === "function"))
    throw new Error("derive takes a list of functions, as in derive(f, { without: [g, h] })");
  // `map` is no term until it has its function, but it is the origin of every `map f`.
  const origins = without.map((g) => (isTerm(g) ? listedAs(g.syntax) : g));
  const goal: Derive = { ...stating({ left: term.syntax, right: term.syntax }), without: origins };
  return goal;
}
