/** Rewrites a module, on the same lines, so that its functions note where they came from. */

import ts from "#typescript";
import { onceFor } from "../../../laws/kit/internal.ts";

export type FunctionNode =
  ts.ArrowFunction | ts.FunctionExpression | ts.FunctionDeclaration | ts.MethodDeclaration;

export const isFunctionNode = (node: ts.Node): node is FunctionNode =>
  ts.isArrowFunction(node) ||
  ts.isFunctionExpression(node) ||
  ts.isFunctionDeclaration(node) ||
  (ts.isMethodDeclaration(node) && ts.isObjectLiteralExpression(node.parent));

export interface Instrumented {
  /** The syntax of the original text, and the functions in it. */
  readonly source: ts.SourceFile;
  readonly nodes: readonly FunctionNode[];
  /** The rewritten text. */
  readonly text: string;
}

/**
 * The nth function `f` becomes `__note(f, n, () => ({ x: () => x, … }))`, and each turn of a loop
 * calls `__turn()`.
 */
export function instrumented(path: string, original: string): Instrumented {
  const source = ts.createSourceFile(
    path,
    original,
    ts.ScriptTarget.Latest,
    true,
    /x$/i.test(path) ? ts.ScriptKind.TSX : ts.ScriptKind.TS,
  );
  const nodes: FunctionNode[] = [];
  let text = "";
  let copied = 0;
  const insert = (at: number, more: string): void => {
    text += original.slice(copied, at) + more;
    copied = at;
  };

  function visit(node: ts.Node): void {
    const isLoopBody =
      node.parent && ts.isIterationStatement(node.parent, false) && node.parent.statement === node;
    if (isLoopBody) insert(node.getStart(), "{ __turn(); ");
    if (isFunctionNode(node) && isPlain(node)) note(node);
    else ts.forEachChild(node, visit);
    if (isLoopBody) insert(node.end, " }");
  }

  function note(node: FunctionNode): void {
    const own = node.parameters.map(({ name }) => name.getText());
    const outer = [...namesIn(node)].filter((name) => !own.includes(name));
    const getters = outer.map((name) => `["${name}"]: () => ${name}`);
    const rest = `, ${nodes.push(node) - 1}, () => ({ ${getters} }))`;
    if (ts.isMethodDeclaration(node)) insert(node.name.end, ": __note(function");
    else if (!ts.isFunctionDeclaration(node)) insert(node.getStart(), "__note(");
    ts.forEachChild(node, (child) => void (child === node.name || visit(child)));
    insert(node.end, ts.isFunctionDeclaration(node) ? ` __note(${node.name?.text}${rest};` : rest);
  }

  visit(source);
  return { source, nodes, text: text + original.slice(copied) };
}

/** It has a body, gives its result at once, can be referred to, and needs no `super`. */
export const isPlain = (node: FunctionNode): boolean =>
  node.body !== undefined &&
  !node.asteriskToken &&
  !node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword) &&
  !(ts.isFunctionDeclaration(node) && !node.name) &&
  !(ts.isMethodDeclaration(node) && /\bsuper[.[]/.test(node.getText()));

/** The name by which a function can call itself. That of `const f = named("f", …)` is f too. */
export function ownName({ name, parent }: FunctionNode): string | undefined {
  const isNamed = ts.isCallExpression(parent) && parent.expression.getText() === "named";
  const around = isNamed ? parent.parent : parent;
  return (name ?? (ts.isVariableDeclaration(around) ? around.name : undefined))?.getText();
}

/** The variables that some code mentions. */
export const namesIn = onceFor((code: ts.Node): ReadonlySet<string> => {
  const names = new Set<string>();
  function visit(node: ts.Node): void {
    if (ts.isIdentifier(node) && !isLabel(node)) names.add(node.text);
    if (!ts.isTypeNode(node) || ts.isExpressionWithTypeArguments(node))
      ts.forEachChild(node, visit);
  }
  visit(code);
  return names;
});

/** The b of `a.b`, `{ b: a }` or `const b`. */
function isLabel(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return false;
  return (
    ("name" in parent && parent.name === node) ||
    ("propertyName" in parent && parent.propertyName === node)
  );
}
