/** Calls. Most functions are read afresh at each call, and some become definitions of the logic. */

import ts from "#typescript";
import { EndlessRecursion, outside } from "../refusal.ts";
import { isPlain, namesIn } from "../source/instrument.ts";
import { byCases } from "./cases.ts";
import type { Context } from "./context.ts";
import { callDefined } from "./define.ts";
import { evaluate } from "./expressions.ts";
import { bindPart, blockOf } from "./scope.ts";
import { runBlock } from "./statements.ts";
import { branches } from "./staying.ts";
import { array, type Closure, isFunction, type Scope, UNDEFINED, type Value } from "./value.ts";

const MAX_DEPTH = 200;

export function apply(cx: Context, callee: Value, args: readonly Value[]): Value {
  if (cx.depth >= MAX_DEPTH)
    throw new EndlessRecursion(
      `these calls go over ${MAX_DEPTH} deep. Let a function call itself directly, by name, and pass on any function argument unchanged`,
    );
  cx.depth++;
  try {
    return byCases(cx, callee, (f) => {
      if (f.kind === "native") return f.call(args);
      if (f.kind === "undefined") return cx.path.fail();
      if (!isFunction(f)) throw outside("a call of something that is not a function");
      return callClosure(cx, f, args);
    });
  } finally {
    cx.depth--;
  }
}

/** The arguments are an array, whose length may be unknown. */
export function applyToSpread(cx: Context, callee: Value, args: Value): Value {
  if (args.kind === "array") return apply(cx, callee, args.items);
  if (callee.kind === "native" && callee.spread) return callee.spread(args);
  throw outside("a call with an unknown number of arguments");
}

function callClosure(cx: Context, closure: Closure, args: readonly Value[]): Value {
  const { node } = closure;
  if (!isPlain(node)) throw outside("a generator or an async function").at(node);
  if (node.kind !== ts.SyntaxKind.ArrowFunction && namesIn(node).has("arguments"))
    throw outside("`arguments`").at(node);
  cx.filesRead.add(node.getSourceFile().fileName);
  if (ts.hasRestParameter(node)) return runBody(cx, closure, args);
  const taken = args.slice(0, node.parameters.length);
  return callDefined(cx, closure, taken) ?? runBody(cx, closure, taken);
}

export function runBody(cx: Context, closure: Closure, args: readonly Value[]): Value {
  const { parameters, body } = closure.node;
  const frame = cx.frames.at(-1);
  if (frame && branches(closure.node)) frame.hasBranched = true;
  let block = blockOf(
    parameters.map(({ name }) => name),
    scopeWithin(closure),
  );
  for (const [i, parameter] of parameters.entries()) {
    if (parameter.name.getText() === "this") throw outside("`this`").at(parameter);
    const given = parameter.dotDotDotToken ? array(args.slice(i)) : (args[i] ?? UNDEFINED);
    block = bindPart(cx, parameter, given, block);
  }
  if (!body) throw outside("a function with no body");
  return ts.isBlock(body) ? runBlock(cx, body, block) : evaluate(cx, body, block);
}

/** A function expression can see its own name. */
const scopeWithin = (closure: Closure): Scope =>
  ts.isFunctionExpression(closure.node) && closure.node.name
    ? { names: new Map([[closure.node.name.text, closure]]), outer: closure.scope }
    : closure.scope;
