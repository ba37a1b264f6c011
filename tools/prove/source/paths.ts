/** The package's files go by their paths from its root, and a user's by their full paths. */

import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, posix, relative, resolve } from "node:path";
import { packagePath } from "../../package.ts";

const ENTRIES: Readonly<Record<string, string>> = {
  "lbs-pearl": "index.ts",
  "lbs-pearl/spec": "spec/index.ts",
  "lbs-pearl/derived": "derived/index.ts",
  "lbs-pearl/laws": "laws/index.ts",
  "lbs-pearl/kit": "laws/kit/index.ts",
};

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
  if (Object.hasOwn(ENTRIES, specifier)) return ENTRIES[specifier];
  if (!specifier.startsWith(".") && !isAbsolute(specifier)) return undefined;
  if (!isUsers(path)) return posix.join(posix.dirname(path), specifier);
  const base = resolve(dirname(path), specifier);
  const candidates = [
    base,
    base.replace(/js$/, "ts"),
    `${base}.ts`,
    `${base}.js`,
    `${base}/index.ts`,
  ];
  const found = candidates.find(
    (file) => /\.m?[jt]s$/.test(file) && statSync(file, { throwIfNoEntry: false })?.isFile(),
  );
  return found && pathOf(found);
}
