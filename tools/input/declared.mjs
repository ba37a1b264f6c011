/**
 * The names that a module exports as TypeScript sees it. A type leaves no trace when the code runs, so
 * only these can tell `export { nums } from "./a.ts"`, where nums is a type, from a misspelt name.
 */

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { isTypeScript, resolveDeclarations } from "./resolve.mjs";

const require = createRequire(import.meta.url);

/**
 * @typedef {import("@babel/types").Node} Node
 * @typedef {(specifier: string) => string | undefined} OwnDeclarations
 * The file that declares a module, if the command gives its own copy of that module.
 */

/**
 * Gives nothing if the declarations cannot be found or listed, as those of Node's own modules cannot.
 * @type {(importer: string, specifier: string, own?: OwnDeclarations) => string[] | undefined}
 */
export function declaredExports(importer, specifier, own) {
  /** @type {Set<string>} */
  const seen = new Set();

  /** @type {(from: string, wanted: string) => string[] | undefined} */
  function exportsOf(from, wanted) {
    const file = own?.(wanted) ?? resolveDeclarations(from, wanted);
    if (!file) return undefined;
    if (seen.has(file)) return [];
    seen.add(file);
    const text = readFileSync(file, "utf8");
    if (!isTypeScript(file)) return typedefsIn(text);

    const statements = statementsOf(file, text);
    if (!statements || statements.some(hidesExports)) return undefined;
    const names = statements.flatMap((statement) => exportedBy(statement, file));
    for (const statement of statements) {
      if (statement.type !== "ExportAllDeclaration") continue;
      const passedOn = exportsOf(file, statement.source.value);
      if (!passedOn) return undefined;
      names.push(...passedOn.filter((name) => name !== "default"));
    }
    return names;
  }

  return exportsOf(importer, specifier);
}

/**
 * JavaScript declares its types in comments, as this file does.
 * @param {string} text
 */
function typedefsIn(text) {
  const tags = text.matchAll(
    /@(?:typedef|callback)\s+(?:\{[^@]*?\}\s+(?:\*\s+)?)?([\p{L}\d_$]+)/gu,
  );
  return [...tags].flatMap(([, name]) => name ?? []);
}

/**
 * The parser is loaded on first use, since few modules need it.
 * @type {(file: string, text: string) => Node[] | undefined}
 */
function statementsOf(file, text) {
  /** @type {typeof import("@babel/parser")} */
  const { parse } = require("@babel/parser");
  /** @type {import("@babel/parser").ParserPlugin[]} */
  const plugins = [["typescript", { dts: isDeclarationFile(file) }], "decorators-legacy"];
  if (/x$/i.test(file)) plugins.push("jsx");
  try {
    return parse(text, { sourceType: "module", errorRecovery: true, plugins }).program.body;
  } catch {
    return undefined;
  }
}

/** @param {string} file */
const isDeclarationFile = (file) => /\.d\.[cm]?ts$/i.test(file);

/**
 * After `export = lib` or `declare module "lib" { … }`, it would take a compiler to list the names.
 * @param {Node} statement
 */
const hidesExports = (statement) =>
  statement.type === "TSExportAssignment" ||
  (statement.type === "TSModuleDeclaration" && statement.id.type === "StringLiteral");

/** @type {(statement: Node, file: string) => string[]} */
function exportedBy(statement, file) {
  if (statement.type === "ExportDefaultDeclaration") return ["default"];
  if (statement.type === "ExportNamedDeclaration") {
    const { declaration, specifiers } = statement;
    if (declaration) return declaredBy(declaration);
    return specifiers.map(({ exported }) => ("name" in exported ? exported.name : exported.value));
  }
  // A declaration file may leave out the word `export`.
  const isExported = isDeclarationFile(file) || ("isExport" in statement && statement.isExport);
  return isExported ? declaredBy(statement) : [];
}

/** @type {(declaration: Node) => string[]} */
function declaredBy(declaration) {
  if (declaration.type === "VariableDeclaration")
    return declaration.declarations.flatMap(declaredBy);
  return "id" in declaration && declaration.id?.type === "Identifier" ? [declaration.id.name] : [];
}
