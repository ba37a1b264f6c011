/** The TypeScript types of terms. They let the compiler check a statement while it is written. */

import type { Constructs, Fn, Syntax } from "../terms/syntax.ts";
import type { Domain } from "../values/domain.ts";

/** A function that knows how it was written. Call it on values to run it, or on terms to write more. */
export type Term<F extends Fn = Fn> = F & TermFields;

export interface TermFields {
  /** For the kit's own use. */
  readonly syntax: Syntax;
  readonly form: Form;
}

/** One stage of a pipeline. */
export type Stage<A, B> = Term<(a: A) => B>;

export type Pipeline<A, B> = Callable<(a: A) => B>;

/** A term that takes no argument, and so stands for a value: `xs`, `0` or `reverse xs ++ [x]`. */
export type Expression<A = unknown> = Term<() => A>;

export type Variable<A = unknown, Name extends string = string> = Expression<A> & {
  readonly form: { readonly name: Name; readonly range: Domain<A> };
};

/** What `combine` is told of a term: how it is written, and how to write it with other operands. */
export interface Form {
  readonly name: string;
  /** `map f`, `f <=< g`, `(f =<<)` or, with the name "⟨⟩", `⟨f, g⟩`. A plain name is a prefix with no operands. */
  readonly fixity: "prefix" | "infix" | "section" | "brackets";
  /** What the name stands for. It builds the term again when given other operands. */
  readonly origin: Fn;
  readonly operands: readonly Term[];
  /** How many arguments it takes. By default, as many as its function has parameters. */
  readonly arity?: number;
  /** Of a constructor: how to take apart what it made. */
  readonly constructs?: Constructs | undefined;
  /** Its name is a sentence, which nothing ties to its code. */
  readonly isProse?: boolean | undefined;
}

export type Literal = number | string | boolean;

/** Beside an expression, a number, a string or a truth value may stand for itself. */
export type Operand<A> = (A extends Fn ? Term<A> : never) | Expression<A> | (A & Literal);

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
