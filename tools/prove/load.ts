/**
 * Loads the source so that each function value knows its own syntax and what it captured. So the
 * prover reads the very functions that the tests run, closures included.
 */

import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import type ts from "#typescript";
import { arbitraries } from "../../laws/own-code/arbitraries.ts";
import { loadModule, type Rewritten } from "../input/load.ts";
import type { Loaded } from "../input/run.mjs";
import type { Import } from "../input/transpile.mjs";
import { compiled, specifiersIn } from "./source/compile.ts";
import { type FunctionNode, instrumented } from "./source/instrument.ts";
import { importedBy, isUsers, pathOf, readSource } from "./source/paths.ts";

export interface Origin {
  readonly node: FunctionNode;
  /** The value of each name in it, as seen from just outside it. */
  captured(): Readonly<Record<string, () => unknown>>;
}

export type Exports = Readonly<Record<string, unknown>>;

export interface File {
  readonly source: ts.SourceFile;
  readonly exports: Exports;
  /** The paths of the project's files that it imports. */
  readonly imports: ReadonlySet<string>;
}

export interface Program {
  /** A file of the project, by its path from the root, or a package. */
  require(path: string): Exports;
  /** Runs a user's module, which has this text, and gives its exports. */
  import(path: string, text: string): Promise<unknown>;
  originOf(f: object): Origin | undefined;
  readonly files: ReadonlyMap<string, File>;
  /** Runs one test. Its loops must soon end, and the functions that it makes are not noted. */
  testing<A>(run: () => A): A;
}

/** Far more than a small input needs, and too few to use up the memory. */
const MAX_TURNS = 5_000_000;

/** A module may test itself as it loads. The prover makes its own trials, and has no plans for copies of the pearl's laws. */
const NO_TESTS = { assertHolds(): void {}, lawsAbout: (): [] => [], arbitraries };

/** To the compiler, a file with no `import` or `export` would declare its names for all files. */
const AS_MODULE = "\nexport {};";

export function load(
  read: (path: string) => string = readSource,
  maxTurns: number = MAX_TURNS,
): Program {
  const origins = new WeakMap<object, Origin>();
  const files = new Map<string, File>();
  const ours = createRequire(import.meta.url);
  let isTesting = false;
  let turns = 0;

  function turn(): void {
    if (++turns > maxTurns) throw new RangeError("a loop does not seem to end");
  }

  /** The variables that the instrumented text of a file calls. */
  const scopeFor = (nodes: readonly FunctionNode[]): object => ({
    __turn: turn,
    __note(f: object, n: number, captured: Origin["captured"]): object {
      const node = nodes[n];
      if (node && !isTesting) origins.set(f, { node, captured });
      return f;
    },
  });

  function require(path: string): Exports {
    if (!path.endsWith(".ts")) return ours(path);
    if (path === "tools/test/index.ts") return NO_TESTS;
    const known = files.get(path);
    if (known) return known.exports;
    const { source, nodes, code } = compiled(path, read(path));
    const file = { source, exports: {}, imports: new Set<string>() };
    files.set(path, file);
    const requireHere = ({ specifier }: Import): Loaded => {
      const other = importedBy(path, specifier);
      if (other) file.imports.add(other);
      return { exports: require(other ?? specifier) };
    };
    const scope = {
      exports: file.exports,
      __import: requireHere,
      import_meta: {},
      ...scopeFor(nodes),
    };
    compileFunction(code, Object.keys(scope), { filename: path })(...Object.values(scope));
    return file.exports;
  }

  async function importUsers(entry: string, text: string): Promise<unknown> {
    const named = new Set<string>();
    function rewrite(file: string, original: string, exports = {}): Rewritten {
      const path = pathOf(file);
      const { source, nodes, text } = instrumented(path, original + AS_MODULE);
      const imported = specifiersIn(source).flatMap((name) => importedBy(path, name) ?? []);
      files.set(path, { source, exports, imports: new Set(imported) });
      for (const other of imported) named.add(other);
      return { text: text.slice(0, -AS_MODULE.length), scope: scopeFor(nodes) };
    }
    const ourName = (file: string): string | undefined =>
      isUsers(pathOf(file)) ? undefined : pathOf(file);
    const exports = await loadModule(entry, text, { ours: require, ourName, rewrite });
    // A file that gives only types has not been run, and its types are needed.
    for (const path of named) {
      if (!isUsers(path)) require(path);
      else if (!files.has(path)) rewrite(path, readSource(path));
    }
    return exports;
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

  return { require, import: importUsers, originOf: (f) => origins.get(f), files, testing };
}
