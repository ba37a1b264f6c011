/** What an expression evaluates to, when its variables are unknown. */

import type ts from "#typescript";
import { type LogicTerm, literal } from "../logic/terms.ts";
import { outside, type Refusal } from "../refusal.ts";
import type { FunctionNode } from "../source/instrument.ts";

export type Value =
  /** Data, as a term of the logic. Every number and truth value is one. */
  | { readonly kind: "term"; readonly term: LogicTerm }
  | { readonly kind: "string"; readonly text: string }
  | { readonly kind: "undefined" }
  /** An array whose length is known. */
  | { readonly kind: "array"; readonly items: readonly Value[] }
  | { readonly kind: "object"; readonly fields: ReadonlyMap<string, Value> }
  /** One of two values that no one term can hold, such as an element or `undefined`. */
  | { readonly kind: "either"; readonly test: LogicTerm; readonly yes: Value; readonly no: Value }
  | Closure
  | Native
  | Pattern
  /** An array, object or module of the running program, not yet looked into. */
  | { readonly kind: "constant"; readonly object: object }
  /** Something outside the subset. It may be passed along, but any use of it is refused. */
  | { readonly kind: "unreadable"; readonly refusal: () => Refusal };

export interface Closure {
  readonly kind: "closure";
  readonly node: FunctionNode;
  readonly scope: Scope;
  /** The function of the running program, if it is one. */
  readonly real?: object;
}

/** A function whose meaning the prover supplies. */
export interface Native {
  readonly kind: "native";
  call(args: readonly Value[]): Value;
  /** If it is made from other values: a key that is the same whenever they are. */
  readonly key?: string | undefined;
  /** The same on arguments whose number is unknown. */
  readonly spread?: (args: Value) => Value;
}

/** One of ts-pattern's. It gives a truth value, and tells `select` of what it selects. */
export interface Pattern {
  readonly kind: "pattern";
  test(subject: Value, select: (name: string | undefined, value: Value) => void): Value;
}

/** The names of one block, within the scope around it. The outermost asks the running program. */
export type Scope =
  | { readonly names: ReadonlyMap<string, Binding>; readonly outer: Scope }
  | ((name: ts.Identifier) => Value);

/** A local function sees its block as that stands wherever the function is named. */
export type Binding =
  | Value
  | { readonly kind: "local function"; readonly node: FunctionNode }
  | { readonly kind: "not yet" };

export const UNDEFINED: Value = { kind: "undefined" };
export const data = (term: LogicTerm): Value => ({ kind: "term", term });
export const known = (value: number | boolean): Value => data(literal(value));
export const string = (text: string): Value => ({ kind: "string", text });
export const array = (items: readonly Value[]): Value => ({ kind: "array", items });
export const unreadable = (what: string, instead?: string): Value => ({
  kind: "unreadable",
  refusal: () => outside(what, instead),
});
export const native = (call: Native["call"], key?: string): Native => ({
  kind: "native",
  call,
  key,
});

export const object = (fields: Iterable<readonly [string, Value]>): Value => ({
  kind: "object",
  fields: new Map(fields),
});

export const isFunction = (value: Value): value is Closure | Native =>
  value.kind === "closure" || value.kind === "native";

/** "Yes" is certain. "No" may only mean that they were made apart. */
export function isSameValue(a: Value, b: Value): boolean {
  if (a.kind === "closure" && b.kind === "closure") return a.node === b.node && a.scope === b.scope;
  if (a.kind === "term" && b.kind === "term") return a.term === b.term;
  if (a.kind === "string" && b.kind === "string") return a.text === b.text;
  if (a.kind === "constant" && b.kind === "constant") return a.object === b.object;
  return a === b;
}
