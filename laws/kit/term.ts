/** A term is a function that remembers how it was written, so it both runs and prints. */

import { applied, type Callable, isBeingWritten } from "./application.ts";
import type { Domain } from "./domain.ts";

export type Fn = (...args: never[]) => unknown;

export type Term<F extends Fn = Fn> = F & { readonly form: Form };

/** One stage of a pipeline. */
export type Stage<A, B> = Term<(a: A) => B>;

/** A term that takes no argument, and so stands for a value: `xs`, `0` or `reverse xs ++ [x]`. */
export type Expression<A = unknown> = Term<() => A>;

export interface Form {
  readonly name: string;
  /**
   * `map f`, `f · g`, `(f =<<)` or, with the name "⟨⟩", `⟨f, g⟩`. A plain name is a prefix with no
   * operands. The kit itself makes the last three: `f x y`, `(⊕ y)` and `λx → y`.
   */
  readonly fixity: "prefix" | "infix" | "section" | "brackets" | "applied" | "flipped" | "lambda";
  /** What the name stands for. It builds the term again when given other operands. */
  readonly origin: Fn;
  readonly operands: readonly Term[];
  /** How many arguments it takes. By default, as many as its function has parameters. */
  readonly arity?: number;
  /** Of a variable: its values. One that stands for any function has only an example. */
  readonly range?: Domain<unknown> | "functions";
  /** Of a variable for a function: some results, to show their type. */
  readonly gives?: Domain<unknown> | undefined;
  /** Of a λ. */
  readonly parameters?: readonly Expression[];
  /** Of a constructor: how to take apart what it made. */
  readonly constructs?: Constructs;
  /** Of a number, a string or a truth value: it is the same term as any other with this key. */
  readonly literal?: string;
  /** Its name is a sentence, which nothing ties to its code. */
  readonly isProse?: boolean;
}

export interface Constructs<A = never> {
  readonly made: (value: A) => boolean;
  readonly parts: (value: A) => readonly unknown[];
}

export const isTerm = (value: unknown): value is Term =>
  typeof value === "function" && "form" in value;

export const arityOf = (f: Fn): number => (isTerm(f) ? (f.form.arity ?? f.length) : f.length);

export const isExpression = (value: unknown): value is Expression =>
  isTerm(value) && arityOf(value) === 0;

/** Throws unless each value is a term. JavaScript, and TypeScript unchecked, can pass anything. */
export function demandTerms(user: string, values: readonly unknown[]): void {
  const at = values.findIndex((value) => !isTerm(value));
  if (at >= 0)
    throw new Error(`argument ${at + 1} of ${user} is not a term: wrap it in named or constant`);
}

/** The function that each term runs, which is the one that the prover can read. */
export const originals = new WeakMap<Fn, Fn>();

/**
 * The term for a combinator applied to operands, in any fixity. Called on values, it runs. Called on
 * expressions, it gives the expression for that call.
 */
export function combine<F extends Fn>(form: Form, run: F): Callable<F> {
  demandTerms(form.name, form.operands);
  const call = (...args: never[]): unknown =>
    isBeingWritten(args) ? applied(term, args) : run(...args);
  const term: Term = Object.assign(call, { form: { arity: arityOf(run), ...form } });
  originals.set(term, run);
  return term as Callable<F>; // `call` has just those two behaviours
}

/** Gives a function the name that it has in the calculation. `(++)` is an operator. */
export const named = <F extends Fn>(name: string, f: F): Callable<F> =>
  combine({ name, fixity: "prefix", origin: f, operands: [] }, f);

/** `inWords("_ is sorted", test)`: a statement that has it is marked wherever it is shown. */
export const inWords = <F extends Fn>(name: string, f: F): Callable<F> =>
  combine({ name, fixity: "prefix", origin: f, operands: [], isProse: true }, f);

/** Names a function of terms: `combinator("takeWhile", (p) => (xs) => …)` prints as `takeWhile p`. */
export function combinator<Operands extends Fn[], F extends Fn>(
  name: string,
  run: (...operands: Operands) => F,
): (...operands: Operands & Term[]) => Callable<F> {
  const origin = (...operands: Operands & Term[]): Callable<F> =>
    combine({ name, fixity: "prefix", origin, operands }, run(...(operands as Operands))); // a term is a function
  return origin;
}

/** A value, such as the seed of a fold. */
export function constant<A>(name: string, value: A): Expression<A> {
  const run = (): A => value;
  const isLiteral = ["number", "string", "boolean"].includes(typeof value);
  const literal = isLiteral ? JSON.stringify([name, value]) : undefined;
  return combine({ name, fixity: "prefix", origin: run, operands: [], literal }, run);
}

export type Pipeline<A, B> = Callable<(a: A) => B>;

/** f · g · …, applied from right to left. Nested compositions are flattened. */
export function compose<A, B, C>(f: Stage<B, C>, g: Stage<A, B>): Pipeline<A, C>;
export function compose<A, B, C, D>(f: Stage<C, D>, g: Stage<B, C>, h: Stage<A, B>): Pipeline<A, D>;
export function compose<A, B, C, D, E>(
  ...stages: [Stage<D, E>, Stage<C, D>, Stage<B, C>, Stage<A, B>]
): Pipeline<A, E>;
export function compose<A, B, C, D, E, F>(
  ...stages: [Stage<E, F>, Stage<D, E>, Stage<C, D>, Stage<B, C>, Stage<A, B>]
): Pipeline<A, F>;
export function compose<A, B, C, D, E, F, G>(
  ...stages: [Stage<F, G>, Stage<E, F>, Stage<D, E>, Stage<C, D>, Stage<B, C>, Stage<A, B>]
): Pipeline<A, G>;
export function compose(...stages: Term[]): Term {
  return pipeline(...stages);
}

/** `compose` without its types, for stages that came out of a well-typed line. */
export function pipeline(...terms: Term[]): Term {
  demandTerms("compose", terms);
  const stages = Object.freeze(terms.flatMap(stagesOf));
  if (stages.length === 1 && stages[0]) return stages[0];
  return combine({ name: "·", fixity: "infix", origin: pipeline, operands: stages }, (input) =>
    stages.reduceRight<unknown>((value, stage) => apply(stage, value), input),
  );
}

/** The composition of no stages, so `f · id` is `f`. */
export const id: Term<<A>(a: A) => A> = combine(
  { name: "·", fixity: "infix", origin: pipeline, operands: [] },
  <A>(a: A): A => a,
);

export const subterms = (term: Term): readonly Term[] => [
  term,
  ...term.form.operands.flatMap(subterms),
];

export const stagesOf = (term: Term): readonly Term[] =>
  term.form.origin === pipeline ? term.form.operands : [term];

/** Runs a stage whose type has been forgotten; `compose` checked it when the line was written. */
export const apply = (stage: Fn, value: unknown): unknown => stage(value as never);

/** The same combinator on other operands, which must have the types of those they replace. */
export const withOperands = (term: Term, operands: readonly Term[]): Term =>
  term.form.origin(...(operands as never[])) as Term;
