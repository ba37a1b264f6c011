/** Part of `npm run build`: transpiles the package's own files, so that `lbs prove` need not. */

import { readdirSync, writeFileSync } from "node:fs";
import { compiled, hashOf, PREBUILT } from "./compile.ts";
import { readSource } from "./paths.ts";

const files = ["spec", "derived", "laws"]
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
  .filter((path) => path.endsWith(".ts"))
  .map((path) => compiled(path, readSource(path)));

writeFileSync(PREBUILT, JSON.stringify(files.map(({ text, code }) => [hashOf(text), code])));
