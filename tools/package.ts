/** The package's own files, whether it runs from its sources or from dist/. */

import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const require = createRequire(import.meta.url);
const root = dirname(require.resolve("lbs-pearl/package.json"));

export const version: string = require("lbs-pearl/package.json").version;

export const packagePath = (path: string): string => join(root, path);
