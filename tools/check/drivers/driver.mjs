/**
 * The driver for JavaScript and TypeScript: see ../driver.ts. Without LBS_OUTPUT, it runs the file
 * as a program. It is JavaScript itself, typed in comments, so that it starts without a loader.
 */

import { openSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { inspect } from "node:util";
import { compileFunction } from "node:vm";

/** @typedef {(input: string) => unknown} Solve */

const [source = "", path = ""] = process.argv.splice(1, 3, process.argv[3] ?? "").slice(1);
const { LBS_INPUTS = "", LBS_OUTPUT, LBS_FUNCTION, LBS_FILL } = process.env;
const text = readFileSync(source, "utf8");

/**
 * A plain script runs as CommonJS, where a name may be declared twice. jiti takes the rest.
 * @param {string} code
 * @returns {Promise<unknown>} its exports
 */
async function load(code) {
  const [module, require] = [{ exports: {} }, createRequire(path)];
  if (!LBS_OUTPUT) Object.assign(require, { main: module });
  const scope = {
    module,
    require,
    exports: module.exports,
    __filename: path,
    __dirname: dirname(path),
  };
  let script;
  try {
    // TypeScript may parse as JavaScript and mean something else; import() would have no loader.
    if (/js$/i.test(path) && !/\bimport\s*\(/.test(code))
      script = compileFunction(code, Object.keys(scope), { filename: path });
  } catch {
    // If it is no module either, jiti says what is wrong and where.
  }
  if (script) {
    script.apply(module.exports, Object.values(scope));
    return module.exports;
  }
  const { createJiti } = await import("jiti");
  const jiti = createJiti(path, {
    fsCache: dirname(source),
    interopDefault: false,
    jsx: path.endsWith("x"),
  });
  /** @param {string} code */
  const evaluate = async (code) =>
    jiti.evalModule(code, { filename: path, async: true, forceTranspile: true });
  // A module may not declare a function twice, but the body of a function may.
  return evaluate(code).catch((error) =>
    /already been declared|Duplicate declaration/.test(error) &&
    !/^\s*(import|export)\b/m.test(code)
      ? evaluate(`await (async () => { ${code}\n})();`)
      : Promise.reject(error),
  );
}

/**
 * Loads the file with a last line that hands over its top-level names.
 * @returns {Promise<{ kind: string, name: string, solve: Solve }[]>}
 */
async function functions() {
  const declared =
    /(?<=\b(?:function|class)[\s*]+)[\p{ID_Start}$_][\p{ID_Continue}$]*|(?<![\p{ID_Continue}$.])[\p{ID_Start}$_][\p{ID_Continue}$]*(?=\s*[=:])/gu;
  const names = [...new Set(text.match(declared))].filter(
    (name) => isVariable(name) && !(name in globalThis),
  );
  const getters = names.map((name) => `${name}: typeof ${name} === "function" ? ${name} : 0`);
  const loaded = await load(`${text}\n;globalThis.lbsTopLevel = { ${getters} };`);

  const main = typeof loaded === "function" ? loaded : Object(loaded).default; // CommonJS arrives as either
  const exported = { ...Object(main), ...Object(loaded), default: Object(main).default ?? main };
  const own = Object.entries(Object(Reflect.get(globalThis, "lbsTopLevel")));
  return [
    ...Object.entries(exported).flatMap(([name, value]) => callable("export", name, value)),
    ...own.flatMap(([name, value]) =>
      name === "require" ? [] : callable("function", name, value),
    ),
  ];
}

/** @param {string} name */
function isVariable(name) {
  try {
    return Boolean(new Function(`"use strict"; async () => { let ${name}; }`));
  } catch {
    return false;
  }
}

/**
 * A function, or the methods of a class. Each call gets a new object, as on the sites.
 * @param {string} kind
 * @param {string} name
 * @param {unknown} value
 * @returns {{ kind: string, name: string, solve: Solve }[]}
 */
function callable(kind, name, value) {
  if (typeof value !== "function") return [];
  if (!/^class\b/.test(String(value)))
    return kind === "export" || takesOne(value) ? [{ kind, name, solve: Object(value) }] : [];
  const owners = [
    { holder: value, make: () => value },
    { holder: value.prototype, make: () => Reflect.construct(value, []) },
  ];
  return owners.flatMap(({ holder, make }) =>
    Object.entries(Object.getOwnPropertyDescriptors(holder))
      .filter(([key, { value }]) => key !== "constructor" && takesOne(value))
      .map(([key]) => ({
        kind,
        name: `${value.name}.${key}`,
        solve: (input) => make()[key](input),
      })),
  );
}

/** @param {unknown} f */
const takesOne = (f) =>
  typeof f === "function" &&
  (f.length === 1 || (f.length === 0 && /^[^(]*\(\s*[^\s)]/.test(String(f))));

/** Nothing is formatted, so printing costs next to nothing. One blank line says that it printed. */
function discardPrinting() {
  let printed = false;
  const discard = () => {
    if (!printed) writeFileSync(2, "\n");
    printed = true;
    return true;
  };
  for (const [key, value] of Object.entries(console))
    if (typeof value === "function" && key !== "Console") Reflect.set(console, key, discard);
  process.stdout.write = process.stderr.write = discard;
}

/** @param {unknown} value */
function spell(value) {
  const { start, length } = Object(value);
  if (Number.isInteger(value) || (typeof value === "string" && /^[()]*$/.test(value)))
    return JSON.stringify(value);
  if (Number.isInteger(start) && Number.isInteger(length)) return JSON.stringify({ start, length });
  return inspect(value, {
    depth: 1,
    maxArrayLength: 8,
    maxStringLength: 60,
    breakLength: Infinity,
  });
}

/** @param {number} output */
async function serve(output) {
  /** @param {string} line */
  const send = (line) => writeFileSync(output, `${line.replaceAll("\n", " ")}\n`);
  /** @type {(line?: string) => never} */
  const stop = (line) => {
    if (line) send(line);
    process.exit(0);
  };
  const now = () => Object.values(process.cpuUsage()).reduce((m, n) => m + n) / 1000;
  process.on("beforeExit", () => stop("error it waits on a promise that never settles"));
  discardPrinting();

  const found = await functions().catch((error) => stop(`error loading it threw ${error}`));
  const solve = found.find(({ name }) => name === LBS_FUNCTION)?.solve;
  if (!solve) {
    // One function exported under two names is one candidate.
    for (const { kind, name, solve } of found) {
      const first = found.find((other) => other.solve === solve && other.kind === "export");
      send(`${first?.name === name || name === "default" ? kind : "function"} ${name}`);
    }
    stop();
  }
  for (const input of readFileSync(LBS_INPUTS, "latin1").split("\n").slice(0, -1)) {
    try {
      const start = now();
      const first = await solve(input);
      let calls = 1;
      for (; Number(LBS_FILL) > 0 && now() - start < Number(LBS_FILL); calls++) await solve(input);
      send(`answer ${(now() - start) / calls} ${spell(first)}`);
    } catch (error) {
      stop(`error it threw ${error}`);
    }
  }
  stop();
}

await (LBS_OUTPUT ? serve(openSync(LBS_OUTPUT, "a")) : load(text));
