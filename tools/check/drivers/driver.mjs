/**
 * The driver for JavaScript and TypeScript: see ../subjects/driver.ts. Without LBS_OUTPUT, it runs the file
 * as a program. It is JavaScript itself, typed in comments, so that it starts without a loader.
 */

import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { load } from "./load.mjs";
import { serve } from "./serve.mjs";

// The first is a copy of the solution in UTF-8, and the second is where it really lies.
const [copy = "", path = ""] = process.argv.slice(2);
process.argv = [process.execPath, path]; // as if it had been run by itself
const file = { text: fs.readFileSync(copy, "utf8"), copy, path };

// Programs for judges often read this file, which Windows lacks.
if (process.platform === "win32") {
  const { readFileSync } = fs;
  /** @type {(name: fs.PathOrFileDescriptor, options: BufferEncoding) => string} */
  const read = (name, options) => readFileSync(name === "/dev/stdin" ? 0 : name, options);
  Object.assign(fs, { readFileSync: read });
  syncBuiltinESMExports();
}

// A call of process.exit leaves no stack trace of its own to say where it was.
process.on("exit", (status) => {
  if (status) fs.writeFileSync(2, String(new Error().stack).replace("Error", ""));
});

const { LBS_OUTPUT } = process.env;
await (LBS_OUTPUT ? serve(file, fs.openSync(LBS_OUTPUT, "a")) : load(file, { isMain: true }));
