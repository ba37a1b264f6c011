/**
 * The checker's terms are those of the λ-calculus, in which every function takes one argument. So
 * `f · g` is `λx → f (g x)`, the section `(+ 1)` is `λx → x + 1`, and `map f xs` is `(map f) xs`.
 */

import * as primitives from "../terms/primitives.ts";
import { serialOf } from "../terms/same.ts";
import {
  arityOf,
  onceFor,
  partsOf,
  type Syntax,
  type Unknown,
  type Variable,
} from "../terms/syntax.ts";
import { ANY, isLiteral, valuesListedIn, variableOver } from "./domains.ts";

/** An unknown is a variable, or a name for any function. `source` is what a term was written as, for messages. */
export type Term = Unknown | Constant | Application | Lambda;

/** A named function, a constructor or a literal. */
export interface Constant {
  readonly kind: "constant";
  readonly id: string;
  readonly source: Syntax;
}

interface Application {
  readonly kind: "application";
  readonly f: Term;
  readonly argument: Term;
  readonly source?: Syntax;
}

interface Lambda {
  readonly kind: "lambda";
  readonly parameter: Unknown;
  readonly body: Term;
  readonly source?: Syntax;
}

export const apply = (f: Term, ...args: readonly Term[]): Term =>
  args.reduce((f, argument) => ({ kind: "application", f, argument }), f);

export const lambda = (parameters: readonly Unknown[], body: Term): Term =>
  parameters.reduceRight((body, parameter) => ({ kind: "lambda", parameter, body }), body);

/** The function of an application, and then all its arguments. */
export const spineOf = (term: Term): readonly [head: Term, ...args: Term[]] =>
  term.kind === "application" ? [...spineOf(term.f), term.argument] : [term];

export const isUnknown = (term: Term): term is Unknown =>
  term.kind === "variable" || term.kind === "any function";

/** A variable that no other term has. */
export const fresh = (name = "x"): Variable => variableOver(ANY, name);

/** The value of a number, a string or a truth value. */
export function literalIn(term: Term): number | string | boolean | undefined {
  if (term.kind !== "constant" || term.source.kind !== "constant") return undefined;
  const { value } = term.source;
  return isLiteral(value) ? value : undefined;
}

/** Two functions are the same only if they are one JavaScript function under one name. */
function constant(source: Syntax): Constant {
  const literal = literalIn({ kind: "constant", id: "", source });
  const id =
    literal !== undefined
      ? `${typeof literal} ${JSON.stringify(String(literal))}`
      : "origin" in source
        ? JSON.stringify(source.name) + serialOf(source.origin)
        : serialOf(source);
  return { kind: "constant", id, source };
}

export const [TRUE, FALSE] = [
  constant(primitives.literal(true)),
  constant(primitives.literal(false)),
];
export const ONE = constant(primitives.literal(1));
export const [NIL, CONS] = [constant(primitives.NIL), constant(primitives.CONS)];
export const [PLUS, MINUS] = [constant(primitives.PLUS), constant(primitives.MINUS)];
export const [TIMES, PAIR] = [constant(primitives.TIMES), constant(primitives.PAIR)];
export const [EQUALS, NOT] = [constant(primitives.EQUALS), constant(primitives.NOT)];
export const [AND, OR] = [constant(primitives.and([])), constant(primitives.or([]))];
export const IF = constant(primitives.conditional([]));

export const is = (term: Term | undefined, wanted: Constant): boolean =>
  term?.kind === "constant" && term.id === wanted.id;

/** How many operands and arguments it takes. */
export const placesOf = ({ source }: Constant): number => partsOf(source).length + arityOf(source);

/** The kit's syntax as a term of the checker. */
export const translate: (syntax: Syntax) => Term = onceFor((syntax) => {
  const term = translated(syntax);
  return term.kind === "application" || term.kind === "lambda" ? { ...term, source: syntax } : term;
});

function translated(syntax: Syntax): Term {
  const [x, y] = [fresh("x"), fresh("y")];
  switch (syntax.kind) {
    case "variable":
    case "any function":
      return syntax;
    case "application":
      return apply(translate(syntax.head), ...syntax.args.map(translate));
    case "combination":
      return apply(constant(syntax), ...syntax.operands.map(translate));
    case "lambda":
      return lambda(syntax.parameters, translate(syntax.body));
    case "section":
      return lambda([x], apply(translate(syntax.operator), x, translate(syntax.operand)));
    case "composition":
      return lambda(
        [x],
        syntax.stages.reduceRight<Term>((inner, stage) => apply(translate(stage), inner), x),
      );
    default:
      if (syntax === primitives.SUCC) return lambda([x], apply(PLUS, x, ONE));
      if (syntax === primitives.DIFFERS) return lambda([x, y], apply(NOT, apply(EQUALS, x, y)));
      return syntax === primitives.FITS ? EQUALS : constant(syntax);
  }
}

/** The unknowns that no λ binds. */
export const unknownsIn: (term: Term) => readonly Unknown[] = onceFor((term: Term) => {
  if (term.kind === "constant") return [];
  if (term.kind === "lambda") return unknownsIn(term.body).filter((x) => x !== term.parameter);
  if (term.kind !== "application") return [term];
  return [...new Set([...unknownsIn(term.f), ...unknownsIn(term.argument)])];
});

/** A value such as 0.5 or ∞ has the type of a number, but no law about integers holds of it. */
export function hasFraction(term: Term): boolean {
  if (term.kind === "application") return hasFraction(term.f) || hasFraction(term.argument);
  if (term.kind === "lambda") return hasFraction(term.body);
  const values = term.kind === "variable" ? valuesListedIn(term.domain) : [literalIn(term)];
  return values.some((value) => typeof value === "number" && !Number.isSafeInteger(value));
}

export type Substitution = ReadonlyMap<Unknown, Term>;

/** A parameter is renamed if it would capture an unknown of a term that is put in. */
export function substitute(term: Term, substitution: Substitution): Term {
  const used = unknownsIn(term).flatMap((x) => substitution.get(x) ?? []);
  if (used.length === 0 || term.kind === "constant") return term;
  if (term.kind === "application")
    return apply(substitute(term.f, substitution), substitute(term.argument, substitution));
  if (term.kind !== "lambda") return substitution.get(term) ?? term;
  const captures = used.some((each) => unknownsIn(each).includes(term.parameter));
  const parameter = captures ? fresh(term.parameter.name) : term.parameter;
  const inner = new Map(substitution).set(term.parameter, parameter);
  return lambda([parameter], substitute(term.body, inner));
}

/** A text that two terms share just if they are the same, but for the names of their λs' parameters. */
export const identityOfTerm: (term: Term) => string = onceFor((term: Term) => keyWithin(term, []));

function keyWithin(term: Term, bound: readonly Unknown[]): string {
  const inner = (part: Term): string =>
    bound.length > 0 ? keyWithin(part, bound) : identityOfTerm(part);
  if (term.kind === "constant") return term.id;
  if (term.kind === "application") return `(${inner(term.f)} ${inner(term.argument)})`;
  if (term.kind === "lambda") return `(λ ${keyWithin(term.body, [...bound, term.parameter])})`;
  return bound.includes(term) ? `@${bound.lastIndexOf(term)}` : serialOf(term);
}

export const same = (a: Term, b: Term): boolean => identityOfTerm(a) === identityOfTerm(b);

/** Extends `found` so that the pattern becomes the term, if it can. Only the `open` unknowns are given terms. */
export function matches(
  pattern: Term,
  term: Term,
  open: readonly Unknown[],
  found: Map<Unknown, Term>,
): boolean {
  function collect(ours: Term, theirs: Term): void {
    if (isUnknown(ours) && open.includes(ours)) found.set(ours, theirs);
    if (ours.kind === "lambda" && theirs.kind === "lambda") collect(ours.body, theirs.body);
    if (ours.kind !== "application" || theirs.kind !== "application") return;
    collect(ours.f, theirs.f);
    collect(ours.argument, theirs.argument);
  }
  collect(pattern, term);
  return same(substitute(pattern, found), term);
}

/** The checker does not accept something, for the reason in the message. */
export class Refusal extends Error {}

/** What a part of the checker gives, or else its refusal. */
export function orRefusal<A>(check: () => A): A | Refusal {
  try {
    return check();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
