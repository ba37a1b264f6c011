/** From TypeScript to JavaScript that notes its functions. One compiler takes many files at once. */

import ts from "#typescript";
import { type FunctionNode, instrument } from "./instrument.ts";
import { importedBy } from "./paths.ts";

export interface Compiled {
  readonly source: ts.SourceFile;
  readonly nodes: readonly FunctionNode[];
  /** The files that it names, even if only for their types. */
  readonly imported: readonly string[];
  readonly code: string;
}

type Parsed = Omit<Compiled, "code"> & { readonly text: string };

/** Tests load the source many times over, with little changed. */
const cache = new Map<string, Compiled>();

/** A file, and all that it imports but for those that are `known`. */
export function compileFrom(
  entry: string,
  read: (path: string) => string,
  known: ReadonlyMap<string, Compiled>,
): ReadonlyMap<string, Compiled> {
  const all = new Map<string, Compiled>();
  const changed = new Map<string, Parsed>();
  const paths = new Set([entry]);
  for (const path of paths) {
    const [text, cached] = [read(path), cache.get(path)];
    if (cached?.source.text === text) all.set(path, cached);
    else changed.set(path, parsed(path, text));
    const { imported = [] } = all.get(path) ?? changed.get(path) ?? {};
    for (const other of imported) if (!known.has(other)) paths.add(other);
  }
  const codes = emitted(new Map([...changed].map(([path, { text }]) => [path, text])));
  for (const [path, file] of changed) {
    const compiled = { ...file, code: codes.get(path) ?? "" };
    cache.set(path, compiled);
    all.set(path, compiled);
  }
  return all;
}

/** A file's syntax, and its instrumented text. */
export function parsed(path: string, original: string): Parsed {
  const source = ts.createSourceFile(
    path,
    original,
    ts.ScriptTarget.Latest,
    true,
    ts.ScriptKind.TS,
  );
  const imported = source.statements.flatMap((node) => {
    const name =
      (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier;
    return (name && ts.isStringLiteral(name) && importedBy(path, name.text)) || [];
  });
  return { source, imported, ...instrument(source) };
}

const OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.CommonJS,
  target: ts.ScriptTarget.ES2023,
  moduleDetection: ts.ModuleDetectionKind.Force,
  isolatedModules: true,
  noCheck: true,
  noLib: true,
  noResolve: true,
  types: [],
};

/** The compiler knows the files by number, since a file's ending could decide its kind of module. */
function emitted(texts: ReadonlyMap<string, string>): ReadonlyMap<string, string> {
  const files = [...texts].map(([path, text], n) => ({
    path,
    source: ts.createSourceFile(`/${n}.ts`, text, ts.ScriptTarget.Latest),
  }));
  const program = ts.createProgram(
    files.map(({ source }) => source.fileName),
    OPTIONS,
    {
      ...ts.createCompilerHost({}),
      getSourceFile: (name) => files.find(({ source }) => source.fileName === name)?.source,
      fileExists: () => false,
      resolveModuleNameLiterals: (names) => names.map(() => ({ resolvedModule: undefined })),
    },
  );
  const codes = new Map<string, string>();
  for (const { path, source } of files) {
    const [slip] = program.getSyntacticDiagnostics(source);
    if (slip) {
      const error = new SyntaxError(ts.flattenDiagnosticMessageText(slip.messageText, " "));
      const { line } = source.getLineAndCharacterOfPosition(slip.start);
      throw Object.assign(error, { stack: `${path}:${line + 1}` });
    }
    program.emit(source, (_, code) => codes.set(path, code));
  }
  return codes;
}
