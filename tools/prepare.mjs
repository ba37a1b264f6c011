/**
 * npm's `prepare`: builds dist/. Under `--omit=dev` and `--global`, npm runs it without having
 * installed the build tools, so it then builds a temporary copy that has them.
 */

import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";

const { npm_config_global: isGlobal, npm_config_install_links: copies } = process.env;
const isNpmsClone = basename(process.cwd()).startsWith("git-clone");
if (isGlobal === "true" && copies !== "true" && isNpmsClone) {
  console.error("Add --install-links, or npm will link lbs to a clone that it then deletes.");
  process.exit(1);
}

// To install from git, npm runs this script twice in one clone. The page is the last thing that is built.
if (isNpmsClone && existsSync("dist/explorer.html")) process.exit();

if (existsSync("node_modules/typescript")) execSync("npm run build", { stdio: "inherit" });
else {
  const cwd = mkdtempSync(join(tmpdir(), "lbs-build-"));
  const inherited = /^npm_config_(global|location|prefix|local_prefix|omit|production|only)$/i;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !inherited.test(name)),
  );
  try {
    cpSync(".", cwd, {
      recursive: true,
      filter: (path) => !["node_modules", ".git"].includes(basename(path)),
    });
    execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund && npm run build", {
      cwd,
      env,
      stdio: "inherit",
    });
    cpSync(join(cwd, "dist"), "dist", { recursive: true });
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
