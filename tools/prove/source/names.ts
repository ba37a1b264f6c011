/** What each name in the source refers to, as the TypeScript compiler sees it. */

import ts from "#typescript";
import type { Program } from "../load.ts";
import { importedBy } from "./paths.ts";

export class Names {
  readonly #checker: ts.TypeChecker;

  constructor({ files }: Program) {
    const host: ts.CompilerHost = {
      ...ts.createCompilerHost({}),
      getCurrentDirectory: () => "",
      getSourceFile: (path) => files.get(path)?.source,
      fileExists: (path) => files.has(path),
      resolveModuleNameLiterals: (specifiers, importer) =>
        specifiers.map(({ text }) => {
          const path = importedBy(importer, text) ?? "";
          const found = { resolvedFileName: path, extension: ts.Extension.Ts };
          return { resolvedModule: files.has(path) ? found : undefined };
        }),
    };
    const options = {
      noLib: true,
      allowNonTsExtensions: true,
      types: [],
      module: ts.ModuleKind.Preserve,
    };
    this.#checker = ts.createProgram([...files.keys()], options, host).getTypeChecker();
  }

  /**
   * Where a name is declared, through any imports and exports. For an import that leads to no file
   * of the project, it is that import. A global has no declaration.
   */
  declarationOf(name: ts.Node): ts.Declaration | undefined {
    const symbol = ts.isShorthandPropertyAssignment(name.parent)
      ? this.#checker.getShorthandAssignmentValueSymbol(name.parent)
      : this.#checker.getSymbolAtLocation(name);
    const target = this.#followed(symbol);
    // A value and a type may have one name.
    const isType = ts.findAncestor(name, ts.isTypeReferenceNode) !== undefined;
    const asType = target?.declarations?.find(
      (declaration) => declaration !== target.valueDeclaration,
    );
    return (isType ? asType : target?.valueDeclaration) ?? symbol?.declarations?.[0];
  }

  /** Where a module's export is declared. */
  exportOf(source: ts.SourceFile, name: string): ts.Declaration | undefined {
    const module = this.#checker.getSymbolAtLocation(source);
    return this.#followed(module && this.#checker.tryGetMemberInModuleExports(name, module))
      ?.valueDeclaration;
  }

  #followed(symbol: ts.Symbol | undefined): ts.Symbol | undefined {
    return symbol && symbol.flags & ts.SymbolFlags.Alias
      ? this.#checker.getAliasedSymbol(symbol)
      : symbol;
  }
}

/** A node and all that lies in it. */
export function descendants(root: ts.Node): readonly ts.Node[] {
  const nodes = [root];
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

/** An expression, less its brackets and what it says of types. */
export function bare(node: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isExpressionWithTypeArguments(node);
  return isWrapper ? bare(node.expression) : node;
}

/** `=`, `+=` and the like. */
export const isAssignment = ({ kind }: ts.BinaryOperatorToken): boolean =>
  kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;

export const isImport = (declaration: ts.Declaration): boolean =>
  ts.findAncestor(declaration, ts.isImportDeclaration) !== undefined;

export const isConst = (node: ts.Node): boolean =>
  (ts.getCombinedNodeFlags(node) & ts.NodeFlags.BlockScoped) === ts.NodeFlags.Const;
