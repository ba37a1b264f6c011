/** The subset of TypeScript: its statements and expressions, evaluated symbolically. */

import ts from "typescript";
import { type FunctionNode, isFunctionNode } from "./load.ts";
import { BOOL, equals, INT, ite, literal, not, operator, Refusal, Term } from "./logic.ts";
import { Matcher } from "./patterns.ts";
import type { Translator } from "./translator.ts";
import { Closure, type Scope } from "./values.ts";

const K = ts.SyntaxKind;
const outside = (node: ts.Node): Refusal =>
  placed(new Refusal(`\`${node.getText().replace(/\n.*/s, " …")}\` is outside the subset`), node);

/** The innermost place wins, unless it lies in a stand-in's clauses. */
export function placed<E>(error: E, node: ts.Node): E {
  const file = node.getSourceFile();
  if (error instanceof Refusal && !file.fileName.endsWith("clauses.ts"))
    error.place ??= `${file.fileName}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
  return error;
}

export function runBody(
  t: Translator,
  { node, scope }: Closure,
  args: readonly unknown[],
): unknown {
  const isAsync = node.modifiers?.some(({ kind }) => kind === K.AsyncKeyword);
  if (!node.body || node.asteriskToken || isAsync) throw outside(node);
  const names = new Map<string, unknown>();
  if (ts.isFunctionExpression(node) && node.name)
    names.set(node.name.text, new Closure(node, scope));
  for (const [i, parameter] of node.parameters.entries()) {
    if (i >= args.length || parameter.dotDotDotToken || parameter.initializer)
      throw outside(parameter);
    bind(t, parameter.name, args[i], names);
  }
  const inner: Scope = (name) => (names.has(name) ? names.get(name) : scope(name));
  return ts.isBlock(node.body)
    ? block(t, node.body.statements, inner, () => t.fail())
    : evaluate(t, node.body, inner);
}

function bind(
  t: Translator,
  target: ts.BindingName,
  value: unknown,
  names: Map<string, unknown>,
): void {
  if (ts.isIdentifier(target)) return void names.set(target.text, value);
  for (const [i, part] of target.elements.entries()) {
    if (ts.isOmittedExpression(part)) continue;
    if (part.initializer || (part.dotDotDotToken && ts.isObjectBindingPattern(target)))
      throw outside(part);
    const field = (): unknown => t.field(value, (part.propertyName ?? part.name).getText());
    const element = (): unknown => (part.dotDotDotToken ? t.drop(value, i) : t.element(value, i));
    try {
      bind(t, part.name, ts.isObjectBindingPattern(target) ? field() : element(), names);
    } catch (error) {
      throw placed(error, part);
    }
  }
}

const boundBy = (target: ts.BindingName): string[] =>
  ts.isIdentifier(target)
    ? [target.text]
    : [...target.elements].flatMap((part) =>
        ts.isOmittedExpression(part) ? [] : boundBy(part.name),
      );

/** What some statements return. `after` is what happens if they end without returning. */
function block(
  t: Translator,
  statements: readonly ts.Statement[],
  outer: Scope,
  after: () => unknown,
): unknown {
  const names = new Map<string, unknown>();
  const own = statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) =>
      declarationList.declarations.flatMap(({ name }) => boundBy(name)),
    );
  const scope: Scope = (name) => {
    if (names.has(name)) return names.get(name);
    if (own.includes(name)) throw new Refusal(`${name} is used before it has a value`);
    return outer(name);
  };
  for (const node of statements) {
    if (ts.isFunctionDeclaration(node) && node.name)
      names.set(node.name.text, new Closure(node, scope));
    else if (!isStatement(node)) throw outside(node);
  }

  const from = (i: number): unknown => {
    const [node, next] = [statements[i], (): unknown => from(i + 1)];
    if (!node) return after();
    if (ts.isReturnStatement(node) && node.expression) return evaluate(t, node.expression, scope);
    if (ts.isThrowStatement(node)) return t.fail();
    if (ts.isBlock(node)) return block(t, node.statements, scope, next);
    if (ts.isIfStatement(node)) {
      const arm = (body?: ts.Statement) => (): unknown => block(t, body ? [body] : [], scope, next);
      return t.branch(
        evaluate(t, node.expression, scope),
        arm(node.thenStatement),
        arm(node.elseStatement),
      );
    }
    if (ts.isSwitchStatement(node)) {
      const [subject, { clauses }] = [evaluate(t, node.expression, scope), node.caseBlock];
      const enter = (n: number): unknown =>
        clauses[n] ? block(t, clauses[n].statements, scope, () => enter(n + 1)) : next();
      const test = (n: number): unknown => {
        const clause = clauses[n];
        if (!clause)
          return clauses.some(ts.isDefaultClause)
            ? enter(clauses.findIndex(ts.isDefaultClause))
            : next();
        if (ts.isDefaultClause(clause)) return test(n + 1);
        return t.branch(
          t.identical(subject, evaluate(t, clause.expression, scope)),
          () => enter(n),
          () => test(n + 1),
        );
      };
      return test(0);
    }
    for (const { name, initializer } of ts.isVariableStatement(node)
      ? node.declarationList.declarations
      : [])
      if (initializer) bind(t, name, evaluate(t, initializer, scope), names);
    return next();
  };
  return from(0);
}

const isStatement = (node: ts.Statement): boolean =>
  ts.isVariableStatement(node)
    ? Boolean(node.declarationList.flags & ts.NodeFlags.Const)
    : ts.isReturnStatement(node)
      ? node.expression !== undefined
      : [K.IfStatement, K.SwitchStatement, K.ThrowStatement, K.Block].includes(node.kind);

function evaluate(t: Translator, node: ts.Expression, scope: Scope): unknown {
  try {
    return expression(t, node, (inner) => evaluate(t, inner, scope), scope);
  } catch (error) {
    throw placed(error, node);
  }
}

type Evaluate = (node: ts.Expression) => unknown;

function expression(t: Translator, node: ts.Expression, of: Evaluate, scope: Scope): unknown {
  if (
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isExpressionWithTypeArguments(node)
  )
    return of(node.expression);
  if (ts.isOptionalChain(node)) throw outside(node);
  if (ts.isIdentifier(node)) return scope(node.text);
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isStringLiteralLike(node)) return node.text;
  if (node.kind === K.TrueKeyword || node.kind === K.FalseKeyword)
    return node.kind === K.TrueKeyword;
  if (isFunctionNode(node)) return new Closure(node satisfies FunctionNode, scope);
  if (ts.isConditionalExpression(node))
    return t.branch(
      of(node.condition),
      () => of(node.whenTrue),
      () => of(node.whenFalse),
    );
  if (ts.isBinaryExpression(node)) return binary(t, node, of);
  if (ts.isPrefixUnaryExpression(node) && node.operator === K.ExclamationToken)
    return not(t.term(of(node.operand)));
  if (ts.isPrefixUnaryExpression(node) && node.operator === K.MinusToken)
    return operator("-", [t.term(of(node.operand))], INT, INT);
  if (ts.isPropertyAccessExpression(node))
    return node.name.text === "length"
      ? t.method(of(node.expression), "length", [])
      : t.field(of(node.expression), node.name.text);
  if (
    ts.isElementAccessExpression(node) &&
    ts.isNumericLiteral(node.argumentExpression) &&
    /^\d+$/.test(node.argumentExpression.text)
  )
    return t.element(of(node.expression), Number(node.argumentExpression.text));
  if (ts.isArrayLiteralExpression(node))
    return t.joined(
      node.elements.map((part) => (ts.isSpreadElement(part) ? of(part.expression) : [of(part)])),
    );
  if (ts.isTemplateExpression(node))
    return t.asList(
      t.joined([
        [...node.head.text],
        ...node.templateSpans.flatMap((span) => [of(span.expression), [...span.literal.text]]),
      ]),
    );
  if (ts.isObjectLiteralExpression(node)) return object(t, node.properties, of, {});
  if (!ts.isCallExpression(node)) throw outside(node);

  const callee = node.expression;
  const args = (): unknown[] => node.arguments.map(of);
  if (!ts.isPropertyAccessExpression(callee)) return t.apply(of(callee), args());
  const [target, name] = [of(callee.expression), callee.name.text];
  if (target instanceof Matcher) return target.method(name, args());
  const isList = target instanceof Term || Array.isArray(target) || typeof target === "string";
  return isList ? t.method(target, name, args()) : t.apply(t.field(target, name), args());
}

function object(
  t: Translator,
  [property, ...rest]: readonly ts.ObjectLiteralElementLike[],
  of: Evaluate,
  built: object,
): unknown {
  const go = (more: object): unknown => object(t, rest, of, { ...built, ...more });
  if (!property) return built;
  if (ts.isShorthandPropertyAssignment(property))
    return go({ [property.name.text]: of(property.name) });
  if (ts.isPropertyAssignment(property) && ts.isIdentifier(property.name))
    return go({ [property.name.text]: of(property.initializer) });
  if (!ts.isSpreadAssignment(property)) throw outside(property);
  const spread = t.term(of(property.expression));
  const constructors = t.types.constructorsOf(spread.sort);
  if (constructors.length === 0 || constructors[0]?.tag === "nil") throw outside(property);
  return constructors.reduceRight(
    (otherwise, { tag, fields }) =>
      () =>
        t.branch(
          t.types.is(spread, tag),
          () =>
            go(
              Object.fromEntries([
                ...(constructors.length > 1 ? [["tag", tag]] : []),
                ...[...fields.keys()].map((field) => [field, t.field(spread, field)]),
              ]),
            ),
          otherwise,
        ),
    (): unknown => t.fail(),
  )();
}

function binary(t: Translator, node: ts.BinaryExpression, of: Evaluate): unknown {
  const { left, right } = node;
  const sign = node.operatorToken.getText();
  if (sign === "&&")
    return t.branch(
      of(left),
      () => of(right),
      () => false,
    );
  if (sign === "||")
    return t.branch(
      of(left),
      () => true,
      () => of(right),
    );
  const isLength =
    ts.isPropertyAccessExpression(left) && left.name.text === "length" && !ts.isOptionalChain(left);
  if (isLength && right.getText() === "0" && ["===", "!==", ">"].includes(sign))
    return t.types.is(t.asList(of(left.expression)), sign === "===" ? "nil" : "cell");
  if (sign === "===") return t.identical(of(left), of(right));
  if (sign === "!==") return not(t.identical(of(left), of(right)));
  if (!["<", "<=", ">", ">=", "+", "-", "*", "%", "**"].includes(sign)) throw outside(node);

  const [x, y] = [of(left), of(right)];
  if (sign === "**" && typeof x === "number" && typeof y === "number") return x ** y;
  if (sign === "**") throw outside(node);
  const [a, b] = [t.term(x), t.term(y)];
  if (sign !== "%") return operator(sign, [a, b], INT, "+-*".includes(sign) ? INT : BOOL);
  // JavaScript's remainder has the sign of the dividend.
  const minus = (n: Term): Term => operator("-", [n], INT, INT);
  const mod = (n: Term): Term => operator("mod", [n, b], INT, INT);
  if (typeof y !== "number" || y === 0) t.need(not(equals(b, literal(0))));
  return ite(operator("<", [a, literal(0)], INT, BOOL), minus(mod(minus(a))), mod(a));
}
