/** Which file an import in a user's module names, and whose file that is. */

import { readFileSync, realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createJiti, type Jiti } from "jiti";
import { packagePath } from "../package.ts";

/** The source of each entry point that a module may import without having installed this package. */
export const ENTRIES: ReadonlyMap<string, string> = new Map([
  ["lbs-pearl", "index.ts"],
  ["lbs-pearl/spec", "spec/index.ts"],
  ["lbs-pearl/derived", "derived/index.ts"],
  ["lbs-pearl/laws", "laws/index.ts"],
  ["lbs-pearl/kit", "laws/kit/index.ts"],
  ["lbs-pearl/test", "tools/test/index.ts"],
]);

export const jitiAt = (file: string, tsconfigPaths = false): Jiti =>
  createJiti(file, { tsconfigPaths, fsCache: false, interopDefault: false });

/** The real path of the file that is imported. It throws if there is none. */
export function resolveImport(importer: string, specifier: string, isAsync = true): string {
  const conditions = ["node", isAsync ? "import" : "require"];
  let jiti = jitiAt(importer);
  try {
    jiti = jitiAt(importer, true);
  } catch (error) {
    // A faulty tsconfig.json matters only to an import that cannot be found without it.
    if (!specifier.startsWith(".") && !jiti.esmResolve(specifier, { try: true })) throw error;
  }
  return realpathSync(fileURLToPath(jiti.esmResolve(specifier, { conditions })));
}

/**
 * Whether a file is code of the user's. An installed package counts only if it depends on this one,
 * as a course's library of laws would, since it must then be given the same copy of the kit.
 */
export function isUsersCode(file: string): boolean {
  if (!/\.[cm]?[jt]sx?$/i.test(file) || file.startsWith(packagePath("dist/"))) return false;
  const [folder] = /.*[/\\]node_modules[/\\](@[^/\\]+.)?[^/\\]+/.exec(file) ?? [];
  try {
    return !folder || readFileSync(`${folder}/package.json`, "utf8").includes('"lbs-pearl":');
  } catch {
    return false;
  }
}
