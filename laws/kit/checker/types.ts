/** Types, unification, and the types of the functions that the package itself supplies. */

import * as primitives from "../terms/primitives.ts";
import type { Fn, Syntax } from "../terms/syntax.ts";

/** A type with no name is a type variable, and `is` says what unification has found it to be. */
export interface Type {
  /** Such as "number" or "list". A datatype, or a type of which nothing is known, is named by some object. */
  readonly name?: string | object;
  readonly parts: readonly Type[];
  is?: Type | undefined;
}

export const type = (name: string | object, ...parts: readonly Type[]): Type => ({ name, parts });
export const typeVariable = (): Type => ({ parts: [] });

export const [NUMBER, TRUTH, TEXT] = [type("number"), type("truth value"), type("text")];
export const list = (element: Type): Type => type("list", element);
export const pair = (first: Type, second: Type): Type => type("pair", first, second);

/** `fn(a, b, c)` is a → b → c. */
export const fn = (...types: readonly Type[]): Type =>
  types.reduceRight((to, from) => type("function", from, to));

export const resolved = (t: Type): Type => (t.is ? resolved(t.is) : t);

/** The type and all its parts, at any depth, each once. */
export function within(whole: Type): readonly Type[] {
  const found = new Set([resolved(whole)]);
  for (const { parts } of found) for (const part of parts) found.add(resolved(part));
  return [...found];
}

export const variablesIn = (t: Type): readonly Type[] => within(t).filter(({ name }) => !name);

/** The types of a function's first n arguments, and then that of its result. */
export function uncurried(t: Type, n: number): readonly Type[] {
  const {
    name,
    parts: [from, to],
  } = resolved(t);
  return n > 0 && name === "function" && from && to ? [from, ...uncurried(to, n - 1)] : [t];
}

/** Binds type variables so that the two types are one, and notes them in `trail`. If it cannot, it binds none. */
export function unify(first: Type, second: Type, trail: Type[] = []): boolean {
  const start = trail.length;
  // Parts may be shared, as in (a, a), so each two are joined only once.
  const joined = new Map<Type, Type>();
  function join(ours: Type, theirs: Type): boolean {
    const [a, b] = [resolved(ours), resolved(theirs)];
    if (a === b || joined.get(a) === b) return true;
    joined.set(a, b);
    if (a.name && b.name)
      return a.name === b.name && a.parts.every((part, i) => join(part, b.parts[i] ?? part));
    const [variable, other] = a.name ? [b, a] : [a, b];
    if (within(other).includes(variable)) return false;
    variable.is = other;
    trail.push(variable);
    return true;
  }
  if (join(first, second)) return true;
  undo(trail.splice(start));
  return false;
}

export function undo(trail: readonly Type[]): void {
  for (const variable of trail) variable.is = undefined;
}

/** A *scheme* is a type whose variables stand for any types. An instance of it has new variables. */
export function instanceOf(scheme: Type, copies = new Map<Type, Type>()): Type {
  const found = resolved(scheme);
  const copy = copies.get(found) ?? {
    ...found,
    parts: found.parts.map((p) => instanceOf(p, copies)),
  };
  copies.set(found, copy);
  return copy;
}

/** Makes each variable that is left a type of its own, so that nothing later can choose a type to suit itself. */
export function freeze(t: Type, why: "any" | "unknown"): void {
  for (const variable of variablesIn(t)) variable.is = type({ why });
}

const declared = new WeakMap<object, Type>();

/** Gives the scheme of one of the package's JavaScript functions. These are trusted, as the checker is. */
export function declare(f: Fn, scheme: Type): void {
  declared.set(f, scheme);
}

export const declaredFor = (f: object): Type | undefined => declared.get(f);

/** The code that a name or a combinator runs. */
export const codeOf = (syntax: Syntax): object =>
  syntax.kind === "named" ? syntax.run : syntax.kind === "combination" ? syntax.code : syntax;

const [A, B] = [typeVariable(), typeVariable()];
const { NIL, CONS, PAIR, PLUS, MINUS, TIMES, EQUALS, NOT, and, or, conditional } = primitives;

const BUILT_IN: readonly (readonly [Type, ...Syntax[]])[] = [
  [list(A), NIL],
  [fn(A, list(A), list(A)), CONS],
  [fn(A, B, pair(A, B)), PAIR],
  [fn(NUMBER, NUMBER, NUMBER), PLUS, MINUS, TIMES],
  [fn(A, A, TRUTH), EQUALS],
  [fn(TRUTH, TRUTH), NOT],
  [fn(TRUTH, TRUTH, TRUTH), and([]), or([])],
  [fn(TRUTH, A, A, A), conditional([])],
];

for (const [scheme, ...terms] of BUILT_IN)
  for (const term of terms) declared.set(codeOf(term), scheme);
