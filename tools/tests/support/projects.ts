import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratch } from "./cli.ts";

/** Gives a function that writes some files, by their paths, into a new folder, and gives that folder. */
export function projects() {
  const root = scratch();
  let count = 0;
  return (files) => {
    const folder = join(root, `project ${count++}`);
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), typeof text === "string" ? text : JSON.stringify(text));
    }
    return folder;
  };
}
