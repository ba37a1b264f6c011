/**
 * Loads the source so that each function value knows its own syntax and what it captured. So the
 * prover reads the very functions that the tests run, closures included.
 */

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";
import { compileFunction } from "node:vm";
import { transformSync } from "esbuild";
import ts from "typescript";
import { packagePath } from "../package.ts";

export type FunctionNode =
  ts.ArrowFunction | ts.FunctionExpression | ts.FunctionDeclaration | ts.MethodDeclaration;

export interface Origin {
  readonly node: FunctionNode;
  /** The value of each name in it, as seen from just outside it. */
  captured(): Readonly<Record<string, () => unknown>>;
}

export interface Program {
  /** A file of the project, by its path from the root, or a package. */
  require(path: string): Record<string, unknown>;
  originOf(f: object): Origin | undefined;
  readonly files: ReadonlyMap<string, { source: ts.SourceFile; exports: Record<string, unknown> }>;
}

export const readSource = (path: string): string => readFileSync(packagePath(path), "utf8");

export const isFunctionNode = (node: ts.Node): node is FunctionNode =>
  ts.isArrowFunction(node) ||
  ts.isFunctionExpression(node) ||
  ts.isFunctionDeclaration(node) ||
  (ts.isMethodDeclaration(node) && ts.isObjectLiteralExpression(node.parent));

export function load(read: (path: string) => string = readSource): Program {
  const origins = new WeakMap<object, Origin>();
  const files = new Map<string, { source: ts.SourceFile; exports: Record<string, unknown> }>();
  const external = createRequire(import.meta.url);

  function require(path: string): Record<string, unknown> {
    if (!path.endsWith(".ts")) return external(path);
    const known = files.get(path);
    if (known) return known.exports;
    const source = ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest, true);
    const module = { source, exports: {} };
    files.set(path, module);
    const { text, nodes } = instrument(source);
    const { code } = transformSync(text, { loader: "ts", format: "cjs", sourcefile: path });
    compileFunction(code, ["module", "require", "__note"], { filename: path })(
      module,
      (name: string) =>
        require(name.startsWith(".") ? posix.join(posix.dirname(path), name) : name),
      (f: object, n: number, captured: Origin["captured"]): object => {
        const node = nodes[n];
        if (node) origins.set(f, { node, captured });
        return f;
      },
    );
    return module.exports;
  }
  return { require, originOf: (f) => origins.get(f), files };
}

/** Each function `f` becomes `__note(f, n, () => ({ x: () => x, … }))`, on the same lines. */
function instrument(source: ts.SourceFile): { text: string; nodes: readonly FunctionNode[] } {
  const nodes: FunctionNode[] = [];
  const insertions: [number, string][] = [];
  const visit = (node: ts.Node): void => {
    if (!isFunctionNode(node) || !node.body || node.asteriskToken)
      return void ts.forEachChild(node, visit);
    const getters = [...namesIn(node)].map((name) => `${name}: () => ${name}`);
    const rest = `, ${nodes.push(node) - 1}, () => ({ ${getters} }))`;
    if (ts.isMethodDeclaration(node)) insertions.push([node.name.end, ": __note(function"]);
    else if (!ts.isFunctionDeclaration(node)) insertions.push([node.getStart(), "__note("]);
    ts.forEachChild(node, visit);
    insertions.push([
      node.end,
      ts.isFunctionDeclaration(node) ? ` __note(${node.name?.text}${rest};` : rest,
    ]);
  };
  visit(source);
  const text = insertions.reduceRight(
    (text, [at, more]) => text.slice(0, at) + more + text.slice(at),
    source.text,
  );
  return { text, nodes };
}

/** The variables that some code mentions. */
export function namesIn(node: ts.Node, names = new Set<string>()): Set<string> {
  const { parent } = node;
  const isLabel =
    [Object(parent).name, Object(parent).propertyName].includes(node) &&
    !ts.isShorthandPropertyAssignment(parent);
  if (ts.isIdentifier(node) && !isLabel) names.add(node.text);
  if (!ts.isTypeNode(node) || ts.isExpressionWithTypeArguments(node))
    ts.forEachChild(node, (child) => void namesIn(child, names));
  return names;
}
