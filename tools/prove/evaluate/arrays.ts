/** Arrays: their elements, spread, and their methods. A string is read by way of its characters. */

import {
  after,
  cell,
  elementSort,
  first,
  hasAtLeast,
  lengthOf,
  measuredBy,
  nil,
} from "../logic/lists.ts";
import { INT, kindOf, listOf, tryUnify, unknownSort } from "../logic/sorts.ts";
import { ite, type LogicTerm, numberIn } from "../logic/terms.ts";
import { outside } from "../refusal.ts";
import { adviceOn, BY_RECURSION, FOR_AN_INDEX } from "./advice.ts";
import { apply } from "./calls.ts";
import { branch, byCases, isUnsorted, narrowed, type Plain, typeOf, when } from "./cases.ts";
import type { Context } from "./context.ts";
import { opened, termOf, untilNoClash } from "./data.ts";
import { allOf, anyOf, isTruthy } from "./equality.ts";
import { identityOfValue } from "./keys.ts";
import { byClauses } from "./stand-ins.ts";
import { charactersIn, isCharacter, textFrom } from "./strings.ts";
import {
  array,
  data,
  isFunction,
  known,
  native,
  string,
  UNDEFINED,
  unreadable,
  type Value,
} from "./value.ts";

/** A constant index or bound may be this large. */
const MAX_INDEX = 32;

export const listIn = (cx: Context, value: Value): LogicTerm =>
  termOf(cx, value, listOf(unknownSort()));

/** What iterating over a value gives: an array of known length, or a list. */
export const elementsOf = (cx: Context, value: Value): Value =>
  byCases(cx, value, (plain) => {
    if (plain.kind === "undefined") return cx.path.fail();
    if (plain.kind === "term" && kindOf(plain.term.sort) === "tuple") return opened(plain.term);
    const type = typeOf(cx, plain);
    if (type === "a string") return charactersIn(cx, plain);
    if (type !== "an array") throw outside(`taking the elements of ${type}`);
    return plain;
  });

/** `...value`. What an arbitrary function gives is taken to be an array. */
export function spread(cx: Context, value: Value): Value {
  if (value.kind === "term" && isUnsorted(value) && cx.frames.length === 0)
    tryUnify(value.term.sort, listOf(unknownSort()));
  return elementsOf(cx, value);
}

/** Several arrays, one after another. */
export function joined(cx: Context, arrays: readonly Value[]): Value {
  const parts = arrays.filter((part) => part.kind !== "array" || part.items.length > 0);
  if (parts.every((part) => part.kind === "array"))
    return array(parts.flatMap(({ items }) => items));
  const model = parts.find((part) => part.kind !== "array") ?? array([]);
  const { sort } = listIn(cx, model);
  const inFront = (rest: LogicTerm | undefined, part: Value): LogicTerm => {
    if (part.kind === "array") {
      const items = part.items.map((item) => termOf(cx, item, elementSort(sort)));
      return items.reduceRight((list, item) => cell(item, list), rest ?? nil(sort));
    }
    const list = termOf(cx, part, sort);
    return rest ? termOf(cx, byClauses(cx, "append", [data(list), data(rest)]), sort) : list;
  };
  return data(parts.reduceRight<LogicTerm | undefined>(inFront, undefined) ?? nil(sort));
}

export const length = (cx: Context, value: Value): Value =>
  byCases(cx, elementsOf(cx, value), (xs) =>
    xs.kind === "array" ? known(xs.items.length) : data(lengthOf(listIn(cx, xs))),
  );

/** `xs[n]`, or for n = -1 the last element. */
export const element = (cx: Context, value: Value, n: number): Value =>
  byCases(cx, elementsOf(cx, value), (xs) => {
    if (xs.kind === "array") return xs.items.at(n) ?? UNDEFINED;
    const list = listIn(cx, xs);
    if (n < -1 || n > MAX_INDEX) throw outside(`the index ${n}`, FOR_AN_INDEX);
    if (n >= 0) return when(cx, hasAtLeast(list, n + 1), data(first(after(list, n))));
    const last = (): Value => byClauses(cx, "last", [xs]);
    return branch(cx, hasAtLeast(list, 1), last, () => UNDEFINED);
  });

/** `xs[index]`, where the index is a constant or `xs.length - 1`. */
export function indexed(cx: Context, xs: Value, index: LogicTerm): Value {
  const n = numberIn(index);
  if (n !== undefined)
    return n < 0 ? byCases(cx, elementsOf(cx, xs), () => UNDEFINED) : element(cx, xs, n);
  const [whole, less] = index.kind === "-" ? index.args : [];
  const measured = whole && less && numberIn(less) === 1 && measuredBy(whole);
  if (measured && measured.id === listIn(cx, elementsOf(cx, xs)).id) return element(cx, xs, -1);
  throw outside("an index that varies", FOR_AN_INDEX);
}

/** All but the first n elements. */
export const dropped = (cx: Context, value: Value, n: number): Value =>
  byCases(cx, elementsOf(cx, value), (xs) => {
    if (xs.kind === "array") return array(xs.items.slice(n));
    const list = listIn(cx, xs);
    return narrowed(cx, data(ite(hasAtLeast(list, n), after(list, n), nil(list.sort))));
  });

/** A method of an array or a string. */
export function method(cx: Context, target: Plain, name: string, args: readonly Value[]): Value {
  if (cx.changes.replacerOf(name)) throw outside(`a .${name} that the source may replace`);
  const isString = typeOf(cx, target) === "a string";
  return byCases(cx, elementsOf(cx, target), (xs) =>
    isString ? stringMethod(cx, xs, name, args) : arrayMethod(cx, xs, name, args),
  );
}

function stringMethod(cx: Context, xs: Plain, name: string, args: readonly Value[]): Value {
  if (name === "split" && args.length === 1 && isEmptyString(args[0])) return xs;
  if (name === "at") return arrayMethod(cx, xs, name, args);
  if (name === "slice") return data(textFrom(listIn(cx, arrayMethod(cx, xs, name, args))));
  throw outside(
    `this call of .${name} on a string`,
    'Use +, .length, .at or .slice, or work on the array that .split("") gives',
  );
}

const isEmptyString = (value: Value | undefined): boolean =>
  value?.kind === "string" && value.text === "";

function arrayMethod(cx: Context, xs: Plain, name: string, args: readonly Value[]): Value {
  const [argument = UNDEFINED] = args;
  const n = argument.kind === "term" && args.length === 1 ? numberIn(argument.term) : undefined;
  const list = (): Value => data(listIn(cx, xs));
  switch (name) {
    case "at":
      if (n === undefined) throw outside("an index that varies", FOR_AN_INDEX);
      return element(cx, xs, n);
    case "slice":
      if (args.length === 0) return xs;
      if (n !== undefined && n >= 0 && n <= MAX_INDEX) return dropped(cx, xs, n);
      return byClauses(cx, name, [...args.map((bound) => data(termOf(cx, bound, INT))), list()]);
    case "concat":
      return joined(cx, [xs, ...args.map((arg) => flattened(cx, arg))]);
    case "join":
      if (argument.kind !== "string" || args.length > 1)
        throw outside("a separator that is not a constant");
      return isEmptyString(argument) && isCharacter(elementSort(listIn(cx, xs).sort))
        ? data(textFrom(listIn(cx, xs)))
        : byClauses(cx, name, [
            native(() => string(argument.text), JSON.stringify(argument.text)),
            list(),
          ]);
    case "toReversed":
      return byClauses(cx, name, [list()]);
    case "map":
    case "reduce":
    case "reduceRight":
      return withCallback(cx, xs, name, args, (result) => result);
    case "flatMap":
      return withCallback(cx, xs, name, args, (result) => flattened(cx, result));
    case "filter":
    case "some":
    case "every":
      return withCallback(cx, xs, name, args, (result) => data(isTruthy(cx, result)));
    default:
      throw outside(`the method .${name}`, adviceOn(name));
  }
}

/** What `concat` and `flatMap` make of a value: an array's elements, or else the value alone. */
const flattened = (cx: Context, value: Value): Value =>
  byCases(cx, value, (plain) =>
    typeOf(cx, plain) === "an array" ? elementsOf(cx, plain) : array([plain]),
  );

/** `taken` is what the method makes of each result of its callback. */
function withCallback(
  cx: Context,
  xs: Plain,
  name: string,
  [f, ...seed]: readonly Value[],
  taken: (result: Value) => Value,
): Value {
  if (!f || seed.length > (name.startsWith("reduce") ? 1 : 0))
    throw outside(`.${name} with this number of arguments`, "Pass it just a function");
  return byCases(cx, f, (given) => {
    if (!isFunction(given)) return cx.path.fail();
    // An array of known length may hold anything, such as the stages of a line.
    if (xs.kind === "array" && name === "map")
      return array(xs.items.map((x, i) => apply(cx, given, [x, known(i), xs])));
    if (xs.kind === "array" && name === "reduceRight" && seed[0])
      return xs.items.reduceRight((y, x, i) => apply(cx, given, [y, x, known(i), xs]), seed[0]);
    if (xs.kind === "array" && (name === "some" || name === "every")) {
      const tests = xs.items.map((x, i) => () => apply(cx, given, [x, known(i), xs]));
      return name === "some" ? anyOf(cx, tests) : allOf(cx, tests);
    }

    const more = ["index", "array"].map((what) =>
      unreadable(`the ${what} that .${name} passes to its callback`, BY_RECURSION),
    );
    const callback = native(
      (args) => taken(apply(cx, given, [...args, ...more])),
      `${name} ${identityOfValue(given)}`,
    );
    const list = untilNoClash([
      () => listIn(cx, xs),
      () => termOf(cx, xs, unknownSort(), "widely"),
    ]);
    // A filter and the map after it are read as one, so the map may rely on what the filter tested.
    const filtered = name === "map" ? cx.filters.get(list.id) : undefined;
    if (filtered) return byClauses(cx, "filterMap", [callback, ...filtered]);
    const result = byClauses(cx, name, [callback, ...seed, data(list)]);
    if (name === "filter" && result.kind === "term")
      cx.filters.set(result.term.id, [callback, data(list)]);
    return result;
  });
}
