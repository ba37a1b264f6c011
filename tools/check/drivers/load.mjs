/** Runs a solution's file, whether it is a script, a module or TypeScript. */

import { createRequire } from "node:module";
import { dirname } from "node:path";
import { compileFunction } from "node:vm";

/** @typedef {{ text: string, copy: string, path: string }} File */

/**
 * A plain script runs as CommonJS, where a name may be declared twice. jiti takes the rest.
 * @param {File} file
 * @returns {Promise<unknown>} its exports
 */
export async function load(file, { isMain = false } = {}) {
  const { path } = file;
  const [module, require] = [{ exports: {} }, createRequire(path)];
  if (isMain) Object.assign(require, { main: module });
  const scope = {
    module,
    require,
    exports: module.exports,
    __filename: path,
    __dirname: dirname(path),
  };
  const script = asScript(file, Object.keys(scope));
  if (!script) return asModule(file);
  script.apply(module.exports, Object.values(scope));
  return module.exports;
}

/**
 * TypeScript may parse as JavaScript and mean something else, and import() would have no loader.
 * @param {File} file
 * @param {string[]} names
 */
function asScript({ text, path }, names) {
  if (!/js$/i.test(path) || /\bimport\s*\(/.test(text)) return undefined;
  try {
    return compileFunction(text, names, { filename: path });
  } catch {
    return undefined; // if it is no module either, jiti says what is wrong and where
  }
}

/** @param {File} file */
async function asModule({ text, copy, path }) {
  const { createJiti } = await import("jiti");
  const jiti = createJiti(path, {
    fsCache: dirname(copy),
    interopDefault: false,
    jsx: path.endsWith("x"),
  });
  const options = { filename: path, async: true, forceTranspile: true };
  try {
    return await jiti.evalModule(text, options);
  } catch (error) {
    const hasTwin = /already been declared|Duplicate declaration/.test(String(error));
    if (!hasTwin || /^\s*(import|export)\b/m.test(text)) throw error;
    // A module may not declare a function twice, but the body of a function may.
    return jiti.evalModule(`await (async () => { ${text}\n})();`, options);
  }
}
