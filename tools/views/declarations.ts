/** Finds the code of a function in a module's source, to show it. */

import { parse } from "@babel/parser";
import {
  type Comment,
  getOuterBindingIdentifiers,
  isCallExpression,
  isIdentifier,
  isImportDeclaration,
  isMemberExpression,
  isStringLiteral,
  type Node,
  type Statement,
  traverseFast,
} from "@babel/types";
import { prose } from "./wording.ts";

export interface Declaration {
  /** The first paragraph of the comment above it. */
  readonly summary: string;
  readonly code: string;
}

/** The kit's functions that take the name of a new term first. */
const TERM_MAKERS = ["named", "constant", "combinator", "abbreviation"];

/** The statement that declares this name, or else the one that makes a term of that name. */
export function declarationOf(symbol: string, source: string): Declaration | undefined {
  const all = statementsIn(source);
  const statement =
    all.find((statement) => declares(statement, symbol)) ??
    all.find((statement) => makesTerm(statement, symbol));
  if (!statement) return undefined;
  const lines = source.slice(statement.start ?? 0, statement.end ?? 0).split("\n");
  return {
    summary: summaryOf(commentOn(statement)),
    code: lines.filter((line) => !line.trimStart().startsWith("// Stryker")).join("\n"),
  };
}

/** A module's source, less its imports. */
export function withoutImports(source: string): string {
  const imports = statementsIn(source).filter((statement) => isImportDeclaration(statement));
  const cut = (text: string, { start, end }: Node): string =>
    text.slice(0, start ?? 0) + text.slice(end ?? 0).trimStart();
  return imports.reduceRight(cut, source).trim();
}

const parsed = new Map<string, readonly Statement[]>();

export function statementsIn(source: string): readonly Statement[] {
  if (!parsed.has(source)) {
    try {
      const { program } = parse(source, { sourceType: "unambiguous", plugins: ["typescript"] });
      parsed.set(source, program.body);
    } catch {
      return []; // a law's `code` may name a file in any language
    }
  }
  return parsed.get(source) ?? [];
}

function declares(statement: Statement, symbol: string): boolean {
  const declaration = ("declaration" in statement && statement.declaration) || statement;
  const isValue = ["VariableDeclaration", "FunctionDeclaration"].includes(declaration.type);
  return isValue && Object.hasOwn(getOuterBindingIdentifiers(declaration), symbol);
}

function makesTerm(statement: Statement, name: string): boolean {
  let isFound = false;
  traverseFast(statement, (node) => {
    if (!isCallExpression(node) || !isStringLiteral(node.arguments[0], { value: name })) return;
    const callee = isMemberExpression(node.callee) ? node.callee.property : node.callee;
    isFound ||= isIdentifier(callee) && TERM_MAKERS.includes(callee.name);
  });
  return isFound;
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
