/**
 * Loads the source so that each function value knows its own syntax and what it captured. So the
 * prover reads the very functions that the tests run, closures included.
 */

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";
import { compileFunction } from "node:vm";
import ts from "typescript";
import { packagePath } from "../package.ts";
import { type FunctionNode, instrument } from "./source/instrument.ts";

export interface Origin {
  readonly node: FunctionNode;
  /** The value of each name in it, as seen from just outside it. */
  captured(): Readonly<Record<string, () => unknown>>;
}

export type Exports = Readonly<Record<string, unknown>>;

export interface File {
  readonly source: ts.SourceFile;
  readonly exports: Exports;
  /** The paths of the project's files that it runs. */
  readonly imports: ReadonlySet<string>;
}

export interface Program {
  /** A file of the project, by its path from the root, or a package. */
  require(path: string): Exports;
  originOf(f: object): Origin | undefined;
  readonly files: ReadonlyMap<string, File>;
  /** Runs one test. Its loops must soon end, and the functions that it makes are not noted. */
  testing<A>(run: () => A): A;
}

/** Far more than a small input needs, and too few to use up the memory. */
const MAX_TURNS = 5_000_000;

export const readSource = (path: string): string => readFileSync(packagePath(path), "utf8");

/** The file that an import names, if it is one of the project's. */
export const importedBy = (path: string, specifier: string): string | undefined =>
  specifier.startsWith(".") ? posix.join(posix.dirname(path), specifier) : undefined;

export function load(read: (path: string) => string = readSource): Program {
  const origins = new WeakMap<object, Origin>();
  const files = new Map<string, File>();
  const external = createRequire(import.meta.url);
  let isTesting = false;
  let turns = 0;

  function turn(): void {
    if (++turns > MAX_TURNS) throw new RangeError("a loop does not seem to end");
  }

  function require(path: string): Exports {
    if (!path.endsWith(".ts")) return external(path);
    const known = files.get(path);
    if (known) return known.exports;
    const { source, nodes, code } = compile(path, read(path));
    const file = { source, exports: {}, imports: new Set<string>() };
    files.set(path, file);
    const requireHere = (specifier: string): Exports => {
      const imported = importedBy(path, specifier);
      if (imported) file.imports.add(imported);
      return require(imported ?? specifier);
    };
    const note = (f: object, n: number, captured: Origin["captured"]): object => {
      const node = nodes[n];
      if (node && !isTesting) origins.set(f, { node, captured });
      return f;
    };
    const run = compileFunction(code, ["exports", "require", "__note", "__turn"], {
      filename: path,
    });
    run(file.exports, requireHere, note, turn);
    return file.exports;
  }

  function testing<A>(run: () => A): A {
    const was = isTesting;
    [isTesting, turns] = [true, 0];
    try {
      return run();
    } finally {
      [isTesting, turns] = [was, 0];
    }
  }

  return { require, originOf: (f) => origins.get(f), files, testing };
}

interface Compiled {
  readonly source: ts.SourceFile;
  readonly nodes: readonly FunctionNode[];
  readonly code: string;
}

const compiled = new Map<string, Compiled>();

function compile(path: string, original: string): Compiled {
  const known = compiled.get(path);
  if (known?.source.text === original) return known;
  const source = ts.createSourceFile(path, original, ts.ScriptTarget.Latest, true);
  const { text, nodes } = instrument(source);
  const { outputText: code, diagnostics: [slip] = [] } = ts.transpileModule(text, {
    fileName: path,
    reportDiagnostics: true,
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2023 },
  });
  if (slip) {
    const line = text.slice(0, slip.start).split("\n").length;
    throw new SyntaxError(
      `${path}:${line}: ${ts.flattenDiagnosticMessageText(slip.messageText, " ")}`,
    );
  }
  compiled.set(path, { source, nodes, code });
  return { source, nodes, code };
}
