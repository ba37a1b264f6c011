/** Values of the running program, as the prover sees them. It reads only what cannot change. */

import { types } from "node:util";
import ts from "#typescript";
import { isRecord } from "../../../laws/kit/internal.ts";
import type { Origin } from "../load.ts";
import { lineOf, outside, Refusal } from "../refusal.ts";
import { recalled } from "../remember.ts";
import { isImport } from "../source/names.ts";
import { adviceOn } from "./advice.ts";
import { builtIn } from "./built-in.ts";
import type { Context } from "./context.ts";
import { standInFor } from "./stand-ins.ts";
import {
  array,
  known,
  object,
  type Scope,
  string,
  UNDEFINED,
  unreadable,
  type Value,
} from "./value.ts";
import { functionOf, syntaxOf } from "./written.ts";

export function reflected(cx: Context, real: unknown): Value {
  if (real === undefined) return UNDEFINED;
  if (typeof real === "boolean") return known(real);
  if (typeof real === "string") return string(real);
  if (typeof real === "number") return numberOf(real);
  if (typeof real === "function")
    return recalled(
      cx.functions,
      real,
      () => builtIn(cx, real) ?? standInFor(cx, real) ?? closureOf(cx, real),
    );
  if (typeof real !== "object" || real === null) return unreadable(`the value ${String(real)}`);
  return builtIn(cx, real) ?? { kind: "constant", object: real };
}

export const numberOf = (n: number): Value =>
  Number.isSafeInteger(n) && !Object.is(n, -0)
    ? known(n)
    : unreadable(`the number ${Object.is(n, -0) ? "-0" : n}`, "Use integers below 2⁵³");

function closureOf(cx: Context, real: object): Value {
  const term = syntaxOf(cx, real);
  if (term) return functionOf(cx, term, new Map());
  const origin = cx.program.originOf(real);
  if (!origin)
    return unreadable(
      "a function that is built in or comes from a package",
      "Write it in your own module",
    );
  const scope = scopeOf(cx, origin, (value) => reflected(cx, value));
  return { kind: "closure", node: origin.node, scope, real };
}

/** The code of a combinator, and its local functions. `seen` has the values of its operands. */
export function closureSeeing(cx: Context, real: object, seen: Map<object, Value>): Value {
  const known = seen.get(real);
  const origin = cx.program.originOf(real);
  const isLocal =
    origin && !cx.kit.isTerm(real) && ts.findAncestor(origin.node.parent, ts.isFunctionLike);
  if (known || !isLocal) return known ?? reflected(cx, real);
  const scope = scopeOf(cx, origin, (value) =>
    typeof value === "function" ? closureSeeing(cx, value, seen) : reflected(cx, value),
  );
  const closure: Value = { kind: "closure", node: origin.node, scope };
  seen.set(real, closure);
  return closure;
}

function scopeOf(cx: Context, origin: Origin, reflect: (real: unknown) => Value): Scope {
  const captured = origin.captured();
  return (name) => {
    const declaration = cx.names.declarationOf(name);
    if (!declaration && name.text === "undefined") return UNDEFINED;
    if (!declaration && name.text !== "Math")
      return unreadable(`JavaScript's ${name.text}`, adviceOn(name.text));
    if (declaration && cx.changes.isVariable(declaration))
      throw new Refusal(
        `${name.text} is not a constant. Declare it with const, and never assign to it`,
      );
    let real: unknown;
    try {
      real = captured[name.text]?.();
    } catch {
      throw new Refusal(`${name.text} has no value. Declare or import it`);
    }
    if (real === undefined && declaration && isImport(declaration))
      throw new Refusal(`${name.text} is imported from a module that does not export it`);
    return reflect(real);
  };
}

/** One level of an array, an object or a module. If `only` one field is wanted, the rest may change. */
export function contentsOf(cx: Context, real: object, only?: string): Value {
  const file = [...cx.program.files.values()].find(({ exports }) => exports === real);
  if (file) {
    const exported = Object.entries(file.exports).map(([name, value]): [string, Value] => {
      const declaration = cx.names.exportOf(file.source, name);
      const isConstant = declaration && !cx.changes.isVariable(declaration);
      return [
        name,
        isConstant ? reflected(cx, value) : unreadable(`${name}, which is not a constant`),
      ];
    });
    return object(exported);
  }
  if (!isPlainData(real))
    throw outside(
      "a Map, a Set or any other object with a class or a getter",
      "Use plain arrays and objects",
    );
  const writer = cx.changes.writerOf(real, only);
  if (writer)
    throw new Refusal(
      `this constant is not frozen, and \`${writer.getText()}\` at ${lineOf(writer)} may change it. Wrap it in Object.freeze`,
    );
  if (Array.isArray(real)) return array(real.map((item) => reflected(cx, item)));
  return object(Object.entries(real).map(([key, field]) => [key, reflected(cx, field)]));
}

/** It has no class, no getters, no holes and no hidden fields. */
function isPlainData(real: object): boolean {
  if (types.isProxy(real)) return false;
  const isArray = Array.isArray(real) && Object.getPrototypeOf(real) === Array.prototype;
  const keys = Reflect.ownKeys(real).filter((key) => !isArray || key !== "length");
  const isField = (key: string | symbol): boolean => {
    const property = Object.getOwnPropertyDescriptor(real, key);
    return typeof key === "string" && property?.enumerable === true && "value" in property;
  };
  if (!isArray) return isRecord(real) && keys.every(isField);
  return keys.length === real.length && keys.every((key, i) => key === String(i) && isField(key));
}
