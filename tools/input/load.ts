/** Loads a module of laws: run.mjs runs it, with the command's own kit, and a failure becomes a message. */

import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { extname, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { callsTo } from "../../laws/kit/internal.ts";
import { InputError, thrown } from "../errors.ts";
import { printingAside, usersConsole } from "./printing.ts";
import { resolveDeclarations } from "./resolve.mjs";
import { type Options, runModule } from "./run.mjs";
import { transpile } from "./transpile.mjs";

/** The source of each entry point that a module may import without having installed this package. */
export const ENTRIES: ReadonlyMap<string, string> = new Map([
  ["lbs-pearl", "index.ts"],
  ["lbs-pearl/spec", "spec/index.ts"],
  ["lbs-pearl/derived", "derived/index.ts"],
  ["lbs-pearl/laws", "laws/index.ts"],
  ["lbs-pearl/kit", "laws/kit/index.ts"],
  ["lbs-pearl/test", "tools/test/index.ts"],
]);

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

/** The file that has the types of an entry point of this package, or of a `SHARED` package. */
function declarationsFor(specifier: string): string | undefined {
  const here = import.meta.url;
  if (SHARED.includes(specifier)) return resolveDeclarations(fileURLToPath(here), specifier);
  // Once this file is built, the types are in declaration files beside the code.
  const name = ENTRIES.get(specifier)?.replace(/\.ts$/, extname(here) === ".js" ? ".d.ts" : ".ts");
  return name && fileURLToPath(new URL(`../../${name}`, here));
}

/** For each result of `loadModule` in which `then` was renamed, the exports as they were. */
const originals = new Map<unknown, unknown>();

/**
 * The exports of the module at `path`, which has this text. Any failure is an InputError. A promise
 * would call a function named `then`, so the result has such an export as `then_`.
 */
export async function loadModule(path: string, text: string, host: Host): Promise<unknown> {
  const entry = realpathSync(path);
  const files = new Set<string>();
  const options: Options = {
    forImport(specifier, isAsync) {
      const name = SHARED.includes(specifier) ? specifier : ENTRIES.get(specifier);
      if (name) return host.ours(name, isAsync);
      const provided = host.provided?.(specifier);
      return originals.get(provided) ?? provided;
    },
    forFile(file, isAsync) {
      const name = host.ourName?.(file);
      return name && host.ours(name, isAsync);
    },
    declarationsFor,
    compile(file, original, isAsync, exports) {
      files.add(file);
      // The user's own text goes first, so that a syntax error reads the same in every command.
      const plain = transpile(file, original, isAsync);
      const rewritten = host.rewrite?.(file, original, plain.isEsm ? exports : {});
      const transpiled = rewritten ? transpile(file, rewritten.text, isAsync) : plain;
      return { ...transpiled, scope: { ...rewritten?.scope, console: usersConsole } };
    },
  };

  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 100; // the user's line may be far below the one that threw
  try {
    const { exports } = await printingAside(() => runModule(entry, text, options));
    if (!(exports instanceof Object && "then" in exports) || exports instanceof Promise)
      return exports;
    const { then, ...others } = exports;
    const renamed = { ...others, then_: then };
    originals.set(renamed, exports);
    return renamed;
  } catch (error) {
    const { message } = thrown(error);
    // The innermost place in the user's files.
    const { file = entry, line } =
      callsTo(thrown(error)).find((call) => files.has(call.file)) ?? {};
    const [cause] = message.trim().split(/\s*(?:\n|Require stack:)/);
    const name = file === entry ? path : relative("", file);
    throw new InputError(`cannot load ${name}${line ? `, line ${line}` : ""}: ${cause}`);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
