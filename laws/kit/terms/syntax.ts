/**
 * Start here. The syntax of a term is a small tree of plain data. For `map f (xs ++ ys)` it is
 *
 *     application ─ combination "map" ─ any function "f"
 *                 └ application ─ named "(++)"
 *                               ├ variable "xs"
 *                               └ variable "ys"
 *
 * The same tree is printed, matched, compiled for the tests and translated for the prover.
 * A term that takes no argument is called an expression, and any other is a function.
 *
 * The walks that run for every rewrite use `switch`, which is many times quicker than ts-pattern's `match`.
 */

import type { Domain } from "../values/domain.ts";
import type { Site } from "../values/site.ts";

export type Fn = (...args: never[]) => unknown;

export type Syntax =
  | Unknown
  | Named
  | Combination
  | Lambda
  /** A value with a name: `0`, `'('`, or the seed of a fold. */
  | {
      readonly kind: "constant";
      readonly name: string;
      readonly value: unknown;
      readonly site?: Site;
    }
  /** `f x y`. With too few arguments, it is a function of the rest. */
  | { readonly kind: "application"; readonly head: Syntax; readonly args: readonly Syntax[] }
  /** `(⊕ y)` */
  | { readonly kind: "section"; readonly operator: Syntax; readonly operand: Syntax }
  /** `f · g · h`. With no stages it is `id`. */
  | { readonly kind: "composition"; readonly stages: readonly Syntax[] }
  /** The identity. It asks the prover to show that a value has the type of an unknown of a statement. */
  | { readonly kind: "type test"; readonly like: Unknown; readonly statement?: object | undefined };

/** What a law holds for all values of. Each is its own object, and equals no other. */
export type Unknown = Variable | AnyFunction;

export interface Variable {
  readonly kind: "variable";
  readonly name: string;
  readonly domain: Domain<unknown>;
}

/** The f of a law about every function. Tests run the example, and a proof knows nothing of it. */
export interface AnyFunction {
  readonly kind: "any function";
  readonly name: string;
  readonly arity: number;
  readonly example: Fn;
  /** A domain that its results lie in, for a proof that looks into them. */
  readonly gives?: Domain<unknown> | undefined;
}

/** A JavaScript function with a name. */
export interface Named {
  readonly kind: "named";
  readonly name: string;
  readonly arity: number;
  readonly run: Fn;
  /** The name and the origin together identify it. Unless `combine` made it, the origin is `run`. */
  readonly origin: Fn;
  /** If it is a new name for a term: that term. */
  readonly body?: Syntax | undefined;
  /** Where it was given its name. */
  readonly site?: Site;
  /** If it is a constructor, and so can be used in a pattern. */
  readonly constructs?: Constructs | undefined;
  /** If it is a constructor of a datatype: the names of its fields. Its own name is the tag. */
  readonly fields?: readonly string[];
  /** If it is such a constructor: that datatype. */
  readonly datatype?: () => Domain<unknown>;
  /** Its name is a sentence, which nothing ties to its code. */
  readonly isProse?: boolean | undefined;
  /** Of the `[]` that ends a literal: whether to print `[x, y]` or `"xy"`. */
  readonly closes?: "[]" | '""';
}

/** How to take apart what a constructor made. */
export interface Constructs<A = never> {
  readonly made: (value: A) => boolean;
  readonly parts: (value: A) => readonly unknown[];
}

/** A function of terms, such as `map f`, `f <=< g` or `if p then a else b`. */
export interface Combination {
  readonly kind: "combination";
  readonly name: string;
  /** `map f`, `f <=< g`, `(f =<<)` or, with the name "⟨⟩", `⟨f, g⟩`. */
  readonly fixity: "prefix" | "infix" | "section" | "brackets";
  readonly arity: number;
  /** What identifies the combinator. */
  readonly origin: Fn;
  readonly operands: readonly Syntax[];
  readonly code: Meaning | HandMade;
  /** Where it was made, if it is hand-made. */
  readonly site?: Site;
}

/** Takes a plain function for each operand, and gives the function that the combination is. */
export type Meaning = (...operands: never[]) => Fn;

/** What `combine` is given: code that has captured its operands, and a way to make it for others. */
export interface HandMade {
  readonly run: Fn;
  rebuild(operands: readonly Syntax[]): Combination;
}

/** `λx y → body`. Its parameters are variables that occur nowhere outside it. */
export interface Lambda {
  readonly kind: "lambda";
  readonly parameters: readonly Variable[];
  readonly body: Syntax;
}

/** A term never changes, so what is worked out about it can be kept. */
export function onceFor<A, K extends object = Syntax>(f: (term: K) => A): (term: K) => A {
  const known = new WeakMap<K, A>();
  return (term) => {
    const kept = known.get(term);
    if (kept !== undefined || known.has(term)) return kept as A; // it is there, though it may be undefined
    const result = f(term);
    known.set(term, result);
    return result;
  };
}

export const named = (name: string, run: Fn, more: Partial<Named> = {}): Named => ({
  kind: "named",
  name,
  arity: run.length,
  run,
  origin: run,
  ...more,
});

/** A term that prints as `name a b …`, unless `more` says otherwise. */
export function combination(
  name: string,
  meaning: Meaning,
  operands: readonly Syntax[],
  more: Partial<Combination> = {},
): Combination {
  const arity = more.arity ?? meaning().length;
  const own = { name, arity, operands, origin: meaning, code: meaning };
  return { kind: "combination", fixity: "prefix", ...own, ...more };
}

/** Nested compositions are flattened, so `(f · g) · id` is `f · g`. */
export function composition(terms: readonly Syntax[]): Syntax {
  const stages = terms.flatMap(stagesOf);
  return stages.length === 1 && stages[0] ? stages[0] : { kind: "composition", stages };
}

export const stagesOf = (term: Syntax): readonly Syntax[] =>
  term.kind === "composition" ? term.stages : [term];

/** The function of an application, and its arguments. Any other term is its own head. */
export const spineOf = (term: Syntax): readonly [head: Syntax, ...args: Syntax[]] =>
  term.kind === "application" ? [term.head, ...term.args] : [term];

/** How many arguments it takes. */
export function arityOf(term: Syntax): number {
  switch (term.kind) {
    case "application":
      return Math.max(0, arityOf(term.head) - term.args.length);
    case "variable":
    case "constant":
      return 0;
    case "section":
    case "composition":
    case "type test":
      return 1;
    case "lambda":
      return term.parameters.length;
    default:
      return term.arity;
  }
}

export const isExpression = (term: Syntax): boolean => arityOf(term) === 0;

export const isVariable = (term: Syntax): term is Variable => term.kind === "variable";

export const isUnknown = (term: Syntax): term is Unknown =>
  term.kind === "variable" || term.kind === "any function";

/** A number, a string or a truth value. */
export const isLiteral = (term: Syntax): boolean =>
  term.kind === "constant" && ["number", "string", "boolean"].includes(typeof term.value);

/** The value of a literal such as 3 or -1. */
export const integerIn = (term: Syntax): number | undefined =>
  term.kind === "constant" && Number.isSafeInteger(term.value) ? Number(term.value) : undefined;

/** The combinator and its operands, or else the function and its arguments. */
export const operationOf = (term: Syntax): readonly [head: Syntax, ...operands: Syntax[]] =>
  term.kind === "combination" ? [term, ...term.operands] : spineOf(term);

export const nameOf = (term: Syntax): string => ("name" in term ? term.name : "");

export const originOf = (term: Syntax): Fn | undefined =>
  "origin" in term ? term.origin : undefined;

/** The terms that lie directly within it. */
export function partsOf(term: Syntax): readonly Syntax[] {
  switch (term.kind) {
    case "application":
      return spineOf(term);
    case "combination":
      return term.operands;
    case "composition":
      return term.stages;
    case "section":
      return [term.operator, term.operand];
    case "lambda":
      return [term.body];
    default:
      return [];
  }
}

export const subterms = (term: Syntax): readonly Syntax[] => [
  term,
  ...partsOf(term).flatMap(subterms),
];

/** The unknowns that no λ binds, in the order in which they appear. */
export const unknownsIn = (terms: readonly Syntax[]): readonly Unknown[] => [
  ...new Set(terms.flatMap(freeIn)),
];

const freeIn = onceFor((term): readonly Unknown[] => {
  if (isUnknown(term)) return [term];
  const bound: readonly Syntax[] = term.kind === "lambda" ? term.parameters : [];
  return unknownsIn(partsOf(term)).filter((x) => !bound.includes(x));
});
