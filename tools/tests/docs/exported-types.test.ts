/**
 * With `declaration` on, TypeScript has to name the type of whatever a user's module exports. So each
 * type that a public function returns, or that a public constant has, must be exported too.
 */

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.keys(exports).filter((entry) => exports[entry].types);
const fileOf = (entry) => resolve(exports[entry].types);
const program = ts.createProgram(entries.map(fileOf), {
  module: ts.ModuleKind.NodeNext,
  strict: true,
  types: [],
});
const checker = program.getTypeChecker();

const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

const exportsOf = (entry) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry))))
    .map(resolved);

const isOurs = (node) =>
  !program.isSourceFileDefaultLibrary(node.getSourceFile()) &&
  !program.isSourceFileFromExternalLibrary(node.getSourceFile());

/** Adds the named types within a declaration, other than inside an interface. */
function collect(node, found) {
  // TypeScript names a declared function by `typeof`, so only its result has to be written out.
  if (ts.isFunctionDeclaration(node)) return collect(node.type, found);
  const name = node.typeName ?? node.qualifier;
  const symbol = name && resolved(checker.getSymbolAtLocation(name));
  const declaration = symbol?.declarations.find(
    (each) => ts.isTypeAliasDeclaration(each) || ts.isInterfaceDeclaration(each),
  );
  if (declaration && isOurs(declaration) && !found.has(symbol)) {
    found.add(symbol);
    if (ts.isTypeAliasDeclaration(declaration)) collect(declaration.type, found);
  }
  ts.forEachChild(node, (child) => collect(child, found));
}

/** TypeScript writes out an alias that its own file does not export, so that needs no name. */
const needsName = ({ declarations: [first] }) =>
  ts.isInterfaceDeclaration(first) || ts.getCombinedModifierFlags(first) & ts.ModifierFlags.Export;

test.each(entries)("%s exports the types of its values and of their results", (entry) => {
  const values = exportsOf(entry).filter(({ flags }) => flags & ts.SymbolFlags.Value);
  const found = new Set();
  for (const { declarations } of values) for (const each of declarations) collect(each, found);
  // The laws are made with the kit, so TypeScript finds the kit's types from there.
  const exported = [entry, ...(entry === "./laws" ? ["./kit"] : [])].flatMap(exportsOf);
  const missing = [...found].filter((symbol) => needsName(symbol) && !exported.includes(symbol));
  expect(values).not.toEqual([]);
  expect(missing.map(({ name }) => name)).toEqual([]);
});
