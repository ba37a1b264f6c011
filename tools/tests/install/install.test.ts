/** Installs the package outside the checkout, both ways, and uses it. The git route takes HEAD. */

import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { environment, QUICK, run, scratch } from "../support/cli.ts";
import { examples, IMPORTS } from "../support/examples.ts";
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

const TSC = resolve("node_modules/.bin/tsc");

async function succeed(command, args, cwd, env = process.env) {
  const { status, stdout, stderr } = await run(command, args, { cwd, env });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const install = (cwd, ...args) =>
  succeed("npm", ["install", "--prefer-offline", "--no-audit", "--allow-git=root", ...args], cwd);

const packed = scratch();
const routes = { "a tarball": "", "a git URL": `git+${pathToFileURL(resolve("."))}` };
const npmSettings = {};

beforeAll(async () => {
  // Packing here would build dist/ again, under other suites. The git route tests that script.
  const copy = join(packed, "copy");
  const manifest = JSON.parse(readFileSync("package.json", "utf8"));
  // Other suites are making and deleting files elsewhere in the checkout, so take only what ships.
  const shipped = ["README.md", "LICENSE", ...manifest.files.map((path) => path.split("/")[0])];
  for (const name of new Set(shipped)) cpSync(name, join(copy, name), { recursive: true });
  writeFileSync(
    join(copy, "package.json"),
    JSON.stringify({ ...manifest, scripts: { ...manifest.scripts, prepare: undefined } }),
  );
  const output = await succeed("npm", ["pack", "--silent", "--pack-destination", packed], copy);
  routes["a tarball"] = join(packed, output.trim().split("\n").at(-1));
  for (const name of ["cache", "userconfig"])
    npmSettings[`NPM_CONFIG_${name.toUpperCase()}`] = (
      await succeed("npm", ["config", "get", name], ".")
    ).trim();
});

/** An environment with an empty home folder, whose name needs quoting. npm keeps its settings. */
function newHome(parent) {
  const home = join(parent, "my home");
  return environment({
    HOME: home,
    USERPROFILE: home,
    NPM_CONFIG_PREFER_OFFLINE: "true",
    ...npmSettings,
  });
}

const PROOF = ["prove", "scan-lemma"];

/** It must exit 2 with one line. The result is the command that this line gives. */
async function adviceOf(lbs, missing, cwd, env) {
  const { status, stderr } = await run(lbs, PROOF, { cwd, env });
  const [, needs, advice] = /^lbs: prove needs (.*)\. Run: (.*)\n$/.exec(stderr) ?? [];
  expect([status, needs], stderr).toEqual([2, missing]);
  return advice;
}

async function followAdvice(lbs, missing, cwd, env) {
  const advice = await adviceOf(lbs, missing, cwd, env);
  expect(await run(advice, [], { cwd, env, shell: true })).toMatchObject({ status: 0 });
  expect(await succeed(lbs, PROOF, cwd, env)).toContain("1 theorem proved");
}

describe.each(Object.keys(routes))("installed from %s", (route) => {
  const [folder, homes] = [scratch(), scratch()];
  const command = join(folder, "node_modules/.bin/lbs");
  const lbs = (...args) => succeed(command, args, folder, newHome(homes));

  beforeAll(async () => {
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    writeFileSync(
      join(folder, "mine.ts"),
      `${stack()} export default (s: string): number => solve(s).length;`,
    );
    cpSync("docs", folder, { recursive: true });
    await install(folder, routes[route]);
  });

  test("it brings no test or build tool", () => {
    const tools = ["vitest", "typescript", "tsx", "esbuild", "@biomejs", "z3-solver"];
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
    const flags = ["--strict", "--module", "nodenext", "--target", "es2023", "--declaration"];
    await succeed(TSC, [...flags, "use.ts"], folder);
    expect(await succeed(process.execPath, ["use.js"], folder)).toBe(
      "() () () 2 1 Nothing Just\ntrue pass\n",
    );
    expect(await lbs("verify", "./max-segment-sum.ts", ...QUICK)).toContain(
      "maxBy id · scanr (⊙) 0",
    );
    await lbs("explore", "./steep.ts");
    expect(existsSync(join(folder, "steep.html"))).toBe(true);
  });

  test("every example compiles with the settings of tsc --init, which turn declaration on", async () => {
    const project = join(folder, "examples");
    cpSync("docs", project, { recursive: true });
    cpSync("tools/tests/docs/types.ts", join(project, "types.ts"));
    for (const { name, code } of examples)
      writeFileSync(
        join(project, `${name}.example.ts`),
        IMPORTS + code.replace(/^const /gm, "export const "),
      );
    await succeed(TSC, ["--init"], project);
    await succeed(TSC, ["--declaration"], project);
    expect(existsSync(join(project, "homework/task.d.ts"))).toBe(true);
  });

  test("prove says what it lacks, and works once that is installed", async () => {
    await followAdvice(command, "typescript@6 and z3-solver@5", folder, newHome(homes));
    expect(await lbs("prove", "./compiler.ts")).toContain("2 theorems proved");
  });
});

// npm builds the package anew for each install from git, so that route has only the hardest case.
describe.each([
  ["a tarball", "typescript@5", "z3-solver@5", "typescript@6"],
  ["a tarball", "typescript@6", "z3-solver@4", "z3-solver@5"],
  ["a tarball", "typescript@6", "z3-solver@5", undefined],
  ["a tarball", "typescript@7", "z3-solver@5", "typescript@6"],
  ["a git URL", "typescript@7", "z3-solver@4", "typescript@6 and z3-solver@5"],
])("installed from %s beside %s and %s", (route, typescript, z3, missing) => {
  const [folder, homes] = [scratch(), scratch()];
  const command = join(folder, "node_modules/.bin/lbs");
  const ownTools = () => [
    realpathSync(join(folder, "node_modules/.bin/tsc")),
    ...["typescript", "z3-solver"].map((name) =>
      readFileSync(join(folder, "node_modules", name, "package.json"), "utf8"),
    ),
  ];

  test("prove works, and the project's own tools stay as they were", async () => {
    writeFileSync(join(folder, "package.json"), "{}");
    await install(folder, "--save-dev", typescript, z3);
    const before = ownTools();
    await install(folder, routes[route]);
    const env = newHome(homes);
    if (missing) await followAdvice(command, missing, folder, env);
    else expect(await succeed(command, PROOF, folder, env)).toContain("1 theorem proved");
    expect(ownTools()).toEqual(before);
  });
});

describe.concurrent("a Z3 that cannot start is no failed proof", () => {
  const folder = scratch();
  beforeAll(async () => {
    writeFileSync(join(folder, "package.json"), "{}");
    await install(folder, "typescript@6", routes["a tarball"]);
  });

  test.for([
    ["no memory", 'throw new Error("no memory\\n    at init")'],
    ["its thread ended", "process.exit(1)"],
    ["it hangs", "for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)"],
  ])("%s", async ([cause, body], { expect }) => {
    const cwd = join(folder, cause);
    const z3 = join(cwd, "node_modules/z3-solver");
    mkdirSync(z3, { recursive: true });
    writeFileSync(join(z3, "package.json"), '{ "version": "5.2.0" }');
    writeFileSync(join(z3, "index.js"), `exports.init = async () => { ${body} };`);
    const command = join(folder, "node_modules/.bin/lbs");
    const { status, stdout, stderr } = await run(command, ["prove", "--json"], {
      cwd,
      env: newHome(folder),
    });
    const error = `Z3 cannot start from ${realpathSync(join(z3, "index.js"))}: ${cause}`;
    expect([status, stderr, JSON.parse(stdout)]).toEqual([
      2,
      `lbs: ${error}\n`,
      { ok: false, error },
    ]);
  });
});

// These run while the Z3 that hangs is waited for.
describe.concurrent("without the development dependencies", () => {
  const [prefix, clone] = [scratch(), scratch()];

  test("a global install from git", async ({ expect }) => {
    const flags = [
      "--global",
      "--install-links",
      "--allow-git=root",
      "--prefer-offline",
      "--prefix",
      prefix,
    ];
    await succeed("npm", ["install", ...flags, routes["a git URL"]], prefix);
    expect(await succeed(join(prefix, "bin/lbs"), ["solve", "(()"], prefix)).toBe("()\n");
    const missing = "typescript@6 and z3-solver@5";
    await followAdvice(join(prefix, "bin/lbs"), missing, prefix, newHome(prefix));
  });

  test("the form that would leave a dead link is refused", async ({ expect }) => {
    const args = [
      "install",
      "--global",
      "--allow-git=root",
      "--prefix",
      join(prefix, "other"),
      routes["a git URL"],
    ];
    const { status, stderr } = await run("npm", [...args, "--loglevel=error"], { cwd: prefix });
    expect([status, stderr]).toEqual([1, expect.stringContaining("Add --install-links")]);
  });

  test("npm ci --omit=dev, in a clone", async ({ expect }) => {
    await succeed("git", ["clone", "--quiet", ".", clone], ".");
    await succeed("npm", ["ci", "--omit=dev", "--prefer-offline"], clone);
    expect(await succeed(process.execPath, ["dist/tools/cli/main.js", "solve", "(()"], clone)).toBe(
      "()\n",
    );
    expect(existsSync(join(clone, "node_modules/typescript"))).toBe(false);
  });
});
