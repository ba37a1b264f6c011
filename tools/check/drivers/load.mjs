/** Runs a solution's file, whether it is a script, a module or TypeScript. */

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import { runModule } from "../../input/run.mjs";
import { transpile } from "../../input/transpile.mjs";

/** @typedef {{ text: string, copy: string, path: string }} File */

/** @param {File} file */
export const load = ({ text, copy, path }, { isMain = false } = {}) =>
  runModule(path, text, {
    isMain,
    compile(file, code, isAsync) {
      if (isScript(file, code)) return { code, isEsm: false, isScript: true };
      // One check starts the driver many times, and only the first need transpile.
      const hash = createHash("sha256").update(`${file} ${isAsync} ${code}`).digest("hex");
      const saved = join(dirname(copy), `${hash}.json`);
      try {
        return JSON.parse(readFileSync(saved, "utf8"));
      } catch {
        const transpiled = transpile(file, code, isAsync);
        writeFileSync(saved, JSON.stringify(transpiled));
        return transpiled;
      }
    },
  });

/**
 * TypeScript may parse as JavaScript and mean something else, and import() would have no loader.
 * @param {string} file
 * @param {string} text
 */
function isScript(file, text) {
  try {
    return /js$/i.test(file) && !/\bimport\s*\(/.test(text) && Boolean(compileFunction(text));
  } catch {
    return false; // if it is no module either, `transpile` says what is wrong and where
  }
}
