/** Finds the code of a function in a module's source, to show it. */

import { parse } from "@babel/parser";
import {
  type Comment,
  getOuterBindingIdentifiers,
  isCallExpression,
  isFunction,
  isIdentifier,
  isImportDeclaration,
  isImportSpecifier,
  isMemberExpression,
  isStringLiteral,
  isVariableDeclaration,
  type Node,
  type Statement,
  traverseFast,
} from "@babel/types";
import { prose } from "./wording.ts";

export interface Declaration {
  /** The first paragraph of the comment above it. */
  readonly summary: string;
  readonly code: string;
  /** Where to look instead, if this module only gives a name to a function that it imports. */
  readonly imported?: { readonly from: string; readonly symbol: string } | undefined;
}

/** The kit's functions that take the name of a new term, and then its code. */
const MAKERS = ["named", "constant", "combinator", "combine", "abbreviation", "generic"];

/**
 * The code that does the work of a name. Given `named("sum", total)`, that is the declaration of
 * `total`. Given `named("sum", (ns) => …)`, it is the arrow function. If no term has the name, it is
 * whatever the module declares under that name, or else the statement that has the given line.
 * If several terms have the name, the one on that line is meant.
 */
export function declarationOf(symbol: string, source: string, line = 0): Declaration | undefined {
  const all = statementsIn(source);
  const namings = all.flatMap((statement) =>
    nodesIn(statement).flatMap((node) => {
      const f = namedBy(node, symbol);
      return f ? { statement, f } : [];
    }),
  );
  const isOnLine = ({ loc }: Statement): boolean =>
    !!loc && loc.start.line <= line && line <= loc.end.line;
  const naming = namings.find(({ statement }) => isOnLine(statement)) ?? namings[0];
  const name = naming ? isIdentifier(naming.f) && naming.f.name : symbol;
  const declared =
    all.find((statement) => name && declares(statement, name)) ??
    (naming ? undefined : all.find(isOnLine));
  const statement = declared ?? naming?.statement;
  if (!statement) return undefined;
  const [, ...helpers] = withHelpers(statement, all);
  return {
    summary:
      summaryOf(commentOn(naming?.statement ?? statement)) || summaryOf(commentOn(statement)),
    code: [declared ?? naming?.f ?? statement, ...helpers]
      .map((node) => textOf(node, source))
      .join("\n\n"),
    imported: naming && importOf(naming.f, all),
  };
}

/** A module's source, less its imports and its generated opening comment. */
export function withoutImports(source: string): string {
  const imports = statementsIn(source).filter((statement) => isImportDeclaration(statement));
  const cut = (text: string, { start, end }: Node): string =>
    text.slice(0, start ?? 0) + text.slice(end ?? 0).trimStart();
  return imports.reduceRight(cut, source).replace(GENERATED, "").trim();
}

/** The comment that opens one of our laws. It repeats what is shown beside the source. */
const GENERATED = /^\/\*\*.*?`npm run docs` writes this comment.*?\*\//s;

export function statementsIn(source: string): readonly Statement[] {
  try {
    return parse(source, { sourceType: "unambiguous", plugins: ["typescript"] }).program.body;
  } catch {
    return []; // a law's `code` may name a file in any language
  }
}

function declares(statement: Statement, symbol: string): boolean {
  const declaration = ("declaration" in statement && statement.declaration) || statement;
  const isValue = ["VariableDeclaration", "FunctionDeclaration"].includes(declaration.type);
  return isValue && Object.hasOwn(getOuterBindingIdentifiers(declaration), symbol);
}

export function nodesIn(root: Node): readonly Node[] {
  const nodes: Node[] = [];
  traverseFast(root, (node) => void nodes.push(node));
  return nodes;
}

/** If this is `named("sum", f)`, or another call that makes a term of this name: the `f`. */
function namedBy(node: Node, name: string): Node | undefined {
  if (!isCallExpression(node)) return undefined;
  const [first, f] = node.arguments;
  const isMaker = nodesIn(node.callee).some(
    (part) => isIdentifier(part) && MAKERS.includes(part.name),
  );
  const isName = first && nodesIn(first).some((part) => isStringLiteral(part, { value: name }));
  return isMaker && isName ? f : undefined;
}

/** The statement, followed by the functions that it calls and that its module does not export. */
function withHelpers(statement: Statement, all: readonly Statement[]): readonly Statement[] {
  const helpers = all.filter((other) =>
    isVariableDeclaration(other) ? isFunction(other.declarations[0]?.init) : isFunction(other),
  );
  const found = new Set([statement]);
  for (const each of found)
    for (const node of nodesIn(each))
      for (const helper of helpers)
        if (
          isCallExpression(node) &&
          isIdentifier(node.callee) &&
          declares(helper, node.callee.name)
        )
          found.add(helper);
  return [...found];
}

/** Where `f` or `module.f` comes from, if it is imported. */
function importOf(f: Node, all: readonly Statement[]): Declaration["imported"] {
  const [local, member] = isMemberExpression(f) ? [f.object, f.property] : [f];
  for (const { source, specifiers } of all.filter((each) => isImportDeclaration(each))) {
    const specifier = specifiers.find(({ local: { name } }) => isIdentifier(local, { name }));
    const symbol = isImportSpecifier(specifier) ? specifier.imported : (member ?? local);
    if (specifier && isIdentifier(symbol)) return { from: source.value, symbol: symbol.name };
  }
  return undefined;
}

/** Its text, moved left as far as the line on which it starts is indented. */
function textOf({ start, end }: Node, source: string): string {
  const indent = source.slice(source.lastIndexOf("\n", start ?? 0) + 1).search(/\S/);
  return source
    .slice(start ?? 0, end ?? 0)
    .split("\n")
    .filter((line) => !line.trimStart().startsWith("// Stryker"))
    .map((line) => line.slice(Math.min(indent, line.search(/\S|$/))))
    .join("\n");
}

/** A comment that a blank line follows belongs to no statement. */
function commentOn({ leadingComments, loc }: Statement): Comment | undefined {
  const last = leadingComments?.findLast(({ value }) => !value.startsWith(" Stryker"));
  const gap = (loc?.start.line ?? 0) - (leadingComments?.at(-1)?.loc?.end.line ?? 0);
  return gap <= 1 ? last : undefined;
}

function summaryOf(comment: Comment | undefined): string {
  if (comment?.type !== "CommentBlock" || !comment.value.startsWith("*")) return "";
  const lines = comment.value.split("\n").map((line) => line.replace(/^\s*\* ?/, ""));
  const [paragraph = ""] = lines.join("\n").trim().split("\n\n");
  return paragraph.includes(" = ") ? paragraph : prose(paragraph); // equations keep their lines
}
