/** Which file an import in a user's module names, and whose file that is. */

import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, extname, join, resolve } from "node:path";
import { unescape as decoded } from "node:querystring";
import { fileURLToPath } from "node:url";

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
 * It is loaded on first use, since most modules import only the kit. Its native code is an optional
 * package, which an install may have left out, and then there is no resolver.
 * @param {import("oxc-resolver").NapiResolveOptions} options
 * @returns {import("oxc-resolver").ResolverFactory | undefined}
 */
function resolver(options) {
  try {
    const { ResolverFactory } = require("oxc-resolver");
    return new ResolverFactory({ tsconfig: "auto", symlinks: false, ...options });
  } catch {
    return undefined;
  }
}

/**
 * Where there is no resolver, jiti finds the file. It does not follow a tsconfig.json's `references`.
 * @type {(importer: string, specifier: string, order: typeof BUILD_FIRST) => string}
 */
function foundByJiti(importer, specifier, { extensionAlias }) {
  const jiti = jitiAt(importer, true);
  const found = fileURLToPath(jiti.esmResolve(specifier));
  const ending = extname(found);
  const endings = Object.entries(extensionAlias).find(([js]) => js === ending)?.[1] ?? [ending];
  const stem = found.slice(0, found.length - ending.length);
  return realpathSync(endings.map((each) => stem + each).find(existsSync) ?? found);
}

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
    const alias =
      order === SOURCE_FIRST && !specifier.startsWith(".") ? sourceOfBuild(importer) : {};
    const first = resolver({ ...order, alias, conditionNames: ["node", condition] });
    if (!first) return foundByJiti(importer, specifier, order);
    const { path, error } = first.resolveFileSync(importer, specifier);
    // A second try forgives a faulty tsconfig.json, a package that is meant for the other
    // condition, and a path that is spelt as a URL.
    const found =
      path ??
      resolver({
        ...order,
        tsconfig: undefined,
        conditionNames: ["node", "import", "require"],
      })?.sync(dirname(importer), decoded(specifier)).path;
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
 * A package.json may send "#twice" to dist/twice.js. If dist is the `outDir`, then TypeScript takes the
 * file that it is built from. This gives that as an alias for the resolver.
 * @param {string} importer
 */
function sourceOfBuild(importer) {
  const found = tsconfigOf(importer);
  const outDir = found?.tsconfig.compilerOptions.outDir;
  const config = found?.tsconfigFilePaths[0];
  if (!outDir || !config) return {};
  const rootDir = rootDirOf(config);
  const roots = rootDir ? [rootDir] : [".", "src"];
  // Without the stars, the resolver would ignore a root that has the outDir inside it.
  return { [join(outDir, "*")]: roots.map((root) => resolve(dirname(config), root, "*")) };
}

/**
 * The resolver does not report this option.
 * @param {string} config
 * @returns {string | undefined}
 */
function rootDirOf(config) {
  try {
    return require("get-tsconfig").parseTsconfig(config).compilerOptions?.rootDir;
  } catch {
    return undefined; // an `extends` that is missing must not stop every import of a package
  }
}

/**
 * The file in which TypeScript would look up a module's types: its source, or else a declaration file.
 * A user's JavaScript that has neither is its own such file.
 * @type {(importer: string, specifier: string) => string | undefined}
 */
export function resolveDeclarations(importer, specifier) {
  if (isBuiltin(specifier)) return undefined;
  let running;
  try {
    running = resolveImport(importer, specifier);
  } catch {
    // A module that has only types may have no code to run.
  }
  if (running && isTypeScript(running)) return running;
  const conditionNames = ["types", "node", "import"];
  const declared = resolver({ conditionNames })?.resolveDtsSync(importer, specifier).path;
  if (declared && isTypeScript(declared)) return realpathSync(declared);
  return running && !packageOf(running) && existsSync(running) ? running : undefined;
}

/**
 * The tsconfig.json that a file belongs to.
 * @param {string} file
 */
const tsconfigOf = (file) => resolver({})?.findTsconfigSync(file);

/** @param {string} file */
export const compilerOptionsOf = (file) => tsconfigOf(file)?.tsconfig.compilerOptions ?? {};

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
