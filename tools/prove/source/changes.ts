/**
 * What the source can change after the prover has read it. The subset has no assignment, but the
 * code around it may assign to a variable that it captured, or to a field of one of its constants.
 */

import ts from "#typescript";
import type { Program } from "../load.ts";
import { bare, descendants, isAssignment, isConst, type Names } from "./names.ts";

/** A write to an object that could be anyone's. */
interface Write {
  readonly node: ts.Node;
  /** The field that it sets. A method such as `push` sets "length". Absent, it could be any. */
  readonly field?: string;
  /** The object is known to have that field already. */
  readonly replaces?: boolean;
}

const ARRAY_WRITERS = "push pop shift unshift splice sort reverse fill copyWithin".split(" ");
const COPIERS =
  "map filter flatMap slice concat toReversed toSorted toSpliced with split from".split(" ");
const OBJECT_READERS = "freeze is keys values entries fromEntries hasOwn".split(" ");
/** The prover reads no instance of these, so they may change. */
const UNREAD_CLASS = /^((Uint|Int|Float)\d+Array|Map|Set|WeakMap|WeakSet)\b/;

export class Changes {
  readonly #names: Names;
  readonly #assigned = new Set<ts.Declaration | undefined>();
  readonly #writes: Write[] = [];

  constructor({ files }: Program, names: Names) {
    this.#names = names;
    for (const [path, { source }] of files) {
      const nodes = descendants(source);
      const targets = nodes.flatMap(targetsOf);
      for (const name of targets.filter(ts.isIdentifier))
        this.#assigned.add(names.declarationOf(name));
      if (path.startsWith("laws/")) continue; // they are no part of the program
      for (const target of targets) this.#noteAssignment(target);
      for (const node of nodes) this.#noteWriter(node);
    }
  }

  isVariable(declaration: ts.Declaration): boolean {
    const root = ts.isBindingElement(declaration)
      ? ts.walkUpBindingElementsAndPatterns(declaration)
      : declaration;
    return this.#assigned.has(declaration) || (ts.isVariableDeclaration(root) && !isConst(root));
  }

  /** Code that may change this object, or `only` one field of it. One with a tag gains no field. */
  writerOf(object: object, only?: string): ts.Node | undefined {
    if (Object.isFrozen(object)) return undefined;
    const isOpen = !Array.isArray(object) && !("tag" in object);
    const matters = ({ field, replaces }: Write): boolean => {
      if (field === undefined || only !== undefined) return field === undefined || field === only;
      return field in object || (isOpen && !replaces && field !== "length");
    };
    return this.#writes.find(matters)?.node;
  }

  /** Code that may replace something built in, such as `Math.max` or the `map` of arrays. */
  replacerOf(name: string): ts.Node | undefined {
    return this.#writes.find(({ field }) => field === name)?.node;
  }

  #noteAssignment(target: ts.Node): void {
    if (ts.isPropertyAccessExpression(target) && !this.#isOwn(target.expression))
      this.#writes.push({
        node: target,
        field: target.name.text,
        replaces: this.#isDeclared(target),
      });
    if (ts.isElementAccessExpression(target) && !this.#isOwn(target.expression))
      this.#writes.push({ node: target });
  }

  /** Is this the `a.b` of some `const a = { b: … }`? */
  #isDeclared({ expression, name }: ts.PropertyAccessExpression): boolean {
    const declaration = this.#names.declarationOf(expression);
    if (!declaration || !ts.isVariableDeclaration(declaration) || this.isVariable(declaration))
      return false;
    const made = declaration.initializer && bare(declaration.initializer);
    const properties = made && ts.isObjectLiteralExpression(made) ? made.properties : [];
    return properties.some((property) => property.name?.getText() === name.text);
  }

  /** Any mention of something that writes, since it could be called later, on anything. */
  #noteWriter(node: ts.Node): void {
    const { parent } = node;
    if (!ts.isIdentifier(node) && !ts.isStringLiteralLike(node)) return;
    const access = ts.isPropertyAccessExpression(parent) ? parent : undefined;
    const isMember = access?.name === node;
    const isKey = isMember || ts.isElementAccessExpression(parent) || ts.isBindingElement(parent);
    if (isKey && ARRAY_WRITERS.includes(node.text)) {
      const isCalled =
        access && ts.isCallExpression(access.parent) && access.parent.expression === access;
      if (!isCalled || !this.#isOwn(access.expression))
        this.#writes.push({ node: parent, field: "length" });
    }
    if (isMember || !ts.isIdentifier(node) || ts.isTypeReferenceNode(parent)) return;
    const isReader = node.text === "Object" && OBJECT_READERS.includes(access?.name.text ?? "");
    if (["Object", "Reflect", "eval", "Function", "globalThis"].includes(node.text) && !isReader)
      this.#writes.push({ node: parent });
  }

  /** Was this object made by the very call that writes to it, or is it of a kind that is never read? */
  #isOwn(expression: ts.Expression): boolean {
    const target = bare(expression);
    if (!ts.isIdentifier(target)) return isFresh(target);
    const declaration = this.#names.declarationOf(target);
    if (!declaration) return this.#isExporting(target);
    if (this.isVariable(declaration)) return false;
    if (ts.isParameter(declaration)) return UNREAD_CLASS.test(declaration.type?.getText() ?? "");
    if (!ts.isVariableDeclaration(declaration) || !declaration.initializer) return false;
    const made = bare(declaration.initializer);
    if (ts.isNewExpression(made) && UNREAD_CLASS.test(made.expression.getText())) return true;
    return isFresh(made) && callerOf(declaration) === callerOf(target);
  }

  /** A CommonJS file sets `module.exports` or `exports.f` as it loads, before the prover reads it. */
  #isExporting(global: ts.Identifier): boolean {
    const isAnyGlobalAssigned = this.#assigned.has(undefined);
    return (
      /^(module|exports)$/.test(global.text) &&
      ts.isSourceFile(callerOf(global)) &&
      !isAnyGlobalAssigned
    );
  }
}

/** The function, or else the file, whose running runs this code. */
const callerOf = (node: ts.Node): ts.Node =>
  ts.findAncestor(node, (around) => ts.isFunctionLike(around) || ts.isClassLike(around)) ??
  node.getSourceFile();

function isFresh(node: ts.Expression): boolean {
  if (ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node)) return true;
  if (ts.isNewExpression(node))
    return node.expression.getText() === "Array" || UNREAD_CLASS.test(node.expression.getText());
  if (!ts.isCallExpression(node)) return false;
  const callee = node.expression;
  if (!ts.isPropertyAccessExpression(callee)) return callee.getText() === "Array";
  const { text } = callee.name;
  const givesItself = ["fill", "sort", "reverse"].includes(text);
  return COPIERS.includes(text) || (givesItself && isFresh(bare(callee.expression)));
}

/** The variables and fields that this node assigns to, or deletes. */
function targetsOf(node: ts.Node): readonly ts.Node[] {
  const K = ts.SyntaxKind;
  if (ts.isBinaryExpression(node))
    return isAssignment(node.operatorToken) ? partsOf(node.left) : [];
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return [K.PlusPlusToken, K.MinusMinusToken].includes(node.operator)
      ? partsOf(node.operand)
      : [];
  if (ts.isForOfStatement(node) || ts.isForInStatement(node))
    return ts.isVariableDeclarationList(node.initializer) ? [] : partsOf(node.initializer);
  return ts.isDeleteExpression(node) ? partsOf(node.expression) : [];
}

/** The a and the b.c of `[a, { x: b.c }] = …`. */
function partsOf(node: ts.Node): readonly ts.Node[] {
  const target = ts.isExpression(node) ? bare(node) : node;
  if (ts.isArrayLiteralExpression(target)) return target.elements.flatMap(partsOf);
  if (ts.isObjectLiteralExpression(target)) return target.properties.flatMap(partsOf);
  if (ts.isPropertyAssignment(target)) return partsOf(target.initializer);
  if (ts.isShorthandPropertyAssignment(target)) return [target.name];
  if (ts.isSpreadElement(target) || ts.isSpreadAssignment(target))
    return partsOf(target.expression);
  return [target];
}
