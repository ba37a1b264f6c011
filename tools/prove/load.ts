/**
 * Loads the source so that each function value knows its own syntax and what it captured. So the
 * prover reads the very functions that the tests run, closures included.
 */

import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import type ts from "#typescript";
import { type Compiled, compileFrom } from "./source/compile.ts";
import type { FunctionNode } from "./source/instrument.ts";
import { importedBy, isUsers, readSource } from "./source/paths.ts";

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

/** A module may test itself as it loads. The prover makes its own trials. */
const NO_TESTS = { assertHolds(): void {} };

export function load(
  read: (path: string) => string = readSource,
  maxTurns: number = MAX_TURNS,
): Program {
  const origins = new WeakMap<object, Origin>();
  const files = new Map<string, File>();
  const compiled = new Map<string, Compiled>();
  const ours = createRequire(import.meta.url);
  let isTesting = false;
  let turns = 0;

  function turn(): void {
    if (++turns > maxTurns) throw new RangeError("a loop does not seem to end");
  }

  function require(path: string): Exports {
    if (!path.endsWith(".ts") && !isUsers(path)) return ours(path);
    const known = files.get(path);
    if (known) return known.exports;
    if (!compiled.has(path))
      for (const [other, file] of compileFrom(path, read, compiled)) compiled.set(other, file);
    const { source, nodes, imported, code } = compiled.get(path) as Compiled; // it was just added
    const file = { source, exports: {}, imports: new Set<string>() };
    files.set(path, file);
    const requireHere = (specifier: string): Exports => {
      const other = importedBy(path, specifier);
      if (other) file.imports.add(other);
      if (other) return require(other);
      if (specifier === "lbs-pearl/test") return NO_TESTS;
      const isOurs = !isUsers(path) || ["fast-check", "ts-pattern"].includes(specifier);
      return (isOurs ? ours : createRequire(path))(specifier);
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
    // A file that gives only types has not been run, and its types are needed.
    if (isUsers(path)) imported.forEach(require);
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
