/** The package's files go by their paths from its root, and a user's by their full paths. */

import { readFileSync, realpathSync } from "node:fs";
import { isAbsolute, posix, relative } from "node:path";
import { ENTRIES } from "../../input/load.ts";
import { isUsersCode, resolveImport } from "../../input/resolve.mjs";
import { packagePath } from "../../package.ts";

export const isUsers = (path: string): boolean => isAbsolute(path);

export const shownPath = (path: string): string => (isUsers(path) ? relative("", path) : path);

export const readSource = (path: string): string =>
  readFileSync(isUsers(path) ? path : packagePath(path), "utf8").replace(/^\ufeff/, "");

/** The name under which a file on the disk is loaded. */
export function pathOf(file: string): string {
  const real = realpathSync(file);
  const inPackage = relative(realpathSync(packagePath("")), real).replaceAll("\\", "/");
  return /^(spec\/|derived\/|laws\/|index\.ts$)/.test(inPackage)
    ? inPackage
    : real.replaceAll("\\", "/");
}

/** The file that an import names, unless it is another package's. */
export function importedBy(path: string, specifier: string): string | undefined {
  if (ENTRIES.has(specifier)) return ENTRIES.get(specifier);
  if (!isUsers(path))
    return specifier.startsWith(".") ? posix.join(posix.dirname(path), specifier) : undefined;
  try {
    const file = resolveImport(path, specifier);
    return isUsersCode(file) ? pathOf(file) : undefined;
  } catch {
    return undefined; // it has only types
  }
}
