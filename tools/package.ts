/** The package's own files, whether it runs from its sources or from dist/. */

import { createRequire } from "node:module";
import { dirname, join, relative, sep } from "node:path";

const require = createRequire(import.meta.url);
const root = dirname(require.resolve("lbs-pearl/package.json"));

export const version: string = require("lbs-pearl/package.json").version;

export const packagePath = (path: string): string => join(root, path);

const SOURCE = /^(?:dist\/)?((?:spec|derived|laws|tools)\/.*)\.(?:[jt]s|mjs)$/;

/** A file's path in our source, such as "spec/list.ts", although it may run from dist/. A user's file has none. */
export function ourFile(file: string): string | undefined {
  const [, stem] = SOURCE.exec(relative(root, file).replaceAll(sep, "/")) ?? [];
  return stem && `${stem}.ts`;
}
