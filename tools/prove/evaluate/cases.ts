/** Going by cases: taking a value apart where it depends on a test, and joining the results. */

import { spend } from "../logic/budget.ts";
import { BOOL, kindOf } from "../logic/sorts.ts";
import { armsOf, ite, type LogicTerm } from "../logic/terms.ts";
import { outside, Refusal } from "../refusal.ts";
import type { Context } from "./context.ts";
import { exactly, termOf, termsOf } from "./data.ts";
import { contentsOf } from "./running.ts";
import { array, data, isFunction, isSameValue, object, UNDEFINED, type Value } from "./value.ts";

/** A value that depends on no test, and can be looked into. */
export type Plain = Exclude<Value, { kind: "either" | "constant" | "unreadable" }>;

/** `test ? yes() : no()` */
export const branch = (cx: Context, test: LogicTerm, yes: () => Value, no: () => Value): Value =>
  cx.path.fork(test, yes, no, (a, b) => merge(cx, test, a, b));

export function merge(cx: Context, test: LogicTerm, yes: Value, no: Value): Value {
  spend();
  if (isSameValue(yes, no)) return yes;
  if (yes.kind === "array" && no.kind === "array" && yes.items.length === no.items.length)
    return array(yes.items.map((item, i) => merge(cx, test, item, no.items[i] ?? item)));
  const terms = isFunction(yes) ? undefined : exactly(cx, () => termsOf(cx, yes, no));
  if (terms) return data(ite(test, ...terms));
  if (yes.kind === "object" && no.kind === "object" && yes.fields.size === no.fields.size) {
    const fields = [...yes.fields];
    if (fields.every(([key]) => no.fields.has(key)))
      return object(fields.map(([key, a]) => [key, merge(cx, test, a, no.fields.get(key) ?? a)]));
  }
  return { kind: "either", test, yes, no };
}

/** `value`, if the test holds, or else `undefined`. */
export const when = (cx: Context, test: LogicTerm, value: Value): Value =>
  narrowed(cx, { kind: "either", test, yes: value, no: UNDEFINED });

/** What is left of a value, given the tests that lead here. */
export function narrowed(cx: Context, value: Value): Value {
  if (value.kind === "either") {
    const decided = cx.path.decide(value.test);
    return decided === undefined ? value : narrowed(cx, decided ? value.yes : value.no);
  }
  const arms = value.kind === "term" && armsOf(value.term);
  const decided = arms ? cx.path.decide(arms[0]) : undefined;
  return arms && decided !== undefined ? narrowed(cx, data(decided ? arms[1] : arms[2])) : value;
}

/** Applies `f` to each value that this one may be. */
export function byCases(cx: Context, value: Value, f: (value: Plain) => Value): Value {
  spend();
  if (value.kind === "unreadable") throw value.refusal();
  if (value.kind === "constant") return byCases(cx, contentsOf(cx, value.object), f);
  if (value.kind !== "either") return f(value);
  return branch(
    cx,
    value.test,
    () => byCases(cx, value.yes, f),
    () => byCases(cx, value.no, f),
  );
}

/** The same for a question. */
export const testByCases = (cx: Context, value: Value, f: (value: Plain) => LogicTerm): LogicTerm =>
  termOf(
    cx,
    byCases(cx, value, (plain) => data(f(plain))),
    BOOL,
  );

export type JsType =
  "a number" | "a boolean" | "a string" | "an array" | "an object" | "a function" | "undefined";

/** Refuses a value that could be of any type. One whose type is not known yet is put off. */
export function typeOf(cx: Context, value: Plain): JsType {
  if (isFunction(value)) return "a function";
  if (value.kind === "pattern") throw outside("a pattern that is used outside `match`");
  if (value.kind === "undefined") return "undefined";
  switch (value.kind === "term" ? kindOf(value.term.sort) : value.kind) {
    case "number":
      return "a number";
    case "boolean":
      return "a boolean";
    case "string":
    case "text":
    case "literals":
      return "a string";
    case "array":
    case "list":
    case "tuple":
      return "an array";
    case "object":
    case "record":
    case "tagged":
      return "an object";
    case "anything":
      throw new Refusal(
        "this looks into a value that may be of any type. Give the value a narrower domain, or only pass it on",
      );
    default:
      return cx.path.postpone(
        new Refusal(
          "the prover cannot tell the type of this value. Give a recursive function a base case, and an anyFunction a domain for its results",
        ),
      );
  }
}

export const isUnsorted = (value: Plain): boolean =>
  value.kind === "term" && kindOf(value.term.sort) === undefined;
