/**
 * From a function to a definition of the logic. Its function arguments are inlined, so each use of
 * `map` or `foldr` becomes a first-order recursion, and what they capture becomes parameters.
 */

import { serialOf } from "../../../laws/kit/internal.ts";
import { type Defined, finish } from "../logic/recursion.ts";
import { BOOL, sortName, unknownSort, unknownsIn } from "../logic/sorts.ts";
import { call, type LogicFunction, type LogicTerm, variable } from "../logic/terms.ts";
import { substitute } from "../logic/walk.ts";
import { EndlessRecursion, Refusal, unlessRefused } from "../refusal.ts";
import { ownName } from "../source/instrument.ts";
import { runBody } from "./calls.ts";
import type { Context } from "./context.ts";
import { exactly, type Taken, termOf, untilNoClash } from "./data.ts";
import { placing } from "./expressions.ts";
import { identityOfValue } from "./keys.ts";
import {
  callsItsName,
  hasNameAndCases,
  hidesCases,
  isClosed,
  mayStay,
  mustStay,
  stays,
} from "./staying.ts";
import { type Closure, data, isFunction, isSameValue, type Value } from "./value.ts";

/** A function whose body is being read. */
export interface Frame {
  readonly closure: Closure;
  /** Its arguments that are no data, each in its place. */
  readonly fixed: readonly (Value | undefined)[];
  readonly value: LogicFunction;
  /** Whether it is defined, on the same arguments. */
  readonly total: LogicFunction;
  /** Its code goes by cases, or that of a helper which was read as part of it does. */
  hasBranched: boolean;
}

/** Gives nothing if the function is better read in place. */
export function callDefined(
  cx: Context,
  closure: Closure,
  given: readonly Value[],
): Value | undefined {
  if (!mustStay(cx, closure) && !mayStay(cx, closure)) return undefined;
  const active = cx.frames.find(
    (frame) =>
      isSameValue(frame.closure, closure) &&
      frame.fixed.length === given.length &&
      frame.fixed.every((arg, i) => !arg || isSameValue(arg, given[i] ?? arg)),
  );
  if (active) return callItself(cx, active, given);
  if (callsItsName(closure))
    return untilNoClash(
      (["narrowly", "widely"] as const).map(
        (taken) => () => callRecursive(cx, closure, given, taken),
      ),
    );
  if (given.some(isFunction)) return undefined;
  const args = exactly(cx, () => given.map((arg) => termOf(cx, arg)));
  const defined = args && definedOnce(cx, closure, args);
  return args && defined && applied(cx, defined, args);
}

const nameInMessages = ({ node }: Closure): string => ownName(node) ?? "this function";

/** The code that stands in for `[...xs, ...ys]` prints as the paper's ++. */
function printedName({ theory }: Context, { node, real }: Closure): string | undefined {
  const isAppend = theory.standIns.some(
    ({ method, clauses }) => method === "append" && clauses === real,
  );
  return isAppend ? "(++)" : ownName(node);
}

function callItself(cx: Context, frame: Frame, given: readonly Value[]): Value {
  if (frame !== cx.frames.at(-1))
    throw new EndlessRecursion(
      `${nameInMessages(frame.closure)} calls itself through another function or a callback, so the prover cannot see that it ends. Let it call itself directly`,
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
  taken: Taken,
): Value {
  const convert = (arg: Value): LogicTerm => termOf(cx, arg, unknownSort(), taken);
  const isData = (arg: Value): boolean =>
    !isFunction(arg) && unlessRefused(() => cx.path.aside(() => convert(arg)).value) !== undefined;
  const fixed = given.map((arg) => (isData(arg) ? undefined : arg));
  const args = given.filter((_, i) => !fixed[i]).map(convert);
  const keys = given.map((arg, i) => (fixed[i] ? identityOfValue(arg) : "data"));
  const key = `${taken} ${args.map(({ sort }) => sortName(sort))} ${keys}`;
  const defined = once(cx, closure, key, () => define(cx, closure, fixed, args, taken));
  return defined ? applied(cx, defined, args) : runBody(cx, closure, given);
}

function definedOnce(
  cx: Context,
  closure: Closure,
  args: readonly LogicTerm[],
): Defined | undefined {
  return once(cx, closure, args.map(({ sort }) => sortName(sort)).join(), () => {
    try {
      return define(
        cx,
        closure,
        args.map(() => undefined),
        args,
        "narrowly",
      );
    } catch (error) {
      // Read in place, it knows more of its arguments. If that is no help, it is refused again.
      // One that only hands its work on may be a link in another function's recursion.
      const isFinal = error instanceof EndlessRecursion && hasNameAndCases(closure);
      if (error instanceof Refusal && !isFinal) return undefined;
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
  // In a line that was rewritten, more is refused. So what was read outside one does not count there.
  const fullKey = `${serialOf(closure.real ?? closure)} ${cx.isRewriting} ${key}`;
  if (cx.defined.has(fullKey)) return cx.defined.get(fullKey);
  const defined = read();
  const sorts = defined ? [defined.value, ...defined.value.params] : [];
  if (sorts.every(({ sort }) => unknownsIn(sort).length === 0)) cx.defined.set(fullKey, defined);
  return defined;
}

function define(
  cx: Context,
  closure: Closure,
  fixed: Frame["fixed"],
  args: readonly LogicTerm[],
  taken: Taken,
): Defined | undefined {
  const params = args.map(({ sort }) => variable(sort));
  const value: LogicFunction = {
    name: printedName(cx, closure),
    isData: fixed.map((arg) => !arg),
    params,
    sort: unknownSort(),
    isClosed: isClosed(cx, closure),
  };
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
  const frame: Frame = { closure, fixed, value, total, hasBranched: false };
  cx.frames.push(frame);
  try {
    // The type of a recursive call is at first unknown, so the body is read until that has settled.
    for (let before = ""; before !== sortName(value.sort); ) {
      before = sortName(value.sort);
      cx.path.doubt = undefined;
      const { value: body, defined } = cx.path.afresh(result);
      doubt = cx.path.doubt;
      if (!value.isRecursive && (doubt || !body || !stays(cx, frame, body))) return undefined;
      if (doubt || (value.isRecursive && before !== sortName(value.sort))) continue;
      return placing(closure.node, () =>
        finish(nameInMessages(closure), value, total, body, defined),
      );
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
  const { body, isRecursive } = value;
  const isInlined = body && !isRecursive && !value.isClosed && !hidesCases(body);
  return data(isInlined ? substitute(body, value.params, args) : call(value, args));
}
