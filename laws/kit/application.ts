/** A function on its arguments, as a term: `reverse xs`, `graft t`, `(⊕ y)`. */

import { isStrictIn, substitute } from "./substitute.ts";
import {
  arityOf,
  combine,
  constant,
  type Expression,
  type Fn,
  isExpression,
  isTerm,
  pipeline,
  type Term,
} from "./term.ts";

/** Beside an expression, a number, a string or a truth value may stand for itself. */
export type Operand<A> = (A extends Fn ? Term<A> : never) | Expression<A> | (A & Literal);
type Literal = number | string | boolean;

/** A term that can be called on values or on expressions. */
export type Callable<F extends Fn> = Written<F> & Term<F>;

type Written<F> = F extends (...args: infer P) => infer R
  ? P extends []
    ? unknown
    : ((...args: Operands<P>) => Expression<R>) & Partly<P, R>
  : never;

/** At least one of them is an expression. */
type Operands<P> = P extends [infer A, ...infer Rest]
  ? [Expression<A>, ...{ [I in keyof Rest]: Operand<Rest[I]> }] | [Operand<A>, ...Operands<Rest>]
  : never;

type Partly<P, R> = P extends [infer A, infer B]
  ? (a: Expression<A>) => Callable<(b: B) => R>
  : P extends [infer A, infer B, infer C]
    ? ((a: Expression<A>) => Term<(b: B, c: C) => R>) &
        ((...args: Operands<[A, B]>) => Callable<(c: C) => R>)
    : unknown;

/** Is this call part of a statement? Seeds among other data are a function's ordinary arguments. */
export function isBeingWritten(args: readonly unknown[]): boolean {
  for (const arg of args) {
    if (typeof arg !== "function" || !isExpression(arg)) continue;
    const isSeed = arg.form.operands.length === 0 && !arg.form.range;
    if (!isSeed || args.every((other) => typeof other !== "object")) return true;
  }
  return false;
}

export function literal<A extends Literal>(value: A): Expression<A> {
  if (typeof value === "boolean") return constant(value ? "True" : "False", value);
  const isCharacter = typeof value === "string" && value.length === 1;
  return constant(isCharacter ? `'${value}'` : JSON.stringify(value), value);
}

/** An operand as a term. `place` says where it stands, should it be none. */
export function termFor(value: unknown, place: string): Term {
  if (isTerm(value)) return value;
  if (typeof value === "number" || typeof value === "string" || typeof value === "boolean")
    return literal(value);
  const advice = Array.isArray(value) ? "write nil or list(…)" : "wrap it in named or constant";
  throw new Error(`${place} is not a term: ${advice}`);
}

/** An expression is worked out, and a function is passed as it is. */
const passed = (term: Term): never => (isExpression(term) ? term() : term) as never; // the call was typed when it was written

/**
 * With too few arguments it is a function of the rest. A composition, a section and a λ are worked
 * in at once, so `(f · g) x` is `f (g x)`.
 */
export function applied(f: Term, given: readonly unknown[]): Term {
  const args = given.map((arg, i) => termFor(arg, `argument ${i + 1} of ${f.form.name}`));
  const { fixity, origin, operands, parameters = [] } = f.form;
  const [[head, ...earlier], [first]] = [operands, args];
  if (!first) return f;
  if (origin === pipeline) return operands.reduceRight((x, stage) => applied(stage, [x]), first);
  if (head && fixity === "applied") return applied(head, [...earlier, ...args]);
  if (head && fixity === "flipped") return applied(head, [first, ...earlier]);
  // An argument that could fail must not be put where it might never be worked out.
  const isHarmless = (x: Term, i: number): boolean =>
    Boolean(head && isStrictIn(head, x)) ||
    args[i]?.form.range !== undefined ||
    args[i]?.form.literal !== undefined;
  if (head && parameters.length === args.length && parameters.every(isHarmless))
    return substitute(head, new Map(parameters.map((x, i) => [x, args[i] ?? x])));

  const arity = Math.max(0, arityOf(f) - args.length);
  return combine(
    { name: "", fixity: "applied", origin: reapplied, operands: [f, ...args], arity },
    arity === 0 ? () => f(...args.map(passed)) : (...rest) => f(...args.map(passed), ...rest),
  );
}

const reapplied = (f: Term, ...args: Term[]): Term => applied(f, args);

/** `(⊕ y)`. For `(x ⊕)`, give the operator one argument. */
export function section<A, B, C>(
  operator: Term<(a: A, b: B) => C>,
  operand: Operand<NoInfer<B>>,
): Callable<(a: A) => C> {
  const y = termFor(operand, "argument 2 of section");
  return combine(
    { name: "", fixity: "flipped", origin: section, operands: [operator, y] },
    (x: A) => operator(x, passed(y)),
  );
}
