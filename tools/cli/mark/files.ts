import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../errors.ts";
import { fileError } from "../../input/files.ts";

/** A folder stands for every file in it, at any depth, but for hidden ones. */
export function filesFor(path: string): readonly string[] {
  try {
    if (!statSync(path).isDirectory()) return [path];
  } catch {
    return [path]; // it gets a mark that says why it cannot be read
  }
  const files = filesWithin(path);
  if (files.length > 0) return files;
  throw new InputError(`there is no file to mark in the folder ${path}`);
}

/** A link is not followed into a folder, since that could lead in a circle. */
function filesWithin(folder: string): readonly string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith("."))
      .toSorted((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        return entry.isDirectory() ? filesWithin(path) : path;
      });
  } catch (error) {
    throw fileError("read", folder, error);
  }
}
