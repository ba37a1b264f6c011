/**
 * Runs a user's module, for every command that takes one. jiti finds and transpiles the files, but
 * they are run here: jiti would leave .mjs and .cjs files to Node, where the prover cannot see them
 * and where they would get another copy of the kit.
 */

import { readFileSync, realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, extname, relative } from "node:path";
import { compileFunction } from "node:vm";
import { InputError, thrown } from "../errors.ts";
import { ENTRIES, isUsersCode, jitiAt, resolveImport } from "./resolve.ts";
import { type Transpiled, transpile } from "./transpile.ts";

/** What a command decides about loading. */
export interface Host {
  /** The command's copy of a file of this package, such as "index.ts", or of a `SHARED` package. */
  ours(name: string, isAsync: boolean): unknown;
  /** The name of a file on the disk, if it is one that `ours` gives. */
  ourName?(file: string): string | undefined;
  /** The exports to give for an import, where the command has its own copy of that module. */
  provided?(specifier: string): unknown;
  /** What to run in place of one of the user's files, whose `export`s are about to fill this object. */
  rewrite?(file: string, text: string, exports: object): Rewritten;
}

export interface Rewritten {
  /** It keeps each piece of the file on its line. */
  readonly text: string;
  /** The variables that the text needs. */
  readonly scope: object;
}

/** The module gets the copy of the kit that is running, whose terms the tools can take apart. */
export function ours(name: string, isAsync: boolean): unknown {
  // Once this file is built, it and all the others end in .js.
  const specifier = name.replace(/(.*)\.ts$/, `../../$1${extname(import.meta.url)}`);
  return isAsync ? import(specifier) : createRequire(import.meta.url)(specifier);
}

/** The tools take the values of these packages apart, so a module must have the same copies. */
const SHARED = ["fast-check", "ts-pattern"];

/** An `import` waits for what it loads, unless it lies in a file that was itself required. */
type Way = "import" | "import now" | "require";

type Files = Map<string, Partial<Transpiled> & { readonly module: { exports: object } }>;

/** The exports of the module at `path`, which has this text. Any failure is an InputError. */
export async function loadModule(path: string, text: string, host: Host): Promise<unknown> {
  const entry = realpathSync(path);
  const files: Files = new Map();

  function importFrom(importer: string, specifier: string, way: Way): unknown {
    const name = SHARED.includes(specifier) ? specifier : ENTRIES.get(specifier);
    if (name) return host.ours(name, way === "import");
    const provided = host.provided?.(specifier);
    if (provided) return provided;
    const isNodes = isBuiltin(specifier) || specifier.startsWith("data:");
    const file = isNodes ? specifier : resolveImport(importer, specifier, way !== "require");
    if (file.endsWith(".json")) return seenBy(way, createRequire(importer)(file));
    if (isUsersCode(file)) return load(file, way);
    const jiti = jitiAt(importer);
    return way === "import" ? jiti.import(file) : jiti(file);
  }

  function load(file: string, way: Way): unknown {
    const name = host.ourName?.(file);
    if (name) return host.ours(name, way === "import");
    const running = files.has(file) || run(file, way === "import");
    function result(): unknown {
      const { module, isEsm } = files.get(file) ?? {};
      return isEsm ? module?.exports : seenBy(way, module?.exports);
    }
    return running instanceof Promise ? running.then(result) : result();
  }

  function run(file: string, isAsync: boolean): unknown {
    const module = { exports: {} };
    files.set(file, { module });
    const original = file === entry ? text : readFileSync(file, "utf8");
    // The user's own text goes first, so that a syntax error reads the same in every command.
    const plain = transpile(file, original, isAsync);
    const rewritten = host.rewrite?.(file, original, plain.isEsm ? module.exports : {});
    const { code, ...facts } = rewritten ? transpile(file, rewritten.text, isAsync) : plain;
    files.set(file, { ...facts, module });

    const jiti = jitiAt(file);
    const scope = {
      ...rewritten?.scope,
      module,
      exports: module.exports,
      require: Object.assign((id: string) => importFrom(file, id, "require"), jiti),
      __filename: file,
      __dirname: dirname(file),
      jitiImport: async (id: string) => importFrom(file, id, "import"),
      jitiImportNow: (id: string) => importFrom(file, id, "import now"),
      jitiESMResolve: jiti.esmResolve,
    };
    const body = isAsync ? `return (async () => {\n${code}\n})()` : `\n${code}`;
    const compiled = compileFunction(body, Object.keys(scope), { filename: file, lineOffset: -1 });
    return compiled.apply(module.exports, Object.values(scope));
  }

  console.log = console.info = console.error; // standard output is for results
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 100; // the user's line may be far below the one that threw
  try {
    const imported = await load(entry, "import");
    return files.get(entry)?.module.exports ?? imported;
  } catch (error) {
    const { message, stack = "" } = thrown(error);
    const { file = entry, line } = placeIn(stack, files);
    const [cause] = message.trim().split(/\s*(?:\n|Require stack:)/);
    const name = file === entry ? path : relative("", file);
    throw new InputError(`cannot load ${name}${line ? `, line ${line}` : ""}: ${cause}`);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** As in Node, an `import` of JSON or CommonJS gets the whole as `default`, and a copy of each field. */
const seenBy = (way: Way, exports?: object): unknown =>
  way === "require" ? exports : { ...exports, default: exports };

/** The innermost place in the user's files. */
function placeIn(stack: string, files: Files): { file?: string; line?: number } {
  for (const frame of stack.split("\n"))
    for (const [file, { lineAt }] of files) {
      const [, line, column] = /^(\d+):?(\d*)/.exec(frame.split(`${file}:`)[1] ?? "") ?? [];
      if (line) return { file, line: lineAt?.(Number(line), Number(column)) ?? Number(line) };
    }
  return {};
}
