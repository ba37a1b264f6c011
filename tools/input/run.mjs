/**
 * Runs a user's file and all that it imports, for every command. Node's own loader will not do: the
 * prover must rewrite each file, and each must get the command's copy of the kit. This file and those
 * that it imports are JavaScript, typed in comments, because the driver of `lbs check` uses them too.
 */

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { isModuleNamespaceObject } from "node:util/types";
import { compileFunction } from "node:vm";
import { closest } from "fastest-levenshtein";
import { parse } from "stacktrace-parser";
import { declaredExports } from "./declared.mjs";
import { decorating } from "./decorators.mjs";
import { isUsersCode, jitiAt, resolveImport } from "./resolve.mjs";

/**
 * @typedef {import("./transpile.mjs").Transpiled & { scope?: object, isScript?: boolean }} Compiled
 * The code may need more variables, which are its `scope`. A script cannot `await`.
 *
 * @typedef {object} Options
 * @property {(file: string, text: string, isAsync: boolean, exports: object) => Compiled} compile
 * @property {(specifier: string, isAsync: boolean) => unknown} [forImport] Exports to give instead.
 * @property {(file: string, isAsync: boolean) => unknown} [forFile] The same, once the file is found.
 * @property {import("./declared.mjs").OwnDeclarations} [declarationsFor] Where the types of those are.
 * @property {boolean} [isMain] The first file runs as a program, so its `import.meta.main` is true.
 *
 * @typedef {{ exports: unknown, isUnfinished?: boolean }} Loaded
 * The exports travel in a box, since a promise would call one that is named `then`.
 *
 * @typedef {"import" | "import now" | "require"} Way
 * An `import` waits for what it loads, unless it lies in a file that was itself required.
 *
 * @typedef {object} File
 * @property {{ exports: object }} module
 * @property {object} [namespace] Its exports, if it gives them with `export`.
 * @property {Set<string>} awaited The files that it has asked for.
 * @property {unknown} [running] A promise, if it may wait.
 * @property {boolean} [isDone]
 */

/**
 * @param {string} entry a full path
 * @param {string} text
 * @param {Options} options
 * @returns {Promise<Loaded>}
 */
export async function runModule(entry, text, options) {
  const { compile, forImport, forFile, declarationsFor, isMain = false } = options;
  /** @type {Map<string, File>} */
  const files = new Map();
  /** @type {(() => void)[]} */
  const lastChecks = [];

  /** @type {(importer: string, specifier: string, way: Way) => Loaded | Promise<Loaded>} */
  function importFrom(importer, specifier, way) {
    const given = forImport?.(specifier, way === "import");
    if (given) return after(given, (exports) => ({ exports }));
    const file = resolveImport(importer, specifier, way === "require" ? way : "import");
    return isUsersCode(file) ? load(importer, file, way) : loadByNode(importer, file, way);
  }

  /** @type {(importer: string, file: string, way: Way) => Loaded | Promise<Loaded>} */
  function load(importer, file, way) {
    const given = forFile?.(file, way === "import");
    if (given) return after(given, (exports) => ({ exports }));
    // Files that import each other cannot both wait, so the second takes what the first has so far.
    const mayWait = way === "import" && !waitsFor(file, importer);
    if (mayWait) files.get(importer)?.awaited.add(file);
    const known = files.get(file) ?? start(file, way === "import");
    return after(mayWait && known.running, () => {
      const { exports } = known.module;
      const isAsItIs = exports === known.namespace || !importer;
      return { exports: isAsItIs ? exports : seenBy(way, exports), isUnfinished: !known.isDone };
    });
  }

  /** @type {(file: string, other: string) => boolean} */
  function waitsFor(file, other) {
    const { isDone, awaited = [] } = files.get(file) ?? {};
    return file === other || (!isDone && [...awaited].some((next) => waitsFor(next, other)));
  }

  /** @type {(file: string, isAsync: boolean) => File} */
  function start(file, isAsync) {
    const exports = {};
    const source = (file === entry ? text : readFileSync(file, "utf8")).replace(
      /^\ufeff?(#!.*)?/,
      "",
    );
    const { code, isEsm, isScript, scope } = compile(file, source, isAsync, exports);
    const module = { exports, filename: file, parent: isMain && file === entry ? null : {} };
    /** @type {File} */
    const known = { module, namespace: isEsm ? exports : undefined, awaited: new Set() };
    files.set(file, known);

    const variables = { ...scope, module, exports, ...variablesOf(file, isAsync) };
    // Inside a function of its own, the code may declare these names for itself.
    const body = `return (${isAsync && !isScript ? "async " : ""}() => {\n${code}\n})`;
    try {
      const make = compileFunction(body, Object.keys(variables), {
        filename: file,
        lineOffset: -1,
      });
      known.running = after(make.apply(exports, Object.values(variables))(), () => {
        known.isDone = true;
      });
    } catch (error) {
      files.delete(file); // as in Node, the next `require` tries again
      throw error;
    }
    return known;
  }

  /** @type {(file: string, isAsync: boolean) => object} */
  function variablesOf(file, isAsync) {
    /** @param {string} id */
    const require = (id) => after(importFrom(file, id, "require"), ({ exports }) => exports);
    return {
      require: Object.assign(require, createRequire(file), {
        main: isMain ? files.get(entry)?.module : undefined,
        resolve: (/** @type {string} */ id) => resolveImport(file, id, "require"),
      }),
      __filename: file,
      __dirname: dirname(file),
      import_meta: metaOf(file, isMain && file === entry),
      __decorating: decorating,
      __import: (/** @type {import("./transpile.mjs").Import} */ wanted) =>
        link(file, wanted, isAsync),
      async __importLater(/** @type {unknown} */ id) {
        await undefined; // the code after an import() runs first
        return (await importFrom(file, String(id), "import")).exports;
      },
    };
  }

  /**
   * An `import` statement. It has moved to the top of the code, so an error must be told its line.
   * @type {(file: string, wanted: import("./transpile.mjs").Import, isAsync: boolean) => unknown}
   */
  function link(file, wanted, isAsync) {
    /** @type {(error: unknown) => never} */
    const fail = (error) => {
      throw blamed(error, file, wanted.line);
    };
    /** @param {Loaded} loaded */
    function checked(loaded) {
      const check = () => demandNames(file, wanted, loaded.exports, declarationsFor);
      if (loaded.isUnfinished) lastChecks.push(check);
      else check();
      return loaded;
    }
    let loaded;
    try {
      loaded = importFrom(file, wanted.specifier, isAsync ? "import" : "import now");
    } catch (error) {
      fail(error);
    }
    return loaded instanceof Promise ? loaded.then(checked, fail) : checked(loaded);
  }

  const loaded = await load("", entry, "import");
  for (const check of lastChecks) check();
  return loaded;
}

/**
 * Goes on at once, unless the value is a promise.
 * @type {<A, B>(value: A | Promise<A>, next: (value: A) => B) => B | Promise<B>}
 */
const after = (value, next) => (value instanceof Promise ? value.then(next) : next(value));

/**
 * As in Node, an `import` of JSON or CommonJS gets the whole as `default`, and a copy of each field.
 * @type {(way: Way, exports: object) => object}
 */
const seenBy = (way, exports) =>
  way === "require" || isModuleNamespaceObject(exports)
    ? exports
    : { ...exports, default: exports };

/**
 * JSON, an installed package, or one of Node's own modules.
 * @type {(importer: string, file: string, way: Way) => Loaded | Promise<Loaded>}
 */
function loadByNode(importer, file, way) {
  try {
    return { exports: seenBy(way, createRequire(importer)(file)) };
  } catch {
    // The package may await as it loads, or be written in TypeScript or for a bundler.
    const jiti = jitiAt(importer);
    return after(way === "import" ? jiti.import(file) : jiti(file), (exports) => ({ exports }));
  }
}

/** @type {(file: string, main: boolean) => object} */
const metaOf = (file, main) => ({
  url: pathToFileURL(file).href,
  filename: file,
  dirname: dirname(file),
  main,
  env: process.env,
  resolve(/** @type {string} */ id) {
    const found = resolveImport(file, id);
    return isAbsolute(found) ? pathToFileURL(found).href : found;
  },
});

/**
 * @param {string} file
 * @param {import("./transpile.mjs").Import} wanted
 * @param {unknown} exports
 * @param {Options["declarationsFor"]} declarationsFor
 */
function demandNames(file, { specifier, names }, exports, declarationsFor) {
  if (typeof exports !== "object" || exports === null) return;
  const missing = names.filter(({ name }) => !Object.hasOwn(exports, name));
  const isTypeWanted = missing.some(({ mayBeType }) => mayBeType);
  const declared = isTypeWanted ? declaredExports(file, specifier, declarationsFor) : [];
  for (const { name, line, mayBeType } of missing) {
    const types = mayBeType ? declared : [];
    // Where the types cannot be listed, the name may well be one of them.
    if (!types || types.includes(name)) continue;
    const nearest = closest(name, [...Object.keys(exports), ...types]);
    const advice = nearest ? `. Did you mean ${nearest}?` : "";
    throw blamed(
      new SyntaxError(`${specifier} has no export called "${name}"${advice}`),
      file,
      line,
    );
  }
}

/**
 * Puts this line in an error's stack, in place of the outermost one that it gave for this file.
 * @type {(error: unknown, file: string, line: number) => unknown}
 */
function blamed(error, file, line) {
  if (!(error instanceof Error)) return error;
  const frames = (error.stack ?? "").split("\n");
  const at = frames.findLastIndex((frame) => parse(frame)[0]?.file === file);
  frames[at < 0 ? frames.length : at] = `    at ${file}:${line}:1`;
  return Object.assign(error, { stack: frames.join("\n") });
}
