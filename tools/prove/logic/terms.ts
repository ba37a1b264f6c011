/** First-order terms over integers, truth values and datatypes. Subterms may be shared. */

import { serialOf } from "../../../laws/kit/internal.ts";
import { Refusal } from "../refusal.ts";
import { spend } from "./budget.ts";
import { BOOL, constructorsOf, INT, resolved, type Sort, unify } from "./sorts.ts";

/** A function of the logic. It is total. One with no body is uninterpreted. */
export interface LogicFunction {
  params: readonly LogicTerm[];
  readonly sort: Sort;
  body?: LogicTerm;
  isRecursive?: boolean;
  /** If it is recursive: the position of the argument that gets smaller. */
  recursesOn?: number;
  /** For messages: its name in the code, and which of its arguments there are data, as a callback is not. */
  readonly name?: string | undefined;
  readonly isData?: readonly boolean[];
  /** A proof has asked that it not be unfolded. */
  readonly isClosed?: boolean;
  /** It is `.length`, a field that several constructors have, or the identity of `held`. */
  readonly builtIn?: "length" | "field" | "held";
}

export type Arithmetic = "+" | "-" | "*" | "mod" | "max" | "min";

type Head =
  | { readonly kind: "variable" }
  | { readonly kind: "literal"; readonly value: number | boolean }
  | { readonly kind: "ite" | "=" | "<" | "isUndefined" | Arithmetic }
  /** A constructor, its test, and one of its selectors. */
  | { readonly kind: "make" | "is"; readonly tag: string }
  | { readonly kind: "get"; readonly tag: string; readonly field: string }
  | { readonly kind: "call"; readonly definition: LogicFunction };

export type LogicTerm = Head & {
  readonly args: readonly LogicTerm[];
  readonly sort: Sort;
  /** Terms that are written alike have one id. */
  readonly id: number;
};

let variables = 0;
const ids = new Map<string, number>();

function term(
  head: Head,
  label: string | number,
  args: readonly LogicTerm[],
  sort: Sort,
): LogicTerm {
  spend();
  let key = `${head.kind} ${label}`;
  for (const arg of args) key += `\0${arg.id}`;
  let id = ids.get(key);
  if (id === undefined) {
    id = ids.size;
    ids.set(key, id);
  }
  return Object.assign(head, { args, sort, id });
}

export const variable = (sort: Sort): LogicTerm =>
  term({ kind: "variable" }, variables++, [], sort);

export const literal = (value: number | boolean): LogicTerm =>
  term({ kind: "literal", value }, String(value), [], typeof value === "number" ? INT : BOOL);

export const [TRUE, FALSE, ZERO] = [literal(true), literal(false), literal(0)];

export const same = (a: LogicTerm, b: LogicTerm): boolean => a.id === b.id;

export const numberIn = (a: LogicTerm): number | undefined =>
  a.kind === "literal" && typeof a.value === "number" ? a.value : undefined;

export function call(definition: LogicFunction, args: readonly LogicTerm[]): LogicTerm {
  if (args.length !== definition.params.length)
    throw new Refusal(
      "this function is called with different numbers of arguments. Pass them all in every call",
    );
  for (const [i, arg] of args.entries()) unify(arg.sort, definition.params[i]?.sort ?? arg.sort);
  return term({ kind: "call", definition }, serialOf(definition), args, definition.sort);
}

/** Some value or other, of which nothing is known. */
export const unspecified = (sort: Sort): LogicTerm => call({ params: [], sort }, []);

// Truth

/** All the connectives are made of this one. */
export function ite(test: LogicTerm, yes: LogicTerm, no: LogicTerm): LogicTerm {
  unify(no.sort, yes.sort);
  if (same(test, TRUE) || same(yes, no)) return yes;
  if (same(test, FALSE)) return no;
  if (same(yes, test)) return ite(test, TRUE, no);
  if (same(no, test)) return ite(test, yes, FALSE);
  if (same(yes, TRUE) && same(no, FALSE)) return test;
  const denied = negated(test);
  if (denied) return ite(denied, no, yes);
  // However a maximum is spelt, it is one term.
  const [less, more] = test.kind === "<" ? test.args : [];
  if (less && more && same(yes, more) && same(no, less)) return arithmetic("max", less, more);
  if (less && more && same(yes, less) && same(no, more)) return arithmetic("min", less, more);
  return term({ kind: "ite" }, "", [test, yes, no], yes.sort);
}

/** The test and the two arms of a conditional. */
export function armsOf({
  kind,
  args: [test, yes, no],
}: LogicTerm): readonly [LogicTerm, LogicTerm, LogicTerm] | undefined {
  return kind === "ite" && test && yes && no ? [test, yes, no] : undefined;
}

function negated(a: LogicTerm): LogicTerm | undefined {
  const arms = armsOf(a);
  return arms && same(arms[1], FALSE) && same(arms[2], TRUE) ? arms[0] : undefined;
}

export const not = (a: LogicTerm): LogicTerm => ite(a, FALSE, TRUE);
export const and = (a: LogicTerm, b: LogicTerm): LogicTerm => ite(a, b, FALSE);
export const or = (a: LogicTerm, b: LogicTerm): LogicTerm => ite(a, TRUE, b);
export const implies = (a: LogicTerm, b: LogicTerm): LogicTerm => ite(a, b, TRUE);
export const all = (terms: readonly LogicTerm[]): LogicTerm =>
  terms.reduceRight((b, a) => and(a, b), TRUE);
export const some = (terms: readonly LogicTerm[]): LogicTerm =>
  terms.reduceRight((b, a) => or(a, b), FALSE);

export function equals(a: LogicTerm, b: LogicTerm): LogicTerm {
  unify(b.sort, a.sort);
  if (a.kind === "literal" && b.kind === "literal") return literal(a.value === b.value);
  return term({ kind: "=" }, "", [a, b], BOOL);
}

/** Only a value of type ANY can be. That shows when the term is written, as its sort is then known. */
export const isUndefined = (a: LogicTerm): LogicTerm =>
  term({ kind: "isUndefined" }, "", [a], BOOL);

// Integers

export function less(a: LogicTerm, b: LogicTerm): LogicTerm {
  const [m, n] = [numberIn(a), numberIn(b)];
  if (m !== undefined && n !== undefined) return literal(m < n);
  return term({ kind: "<" }, "", [a, b], BOOL);
}

export const isNatural = (n: LogicTerm): LogicTerm => not(less(n, ZERO));

export const arithmetic = (kind: Arithmetic, a: LogicTerm, b: LogicTerm): LogicTerm =>
  term({ kind }, "", [a, b], INT);

// Datatypes

export function fieldsOf(sort: Sort, tag: string): ReadonlyMap<string, Sort> {
  const found = constructorsOf(sort).find((other) => other.tag === tag);
  if (!found) throw new Error(`no constructor is called ${tag}`);
  return found.fields;
}

/** The arguments come in the order of the constructor's fields. */
export function make(sort: Sort, tag: string, args: readonly LogicTerm[]): LogicTerm {
  const sorts = [...fieldsOf(sort, tag).values()];
  for (const [i, arg] of args.entries()) unify(arg.sort, sorts[i] ?? arg.sort);
  return term(
    { kind: "make", tag },
    JSON.stringify([resolved(sort).family?.name, tag]),
    args,
    sort,
  );
}

/** The last constructor is tested as "none of the others", so that the tests are seen to cover. */
export function is(a: LogicTerm, tag: string): LogicTerm {
  if (a.kind === "make") return literal(a.tag === tag);
  const tags = constructorsOf(a.sort).map((other) => other.tag);
  if (!tags.includes(tag)) return FALSE;
  const earlier = all(tags.slice(0, tags.indexOf(tag)).map((other) => not(test(a, other))));
  return tag === tags.at(-1) ? earlier : and(earlier, test(a, tag));
}

const test = (a: LogicTerm, tag: string): LogicTerm =>
  term({ kind: "is", tag }, JSON.stringify(tag), [a], BOOL);

/** Of another constructor's value, it is unspecified. */
export function get(a: LogicTerm, tag: string, field: string): LogicTerm {
  const fields = fieldsOf(a.sort, tag);
  const given = a.kind === "make" && a.tag === tag && a.args[[...fields.keys()].indexOf(field)];
  const label = JSON.stringify([tag, field]);
  return given || term({ kind: "get", tag, field }, label, [a], fields.get(field) ?? a.sort);
}

/** The same head on other arguments. */
export function rebuilt(old: LogicTerm, args: readonly LogicTerm[]): LogicTerm {
  const [a = old, b = old, c = old] = args;
  switch (old.kind) {
    case "variable":
    case "literal":
      return old;
    case "ite":
      return ite(a, b, c);
    case "=":
      return equals(a, b);
    case "<":
      return less(a, b);
    case "isUndefined":
      return isUndefined(a);
    case "make":
      return make(old.sort, old.tag, args);
    case "is":
      return a.kind === "make" ? is(a, old.tag) : test(a, old.tag);
    case "get":
      return get(a, old.tag, old.field);
    case "call":
      return call(old.definition, args);
    default:
      return arithmetic(old.kind, a, b);
  }
}
