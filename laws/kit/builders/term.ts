/** A term is the handle by which a user holds a piece of syntax. These functions go between the two. */

import { compileClosed, type Run } from "../terms/compile.ts";
import { literal } from "../terms/primitives.ts";
import { print } from "../terms/print.ts";
import { applied } from "../terms/substitute.ts";
import {
  arityOf,
  isExpression,
  isUnknown,
  nameOf,
  onceFor,
  originOf,
  partsOf,
  type Syntax,
} from "../terms/syntax.ts";
import { asDeclared } from "./identity.ts";
import { guardAgainstMisuse } from "./misuse.ts";
import type { Form, Term } from "./types.ts";

/** A term points to itself, so a function that has copied or inherited its fields is no term. */
export const isTerm = (value: unknown): value is Term =>
  typeof value === "function" && "self" in value && value.self === value;

/** Syntax has no types, so the builder that calls this answers for the type `T`. */
export const termOf = <T extends Term = Term>(syntax: Syntax): T => handleOf(syntax) as T;

const handleOf = onceFor((syntax): object => {
  let run: Run | undefined;
  function term(...args: unknown[]): unknown {
    if (isBeingWritten(args)) return termOf(applied(syntax, operandsOf(print(syntax), args)));
    run ??= compileClosed(syntax);
    return run(...args);
  }
  if (isExpression(syntax)) guardAgainstMisuse(term);
  return Object.defineProperties(term, {
    self: { value: term },
    syntax: { value: syntax },
    form: { get: () => formOf(syntax), enumerable: true },
  });
});

/** Is this call part of a statement? A seed such as `nil`, among other data, is an ordinary argument. */
const isBeingWritten = (args: readonly unknown[]): boolean =>
  args.some((arg) => {
    if (!isTerm(arg) || !isExpression(arg.syntax)) return false;
    const isSeed = partsOf(arg.syntax).length === 0 && !isUnknown(arg.syntax);
    return !isSeed || args.every((other) => typeof other !== "object");
  });

/** Runs a stage whose type has been forgotten. `compose` checked it when the line was written. */
export const apply = (stage: Term, value: unknown): unknown => stage(value as never);

/** The syntax of a term or of a literal. Untyped code can pass anything, so `place` says where. */
export function operandOf(value: unknown, place: string): Syntax {
  if (isTerm(value)) return value.syntax;
  if (typeof value === "number" || typeof value === "string" || typeof value === "boolean")
    return literal(value);
  const advice = Array.isArray(value) ? "write nil or list(…)" : "wrap it in named or constant";
  throw new Error(`${place} is not a term: ${advice}`);
}

/** The same for each argument that was given to `builder`. */
export const operandsOf = (builder: string, values: readonly unknown[]): Syntax[] =>
  values.map((value, i) => operandOf(value, `argument ${i + 1} of ${builder}`));

/** The syntax of each of the terms that were given to `builder`. */
export const syntaxOfEach = (builder: string, values: readonly unknown[]): Syntax[] =>
  values.map((value, i) => {
    if (isTerm(value)) return value.syntax;
    throw new Error(`argument ${i + 1} of ${builder} is not a term: wrap it in named or constant`);
  });

/**
 * A term in the paper's notation.
 *
 * @example
 * print(cons(variable("x", integers), nil)); // "x : []"
 */
export const printTerm = ({ syntax }: Term): string => print(syntax);

const formOf = onceFor(
  (syntax): Form => ({
    name: nameOf(syntax),
    fixity: syntax.kind === "combination" ? syntax.fixity : "prefix",
    origin: asDeclared(originOf(syntax) ?? termOf(syntax)),
    operands: partsOf(syntax).map(termOf),
    arity: arityOf(syntax),
    ...(syntax.kind === "named" && { constructs: syntax.constructs, isProse: syntax.isProse }),
    ...(syntax.kind === "variable" && { range: syntax.domain }),
  }),
);
