/** Which file an import in a user's module names, and whose file that is. */

import { readFileSync, realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { unescape as decoded } from "node:querystring";

const require = createRequire(import.meta.url);
const DIST = join(dirname(require.resolve("lbs-pearl/package.json")), "dist/");

/** @param {string} file */
export const isTypeScript = (file) => /\.[cm]?tsx?$/i.test(file);

/** To TypeScript, "./twice.js" means twice.ts, even if an old build has left a twice.js beside it. */
const SOURCE_FIRST = {
  extensions: [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".json", ".node"],
  extensionAlias: {
    ".js": [".ts", ".tsx", ".js", ".jsx"],
    ".jsx": [".tsx", ".jsx"],
    ".mjs": [".mts", ".mjs"],
    ".cjs": [".cts", ".cjs"],
  },
};

/** To Node it means twice.js. The source is taken only if there is no such file. */
const BUILD_FIRST = {
  extensions: [".js", ".mjs", ".cjs", ...SOURCE_FIRST.extensions],
  extensionAlias: Object.fromEntries(
    Object.entries(SOURCE_FIRST.extensionAlias).map(([js, all]) => [js, [js, ...all]]),
  ),
};

/**
 * It is loaded on first use, since most modules import only the kit.
 * @param {import("oxc-resolver").NapiResolveOptions} options
 * @returns {import("oxc-resolver").ResolverFactory}
 */
const resolver = (options) =>
  new (require("oxc-resolver").ResolverFactory)({ tsconfig: "auto", symlinks: false, ...options });

/**
 * So is this, since a plain script needs no transpiling.
 * @param {string} file
 * @returns {import("jiti").Jiti}
 */
export const jitiAt = (file, tsconfigPaths = false) =>
  require("jiti").createJiti(file, { tsconfigPaths, fsCache: false, interopDefault: false });

/**
 * The real path of the file that is imported, or the name of one of Node's modules. It throws if
 * there is neither.
 * @param {string} importer
 * @param {string} specifier
 * @param {"import" | "require"} condition
 * @returns {string}
 */
export function resolveImport(importer, specifier, condition = "import") {
  if (isBuiltin(specifier) || specifier.startsWith("data:")) return specifier;

  /** @param {typeof BUILD_FIRST} order */
  function find(order) {
    const { path, error } = resolver({
      ...order,
      conditionNames: ["node", condition],
    }).resolveFileSync(importer, specifier);
    // A second try forgives a faulty tsconfig.json, a package that is meant for the other
    // condition, and a path that is spelt as a URL.
    const found =
      path ??
      resolver({
        ...order,
        tsconfig: undefined,
        conditionNames: ["node", "import", "require"],
      }).sync(dirname(importer), decoded(specifier)).path;
    if (found) return realpathSync(found.replace(/\?[^/\\]*$/, ""));
    // The resolver passes over an `extends` that is missing, and jiti throws an error that names it.
    if (!specifier.startsWith(".")) jitiAt(importer, true);
    throw new Error(error);
  }

  const source = isTypeScript(importer) && find(SOURCE_FIRST);
  // An installed package is run as it was built, even if it brings its source along.
  return source && !packageOf(source) ? source : find(BUILD_FIRST);
}

/**
 * The options of the tsconfig.json that a file belongs to.
 * @param {string} file
 */
export const compilerOptionsOf = (file) =>
  resolver({}).findTsconfigSync(file)?.tsconfig.compilerOptions ?? {};

/** @param {string} file */
const packageOf = (file) => /.*[/\\]node_modules[/\\](@[^/\\]+.)?[^/\\]+/.exec(file)?.[0];

/**
 * Whether a file is code of the user's. An installed package counts only if it depends on this one,
 * as a course's library of laws would, since it must then be given the same copy of the kit.
 * @param {string} file
 */
export function isUsersCode(file) {
  if (!/\.[cm]?[jt]sx?$/i.test(file) || file.startsWith(DIST)) return false;
  const folder = packageOf(file);
  try {
    return !folder || readFileSync(`${folder}/package.json`, "utf8").includes('"lbs-pearl":');
  } catch {
    return false;
  }
}
