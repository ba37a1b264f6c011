/** The package's own files, whether it runs from its sources or from dist/. */

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const require = createRequire(import.meta.url);
const root = dirname(require.resolve("lbs-pearl/package.json"));

export const version: string = require("lbs-pearl/package.json").version;

export const packagePath = (path: string): string => join(root, path);

/** A module's source, less its imports. */
export const sourceOf = (path: string): string =>
  readFileSync(packagePath(path), "utf8")
    .replaceAll("\r\n", "\n")
    .replace(/^import\b[^;]*;\n+/gm, "")
    .trim();
