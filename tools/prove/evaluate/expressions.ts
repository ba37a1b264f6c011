/**
 * The expressions of the subset. `evaluate` is the entry to this folder.
 *
 * Most files here import each other in a circle, because the language is recursive: an expression
 * holds a call, whose function holds statements, which hold expressions. Passing `evaluate` in
 * would break the circle, but would add a parameter to nearly every function and explain nothing.
 * No file uses another while it loads, so the order of loading does not matter.
 */

import ts from "#typescript";
import { spend } from "../logic/budget.ts";
import { type LogicTerm, not } from "../logic/terms.ts";
import { outside, Refusal } from "../refusal.ts";
import { isFunctionNode } from "../source/instrument.ts";
import { bare, isAssignment } from "../source/names.ts";
import { FOR_A_VARIABLE } from "./advice.ts";
import { joined, method, spread } from "./arrays.ts";
import { applyToSpread } from "./calls.ts";
import { branch, byCases, narrowed, typeOf } from "./cases.ts";
import type { Context } from "./context.ts";
import { isMissing, isTruthy } from "./equality.ts";
import { field, lookedUp, made, withFields } from "./objects.ts";
import { binary, negative } from "./operators.ts";
import { Failure } from "./path.ts";
import { numberOf } from "./running.ts";
import { lookUp } from "./scope.ts";
import { concatenated } from "./strings.ts";
import { array, data, known, type Scope, string, UNDEFINED, type Value } from "./value.ts";

const K = ts.SyntaxKind;

/** A refusal from within is put down to this code. */
export function placing<A>(node: ts.Node, read: () => A): A {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) error.at(node);
    if (error instanceof Failure) error.doubt?.at(node);
    throw error;
  }
}

export const evaluate = (cx: Context, node: ts.Expression, scope: Scope): Value =>
  placing(node, () => narrowed(cx, expression(cx, node, scope)));

export const condition = (cx: Context, node: ts.Expression, scope: Scope): LogicTerm =>
  placing(node, () => isTruthy(cx, evaluate(cx, node, scope)));

function expression(cx: Context, node: ts.Expression, scope: Scope): Value {
  spend();
  const of = (inner: ts.Expression): Value => evaluate(cx, inner, scope);
  if (bare(node) !== node) return of(bare(node));
  if (ts.isIdentifier(node)) return lookUp(scope, node);
  if (ts.isNumericLiteral(node)) return numberOf(Number(node.text));
  if (ts.isStringLiteralLike(node)) return string(node.text);
  if (node.kind === K.TrueKeyword) return known(true);
  if (node.kind === K.FalseKeyword) return known(false);
  if (isFunctionNode(node)) return { kind: "closure", node, scope };
  if (ts.isConditionalExpression(node)) {
    const test = condition(cx, node.condition, scope);
    return branch(
      cx,
      test,
      () => of(node.whenTrue),
      () => of(node.whenFalse),
    );
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === K.ExclamationToken)
    return data(not(condition(cx, node.operand, scope)));
  if (ts.isPrefixUnaryExpression(node) && node.operator === K.MinusToken)
    return negative(cx, of(node.operand));
  if (ts.isBinaryExpression(node)) return infix(cx, node, scope);
  if (ts.isArrayLiteralExpression(node)) return elements(cx, node.elements, scope);
  if (ts.isObjectLiteralExpression(node)) return properties(cx, node.properties, scope, new Map());
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.flatMap((span) => [
      of(span.expression),
      string(span.literal.text),
    ]);
    return concatenated(cx, [string(node.head.text), ...spans]);
  }
  if (isLink(node)) return chain(cx, node, scope, (value) => value);
  // The compiler's name for the construct, such as TypeOfExpression, is put into words.
  const kind = K[node.kind].replace(/\B[A-Z]/g, " $&").toLowerCase();
  throw outside(`this ${kind.replace("type of", "typeof")}`);
}

function infix(
  cx: Context,
  { left, operatorToken, right }: ts.BinaryExpression,
  scope: Scope,
): Value {
  const sign = operatorToken.getText();
  if (isAssignment(operatorToken)) throw outside("an assignment", FOR_A_VARIABLE);
  const value = evaluate(cx, left, scope);
  const first = (): Value => narrowed(cx, value);
  const second = (): Value => evaluate(cx, right, scope);
  if (sign === "&&") return branch(cx, isTruthy(cx, value), second, first);
  if (sign === "||") return branch(cx, isTruthy(cx, value), first, second);
  if (sign === "??") return branch(cx, isNullish(cx, value), second, first);
  return binary(cx, sign, value, second());
}

/** No value of the subset is null. One that may be of any type could be, and is refused. */
function isNullish(cx: Context, value: Value): LogicTerm {
  byCases(cx, value, (plain) => string(typeOf(cx, plain)));
  return isMissing(cx, value);
}

/** The elements of an array literal, or the arguments of a call. */
const elements = (cx: Context, nodes: readonly ts.Expression[], scope: Scope): Value =>
  joined(
    cx,
    nodes.map((node) =>
      ts.isSpreadElement(node)
        ? placing(node, () => spread(cx, evaluate(cx, node.expression, scope)))
        : array([evaluate(cx, node, scope)]),
    ),
  );

function properties(
  cx: Context,
  [node, ...rest]: readonly ts.ObjectLiteralElementLike[],
  scope: Scope,
  sofar: ReadonlyMap<string, Value>,
): Value {
  const adding = (fields: Iterable<readonly [string, Value]>): Value =>
    properties(cx, rest, scope, new Map([...sofar, ...fields]));
  if (!node) return made(cx, sofar);
  if (ts.isSpreadAssignment(node))
    return byCases(cx, evaluate(cx, node.expression, scope), (plain) =>
      typeOf(cx, plain) === "undefined" ? adding([]) : withFields(cx, plain, adding),
    );
  const key = fieldName(cx, node.name, scope);
  if (ts.isShorthandPropertyAssignment(node))
    return adding([[key, evaluate(cx, node.name, scope)]]);
  if (ts.isPropertyAssignment(node)) return adding([[key, evaluate(cx, node.initializer, scope)]]);
  if (ts.isMethodDeclaration(node)) return adding([[key, { kind: "closure", node, scope }]]);
  throw outside("a getter or a setter");
}

/** The name of a field. `__proto__` is no field, and a number would change their order. */
export function fieldName(
  cx: Context,
  name: ts.PropertyName | ts.BindingName,
  scope: Scope,
): string {
  const computed = ts.isComputedPropertyName(name) && evaluate(cx, name.expression, scope);
  const spelt = ts.isIdentifier(name) || ts.isStringLiteral(name) ? name.text : undefined;
  const key = computed && computed.kind === "string" ? computed.text : spelt;
  if (key === undefined || key === "__proto__" || /^\d/.test(key))
    throw outside("a key that is a number, is __proto__ or is not a fixed string").at(name);
  return key;
}

type Link = ts.PropertyAccessExpression | ts.ElementAccessExpression | ts.CallExpression;

const isLink = (node: ts.Node): node is Link =>
  ts.isPropertyAccessExpression(node) ||
  ts.isElementAccessExpression(node) ||
  ts.isCallExpression(node);

/** `a.b[c](d)`. A `?.` that meets undefined skips the rest of the chain, so that rest is passed in. */
function chain(cx: Context, node: Link, scope: Scope, rest: (value: Value) => Value): Value {
  const from = (link: Link, use: (target: Value) => Value): Value => {
    const onward = (target: Value): Value =>
      placing(node, () =>
        link.questionDotToken
          ? branch(
              cx,
              isNullish(cx, target),
              () => UNDEFINED,
              () => rest(use(narrowed(cx, target))),
            )
          : rest(use(target)),
      );
    let inner: ts.Expression = link.expression;
    while (ts.isNonNullExpression(inner)) inner = inner.expression;
    return isLink(inner) && ts.isOptionalChain(inner)
      ? chain(cx, inner, scope, onward)
      : onward(evaluate(cx, inner, scope));
  };

  if (ts.isPropertyAccessExpression(node))
    return from(node, (target) => field(cx, target, node.name.text));
  if (ts.isElementAccessExpression(node))
    return from(node, (target) =>
      lookedUp(cx, target, evaluate(cx, node.argumentExpression, scope)),
    );

  const args = (): Value => elements(cx, node.arguments, scope);
  const callee = node.expression;
  if (!ts.isPropertyAccessExpression(callee) || node.questionDotToken)
    return from(node, (f) => applyToSpread(cx, f, args()));
  const { text } = callee.name;
  const ofField = (target: Value): Value => applyToSpread(cx, field(cx, target, text), args());
  return from(callee, (target) => {
    if (target.kind === "constant" && !Array.isArray(target.object)) return ofField(target);
    return byCases(cx, target, (plain) => {
      if (!["an array", "a string"].includes(typeOf(cx, plain))) return ofField(plain);
      const given = args();
      if (given.kind !== "array") throw outside(`a spread in the arguments of .${text}`);
      return method(cx, plain, text, given.items);
    });
  });
}
