/**
 * From a function to a definition of the logic. Its function arguments are inlined, so each use of
 * `map` or `foldr` becomes a first-order recursion, and what they capture becomes parameters.
 */

import { type Finished, finish } from "../logic/recursion.ts";
import { BOOL, kindOf, sortName, unknownSort, unknownsIn } from "../logic/sorts.ts";
import { call, type LogicFunction, type LogicTerm, variable } from "../logic/terms.ts";
import { substitute, subterms } from "../logic/walk.ts";
import { EndlessRecursion, Refusal } from "../refusal.ts";
import { runBody } from "./calls.ts";
import type { Context } from "./context.ts";
import { exactly, type Taken, termOf, untilNoClash } from "./data.ts";
import { placing } from "./expressions.ts";
import { keyOf } from "./keys.ts";
import { type Closure, data, isFunction, isSameValue, type Value } from "./value.ts";

/** A function whose body is being read. */
export interface Frame {
  readonly closure: Closure;
  /** Its arguments that are no data, each in its place. */
  readonly fixed: readonly (Value | undefined)[];
  readonly value: LogicFunction;
  /** Whether it is defined, on the same arguments. */
  readonly total: LogicFunction;
}

export interface Defined extends Finished {
  readonly value: LogicFunction;
}

interface Traits {
  readonly name: string;
  /** It mentions its own name. */
  readonly isRecursive: boolean;
  readonly isClosed: boolean;
}

/** Gives nothing if the function is better read in place. */
export function callDefined(
  cx: Context,
  closure: Closure,
  given: readonly Value[],
  traits: Traits,
): Value | undefined {
  const active = cx.frames.find(
    (frame) =>
      isSameValue(frame.closure, closure) &&
      frame.fixed.length === given.length &&
      frame.fixed.every((arg, i) => !arg || isSameValue(arg, given[i] ?? arg)),
  );
  if (active) return callItself(cx, active, given, traits.name);
  if (traits.isRecursive)
    return untilNoClash(
      (["narrowly", "widely"] as const).map(
        (taken) => () => callRecursive(cx, closure, given, traits, taken),
      ),
    );
  if (given.some(isFunction)) return undefined;
  const args = exactly(cx, () => given.map((arg) => termOf(cx, arg)));
  const defined = args && definedOnce(cx, closure, args, traits);
  return args && defined && applied(cx, defined, args);
}

function callItself(cx: Context, frame: Frame, given: readonly Value[], name: string): Value {
  if (frame !== cx.frames.at(-1))
    throw new EndlessRecursion(
      `${name} calls itself through another function or a callback, so the prover cannot see that it ends. Let it call itself directly`,
    );
  const { value, total, fixed } = frame;
  const args = given
    .filter((_, i) => !fixed[i])
    .map((arg, i) => termOf(cx, arg, value.params[i]?.sort));
  value.isRecursive = true;
  cx.path.need(call(total, args));
  return data(call(value, args));
}

function callRecursive(
  cx: Context,
  closure: Closure,
  given: readonly Value[],
  traits: Traits,
  taken: Taken,
): Value {
  const convert = (arg: Value): LogicTerm => termOf(cx, arg, unknownSort(), taken);
  const isData = (arg: Value): boolean =>
    !isFunction(arg) && exactly(cx, () => cx.path.aside(() => convert(arg)).value) !== undefined;
  const fixed = given.map((arg) => (isData(arg) ? undefined : arg));
  const args = given.filter((_, i) => !fixed[i]).map(convert);
  const keys = given.map((arg, i) => (fixed[i] ? keyOf(arg) : "data"));
  const key = `${taken} ${cx.isRewriting} ${args.map(({ sort }) => sortName(sort))} ${keys}`;
  const defined = once(cx, closure, key, () => define(cx, closure, fixed, args, traits, taken));
  return defined ? applied(cx, defined, args) : runBody(cx, closure, given);
}

function definedOnce(
  cx: Context,
  closure: Closure,
  args: readonly LogicTerm[],
  traits: Traits,
): Defined | undefined {
  return once(cx, closure, args.map(({ sort }) => sortName(sort)).join(), () => {
    try {
      return define(
        cx,
        closure,
        args.map(() => undefined),
        args,
        traits,
        "narrowly",
      );
    } catch (error) {
      // Read in place, it knows more of its arguments. If that is no help, it is refused again.
      if (error instanceof Refusal && !(error instanceof EndlessRecursion)) return undefined;
      throw error;
    }
  });
}

/** A function is read once for each key, which gives its arguments' types and its callbacks. */
function once(
  cx: Context,
  closure: Closure,
  key: string,
  read: () => Defined | undefined,
): Defined | undefined {
  const known = cx.defined.get(closure.real ?? closure) ?? new Map<string, Defined | undefined>();
  cx.defined.set(closure.real ?? closure, known);
  if (known.has(key)) return known.get(key);
  const defined = read();
  const sorts = defined ? [defined.value, ...defined.value.params] : [];
  if (sorts.every(({ sort }) => unknownsIn(sort).length === 0)) known.set(key, defined);
  return defined;
}

function define(
  cx: Context,
  closure: Closure,
  fixed: Frame["fixed"],
  args: readonly LogicTerm[],
  { name, isClosed }: Traits,
  taken: Taken,
): Defined | undefined {
  const params = args.map(({ sort }) => variable(sort));
  const value: LogicFunction = { params, sort: unknownSort(), isClosed };
  const total: LogicFunction = { params, sort: BOOL, isRecursive: true };
  const unused = params.map(data);
  const inputs = fixed.flatMap((arg) => arg ?? unused.shift() ?? []);

  function result(): LogicTerm | undefined {
    const returned = runBody(cx, closure, inputs);
    const convert = (): LogicTerm =>
      placing(closure.node, () => termOf(cx, returned, value.sort, taken));
    return value.isRecursive ? convert() : exactly(cx, convert);
  }

  const outerDoubt = cx.path.doubt;
  let doubt: Refusal | undefined;
  cx.frames.push({ closure, fixed, value, total });
  try {
    // The type of a recursive call is at first unknown, so the body is read until that has settled.
    for (let before = ""; before !== sortName(value.sort); ) {
      before = sortName(value.sort);
      cx.path.doubt = undefined;
      const { value: body, defined } = cx.path.afresh(result);
      doubt = cx.path.doubt;
      if (!value.isRecursive && (doubt || !body)) return undefined;
      if (doubt || (value.isRecursive && before !== sortName(value.sort))) continue;
      return { value, ...placing(closure.node, () => finish(name, value, total, body, defined)) };
    }
  } finally {
    cx.frames.pop();
    cx.path.doubt = outerDoubt;
  }
  // No arm has shown it. One of the caller's may.
  return doubt && cx.path.postpone(doubt);
}

function applied(
  cx: Context,
  { value, captured, precondition }: Defined,
  own: readonly LogicTerm[],
): Value {
  const args = [...own, ...captured];
  cx.path.need(substitute(precondition, value.params, args));
  // A test must be seen through, for recursion's sake. So must a body that has no cases to hide.
  const { body, isRecursive, isClosed } = value;
  const hasCases = body && subterms(body).some(({ kind }) => kind === "ite");
  const isInlined =
    body && !isRecursive && !isClosed && (kindOf(value.sort) === "boolean" || !hasCases);
  return data(isInlined ? substitute(body, value.params, args) : call(value, args));
}
