/** Installs the package outside the checkout, both ways, and uses it. The git route takes HEAD. */

import { cpSync, existsSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { QUICK, run, scratch } from "../support/cli.ts";
import { stack } from "../support/solutions.ts";

const USE = `
import { lbs, lbsl, longestSegment, parse, pr, type Tree } from "lbs-pearl";
import { type CheckResult, checkSolution } from "lbs-pearl/check";
import { lbsSized, parseF } from "lbs-pearl/derived";
import { verify } from "lbs-pearl/kit";
import { laws } from "lbs-pearl/laws";
import { assertHolds } from "lbs-pearl/test";
import * as spec from "lbs-pearl/spec";

const trees: Tree[] = [lbs(")()"), spec.lbs(")()"), lbsSized(")()")];
const checked: CheckResult = await checkSolution("./mine.ts", { maxLength: 50 });
console.log(...trees.map(pr), lbsl("()"), longestSegment(")()").start, parse("(").tag, parseF(")").tag);
console.log(verify(laws.slice(0, 2)).ok, checked.verdict);
assertHolds(laws.slice(0, 2));
// @ts-expect-error: the types are real
() => lbsl(1);
`;

async function succeed(command, args, cwd) {
  const { status, stdout, stderr } = await run(command, args, { cwd });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const routes = {
  "a tarball": async (folder) => {
    const output = await succeed("npm", ["pack", "--silent", "--pack-destination", folder], ".");
    return join(folder, output.trim().split("\n").at(-1));
  },
  "a git URL": async () => `git+${pathToFileURL(resolve("."))}`,
};

describe.each(Object.keys(routes))("installed from %s", (route) => {
  const folder = scratch();
  const lbs = (...args) => succeed(join(folder, "node_modules/.bin/lbs"), args, folder);

  beforeAll(async () => {
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    writeFileSync(
      join(folder, "mine.ts"),
      `${stack()} export default (s: string): number => solve(s).length;`,
    );
    await succeed(
      "npm",
      ["install", "--prefer-offline", "--allow-git=root", await routes[route](folder)],
      folder,
    );
  }, 300_000);

  test("it brings no test or build tool", () => {
    const tools = ["vitest", "typescript", "tsx", "esbuild", "@biomejs"];
    expect(tools.filter((name) => existsSync(join(folder, "node_modules", name)))).toEqual([]);
  });

  test("every command runs", async () => {
    expect(await lbs("verify", ...QUICK)).toContain("8 calculations hold");
    expect(await lbs("solve", "(()")).toBe("()\n");
    expect(await lbs("check", "./mine.ts", "--max-length", "500")).toContain("pass");
    expect(await lbs("explain", "scan-lemma", "--source")).toContain("export const scanLemma");
    expect(await lbs("trace", "()")).toContain("reduce");
    await lbs("explore");
    expect(existsSync(join(folder, "lbs-pearl.html"))).toBe(true);
  });

  test("every import works, with its types", async () => {
    writeFileSync(join(folder, "use.ts"), USE);
    cpSync("docs/max-segment-sum.ts", join(folder, "mss.ts"));
    const guide = ["steep.ts", "take-while.ts", "fast-reverse.ts", "compiler.ts"];
    for (const name of guide) cpSync(`docs/${name}`, join(folder, name));
    const flags = ["--strict", "--module", "nodenext", "--target", "es2023"];
    await succeed(
      resolve("node_modules/.bin/tsc"),
      [...flags, "use.ts", "mss.ts", ...guide],
      folder,
    );
    expect(await succeed(process.execPath, ["use.js"], folder)).toBe(
      "() () () 2 1 Nothing Just\ntrue pass\n",
    );
    expect(await lbs("verify", "./mss.ts", ...QUICK)).toContain("maxBy id · scanr (⊙) 0");
    await lbs("explore", "./steep.ts");
    expect(existsSync(join(folder, "steep.html"))).toBe(true);
  });

  test("prove says what it lacks, and works once that is installed", async () => {
    const { status, stderr } = await run(join(folder, "node_modules/.bin/lbs"), ["prove"], {
      cwd: folder,
    });
    const [, packages] = /npm install (.*)/.exec(stderr);
    expect(status).toBe(2);
    await succeed(
      "npm",
      ["install", "--prefer-offline", "--allow-git=root", ...packages.split(" ")],
      folder,
    );
    expect(await lbs("prove", "./compiler.ts")).toContain("2 theorems proved");
    expect(await lbs("prove", "scan-lemma")).toContain("1 theorem proved");
  }, 300_000);
});

describe("without the development dependencies", () => {
  const [prefix, clone] = [scratch(), scratch()];

  test("a global install from git", async () => {
    const flags = [
      "--global",
      "--install-links",
      "--allow-git=root",
      "--prefer-offline",
      "--prefix",
      prefix,
    ];
    await succeed("npm", ["install", ...flags, await routes["a git URL"]()], prefix);
    expect(await succeed(join(prefix, "bin/lbs"), ["solve", "(()"], prefix)).toBe("()\n");
  }, 300_000);

  test("the form that would leave a dead link is refused", async () => {
    const args = [
      "install",
      "--global",
      "--allow-git=root",
      "--prefix",
      join(prefix, "other"),
      await routes["a git URL"](),
    ];
    const { status, stderr } = await run("npm", [...args, "--loglevel=error"], { cwd: prefix });
    expect([status, stderr]).toEqual([1, expect.stringContaining("Add --install-links")]);
  });

  test("npm ci --omit=dev, in a clone", async () => {
    await succeed("git", ["clone", "--quiet", ".", clone], ".");
    await succeed("npm", ["ci", "--omit=dev", "--prefer-offline"], clone);
    expect(await succeed(process.execPath, ["dist/tools/cli/main.js", "solve", "(()"], clone)).toBe(
      "()\n",
    );
    expect(existsSync(join(clone, "node_modules/typescript"))).toBe(false);
  }, 300_000);
});
