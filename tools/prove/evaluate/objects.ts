/** Objects: reading their fields, and making them. */

import { constructorsOf, INT, kindOf, resolved, tryUnify } from "../logic/sorts.ts";
import { call, get, is, ite, type LogicTerm, variable } from "../logic/terms.ts";
import { outside } from "../refusal.ts";
import { indexed, length } from "./arrays.ts";
import { byCases, type Plain, typeOf } from "./cases.ts";
import type { Context } from "./context.ts";
import { exactly, opened, termOf, unionsFor } from "./data.ts";
import { contentsOf } from "./running.ts";
import { data, known, object, UNDEFINED, type Value } from "./value.ts";

export const field = (cx: Context, value: Value, key: string): Value =>
  byCases(cx, value.kind === "constant" ? contentsOf(cx, value.object, key) : value, (plain) => {
    if (plain.kind === "undefined") return cx.path.fail();
    const type = typeOf(cx, plain);
    if (key === "length" && (type === "an array" || type === "a string")) return length(cx, plain);
    if (type !== "an object") throw outside(`the field ${key} of ${type}`);
    const shared = plain.kind === "term" && sharedField(plain.term, key);
    return shared
      ? data(shared)
      : withFields(cx, plain, (fields) => fields.get(key) ?? absent(cx, fields, key));
  });

/** `target[key]` */
export const lookedUp = (cx: Context, target: Value, given: Value): Value =>
  byCases(cx, given, (key) => {
    if (key.kind === "string") return field(cx, target, key.text);
    if (key.kind === "term" && kindOf(key.term.sort) === "literals")
      return lookedUp(cx, target, opened(key.term));
    return indexed(cx, target, termOf(cx, key, INT));
  });

/** Applies `f` to the fields of each object that this one may be. */
export function withFields(
  cx: Context,
  value: Plain,
  f: (fields: ReadonlyMap<string, Value>) => Value,
): Value {
  const type = typeOf(cx, value);
  return byCases(
    cx,
    value.kind === "term" && type === "an object" ? opened(value.term) : value,
    (plain) => {
      if (plain.kind !== "object") throw outside(`taking the fields of ${type}`);
      return f(plain.fields);
    },
  );
}

/** `key in object` */
export const has = (cx: Context, value: Value, key: string): Value =>
  byCases(cx, value, (plain) =>
    withFields(cx, plain, (fields) =>
      known(fields.has(key) || absent(cx, fields, key) !== UNDEFINED),
    ),
  );

/** A field of another constructor is undefined. Any other may be inherited, or is a slip. */
function absent(cx: Context, fields: ReadonlyMap<string, Value>, key: string): Value {
  const constructors = unionsFor(cx, fields).flatMap(constructorsOf);
  if (constructors.some((other) => other.fields.has(key)) && !(key in {})) return UNDEFINED;
  throw outside(
    `the field ${key} of this object`,
    `It knows only ${[...fields.keys()].join(", ") || "that it is empty"}`,
  );
}

/** A field that every constructor has is a function, so that it can stand in a trigger. */
function sharedField(term: LogicTerm, key: string): LogicTerm | undefined {
  const [last, ...others] = constructorsOf(term.sort).toReversed();
  const sort = last?.fields.get(key);
  if (!last || !sort || others.length === 0 || term.kind === "make") return undefined;
  if (!others.every(({ fields }) => fields.has(key) && tryUnify(fields.get(key) ?? sort, sort)))
    return undefined;
  const x = variable(term.sort);
  const body = others.reduce(
    (no, { tag }) => ite(is(x, tag), get(x, tag, key), no),
    get(x, last.tag, key),
  );
  return call({ name: key, params: [x], sort, body, builtIn: "field" }, [term]);
}

/** An object literal. If its fields are terms, so is it, and then it can be shared. */
export function made(cx: Context, fields: ReadonlyMap<string, Value>): Value {
  const value = object(fields);
  const [union] = unionsFor(cx, fields);
  const tagField = union && resolved(union).family?.tagField;
  const isSettled = [...fields].every(([key, part]) => key === tagField || part.kind === "term");
  const term = union && isSettled && exactly(cx, () => termOf(cx, value));
  return term && kindOf(term.sort) === "tagged" ? data(term) : value;
}
