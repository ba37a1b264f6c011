/** The commands load the same modules, and blame the same line when one fails. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lbs, QUICK } from "../../support/cli.ts";
import { projects } from "../../support/projects.ts";
import { stack } from "../../support/solutions.ts";

const project = projects();

/** Both commands, on the first of these files. */
function runBoth(files) {
  const cwd = project(files);
  const [entry] = Object.keys(files);
  return Promise.all([
    lbs(["verify", entry, "--json", ...QUICK], { cwd }),
    lbs(["prove", entry, "--json"], { cwd }),
  ]);
}

/** An expression for the law that `f` doubles a number. */
const doubles = (id, f) =>
  `kit.law({ id: "${id}", section: "", why: "", checks: [kit.forAll(kit.integers, { claim: "", left: (n) => ${f}(n), right: (n) => n + n })] })`;

/** A module with these opening lines, and a law for each of these functions. */
const moduleOf = (opening, ...functions) => `import * as kit from "lbs-pearl/kit";
${opening}
export const laws = [${functions.map((f) => doubles(f, f))}];`;

/** Every law must hold. The result has each theorem's problem, or else its status. */
async function verdicts(files) {
  const [verified, proved] = await runBoth(files);
  expect([verified.stderr, verified.status, proved.stderr]).toEqual(["", 0, ""]);
  const { theorems } = JSON.parse(proved.stdout);
  expect(theorems).toHaveLength(JSON.parse(verified.stdout).laws.length);
  return Object.fromEntries(theorems.map(({ id, status, problem }) => [id, problem ?? status]));
}

async function expectProved(files) {
  const found = await verdicts(files);
  expect(found).toEqual(Object.fromEntries(Object.keys(found).map((id) => [id, "proved"])));
}

const ESM = "export const f = (n) => 2 * n;";
const CJS = "const f = (n) => 2 * n;\nmodule.exports = { f };";

describe("what is verified is proved", () => {
  test("with a second file of each kind", async () => {
    const second = {
      "a.mjs": ESM,
      "b.js": ESM,
      "c.mts": ESM,
      "d.tsx": ESM,
      "e.cjs": CJS,
      "g.js": "exports.f = function (n) { return 2 * n; };",
      "h.cts": "const f = (n: number): number => 2 * n;\nexport = { f };",
      "i.cjs": `#!/usr/bin/env node\r\nvar mode = 010;\r\n${CJS}\r\nreturn;`,
      "j.cjs": `Object.freeze(exports);\nmodule.exports = require("./e.cjs");`,
      "k.cjs": `module.exports = require("./required.ts");`,
      "typed/l.js": `\ufeff${ESM}`,
    };
    const names = Object.keys(second);
    const imports = names.map((name, i) => `import { f as f${i} } from "./${name}";`);
    await expectProved({
      "mine.ts": moduleOf(imports.join("\n"), ...names.map((_, i) => `f${i}`)),
      ...second,
      "required.ts": 'import e from "./e.cjs";\nexport const f = (n: number) => e.f(n);',
      "typed/package.json": '{ "type": "module" }',
    });
  });

  test("with each form of import", async () => {
    const opening = `
      import whole from "./c.cjs";
      import * as space from "./lib/index.ts";
      import { f as folder } from "./lib";
      import { f as renamed } from "./lib/index.js";
      import { f as subpath } from "#lib";
      import { f as alias } from "@/index";
      import data from "./data.json" with { type: "json" };
      import { two } from "./data.json";
      import { basename } from "node:path";
      import type { Never } from "./never-run.ts";
      import type { Absent } from "not-installed";
      const { f: dynamic } = await import("./lib/index.ts");
      const { f: required } = require("./c.cjs");
      const byJson = (n: number) => data.two * n + two - 2;
      const size = await Promise.resolve(basename(import.meta.url).length - 5);
      const byMeta = (n: number) => size * n;`;
    const functions = "whole.f space.f folder renamed subpath alias dynamic required byJson byMeta";
    await expectProved({
      "mine.ts": moduleOf(opening, ...functions.split(" ")),
      "c.cjs": "exports.f = (n) => 2 * n;",
      "lib/index.ts": ESM,
      "data.json": '{ "two": 2 }',
      "never-run.ts": "export type Never = never;\nthrow new Error();",
      "package.json": '{ "imports": { "#lib": "./lib/index.ts" } }',
      "tsconfig.json": '{ "extends": "./base.json", /* as tsc allows */ }',
      "base.json": '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
    });
  });

  test("with TypeScript that is more than types, a cycle, and a tsconfig.json that is broken", async () => {
    const opening = `
      import { f } from "./cycle.ts";
      enum Size { Two = 2 }
      namespace Shapes { export const side = () => 1; }
      class Box { constructor(readonly size: number) {} }
      const child = { toString() { return super.toString(); } };
      export const two: number = new Box(Size.Two).size;`;
    await expectProved({
      "mine.ts": moduleOf(opening, "f"),
      "cycle.ts": 'import { two } from "./mine.ts";\nexport const f = (n: number) => two * n;',
      "tsconfig.json": '{ "extends": "@tsconfig/absent" }',
    });
  });

  test("when the laws are in CommonJS, in a second .mjs file, or in an installed package", async () => {
    const law = (id) => `const f = (n) => 2 * n;\n${moduleOf("", "f").replace('"f"', `"${id}"`)}`;
    await expectProved({
      "mine.cjs": `const kit = require("lbs-pearl/kit");
        const f = (n) => 2 * n;
        module.exports = [${doubles("own", "f")}, ...require("./more.mjs").laws, ...require("course").laws];`,
      "more.mjs": law("more"),
      "node_modules/course/index.js": law("course"),
      "node_modules/course/package.json":
        '{ "type": "module", "main": "index.js", "peerDependencies": { "lbs-pearl": "*" } }',
    });
  });
});

describe("what the prover cannot rely on is refused by name", () => {
  test("a package's function, a loop, and a variable of a CommonJS file", async () => {
    const opening = `import { f as packaged } from "twice";
      import { looped, variable } from "./b.cjs";
      import { f as constant } from "./a.cjs";`;
    expect(
      await verdicts({
        "mine.ts": moduleOf(opening, "packaged", "looped", "variable", "constant"),
        "node_modules/twice/index.js": "exports.f = (n) => 2 * n;",
        "node_modules/twice/package.json": "{}",
        "a.cjs": "const factor = 2;\nexports.f = (n) => factor * n;",
        "b.cjs": `let factor = 2;
          exports.looped = (n) => { for (;;) return 2 * n; };
          exports.variable = (n) => factor * n;`,
      }),
    ).toEqual({
      packaged: expect.stringMatching(/^mine\.ts:5: `packaged\(n\)`.*comes from a package/),
      looped: expect.stringMatching(/^b\.cjs:2: .*a loop/),
      variable: expect.stringMatching(/^b\.cjs:3: .*factor is not a constant/),
      constant: "proved",
    });
  });

  test("a constant that a CommonJS file may change", async () => {
    const opening = `import state from "./state.cjs";
      import "./spoil.cjs";
      const f = (n) => state.factor * n;`;
    expect(
      await verdicts({
        "mine.ts": moduleOf(opening, "f"),
        "state.cjs": "exports.factor = 2;",
        "spoil.cjs": 'const state = require("./state.cjs");\nexports.spoil = () => state.factor++;',
      }),
    ).toEqual({ f: expect.stringContaining("`state.factor` at spoil.cjs:2 may change it") });
  });
});

describe("each command judges the code that the user wrote", () => {
  const KIT = 'import { equation, forAll, integers, law, named, variable } from "lbs-pearl/kit";';
  const STALE = {
    "twice.ts": "export const twice = (n: number): number => n + n + 1;",
    "twice.js": "export const twice = (n) => n + n;",
  };
  const DOUBLES = `${KIT}
    import { twice } from "./twice.js";
    const n = variable("n", integers);
    const times = named("(*)", (a: number, b: number) => a * b);
    export const goal = equation(named("twice", twice)(n), times(2, n));
    export const doubles = law({ id: "doubles", section: "", why: "", checks: [forAll(goal)] });`;

  test("a law that is true only of a stale build", async () => {
    const cwd = project({ "law.ts": DOUBLES, ...STALE, "answer.ts": "" });
    const commands = [
      "verify law.ts",
      "prove law.ts",
      "explain law.ts doubles",
      "explore law.ts",
      "mark law.ts answer.ts",
    ];
    const [verified, proved, explained, , marked] = await Promise.all(
      commands.map((command) => lbs(command.split(" "), { cwd })),
    );
    expect([verified.status, proved.status, marked.status]).toEqual([1, 1, 2]);
    expect(marked.stderr).toContain("doubles");
    expect(explained.stdout).toContain("n + n + 1");
    expect(readFileSync(join(cwd, "law.html"), "utf8")).toContain('"status":"broken"');
  });

  test("in-source tests, a main block, decorators, and an export named then", async () => {
    const opening = `import { then as f } from "#/a";
      const { url } = import.meta;
      if (import.meta.vitest) console.log(url);
      if (import.meta.main) console.log(f(1));
      const seen = () => {};
      class Box { @seen size = 1; }
      export const then = () => new Box();`;
    await expectProved({
      "mine.ts": moduleOf(opening, "f"),
      "lib/a.ts": "export const then = (n: number) => 2 * n;",
      "package.json": { imports: { "#/*": "./lib/*.js" } },
      "tsconfig.json": { compilerOptions: { experimentalDecorators: true } },
    });
  });

  test("default imports in a file that was required", async () => {
    const opening = `import path from "node:path";
      import fc from "fast-check";
      const two = path.posix.sep.length + fc.sample(fc.constant(1), 1)[0];
      const f = (n: number) => two * n;`;
    await expectProved({
      "mine.cjs": 'module.exports = require("./a.ts");',
      "a.ts": moduleOf(opening, "f"),
    });
  });

  test("what a module or its package prints, at any time, is no part of the result", async () => {
    const opening = `import { f } from "noisy";
      console.table(["loading"]);
      process.once("beforeExit", () => console.log("late"));`;
    const cwd = project({
      "mine.ts": moduleOf(opening, "f"),
      "node_modules/noisy/index.js": 'exports.f = (n) => (console.debug("running"), 2 * n);',
    });
    const { stdout, stderr } = await lbs(["verify", "mine.ts", "--json", ...QUICK], { cwd });
    expect(JSON.parse(stdout).ok).toBe(true);
    expect(stderr).toMatch(/loading.*running.*late/s);
  });

  const SOLVE = `${stack()}\nexport { solve };`;
  const PROGRAM = `for (const s of require("fs").readFileSync(0, "utf8").split(/\\r?\\n/).slice(0, -1))
    console.log(solve(s).length);`;

  const PASS = { verdict: "pass" };

  test.for([
    [
      "a stale build",
      {
        "mine.ts": 'export { solve } from "./a.js";',
        "a.ts": "export const solve = (s) => s;",
        "a.js": SOLVE,
      },
      { verdict: "wrong" },
    ],
    [
      "paths, import.meta and then",
      {
        "mine.ts": `import { solve } from "@/a"; const { url } = import.meta;
          if (import.meta.main || import.meta.vitest) throw url;
          export const then = (a, b) => a; export default (s: string) => solve(s);`,
        "lib/a.ts": SOLVE,
        "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./lib/*"] } } },
      },
      PASS,
    ],
    [
      "a program's main block",
      { "mine.ts": `${stack()}\nif (import.meta.main && require.main === module) ${PROGRAM}` },
      PASS,
      ["--convention", "lines"],
    ],
    [
      "a misspelt import",
      {
        "mine.ts": '\nimport { solv } from "./a.ts";\nexport default (s) => solv(s);',
        "a.ts": SOLVE,
      },
      { message: expect.stringMatching(/"solv". Did you mean solve\?.*mine.ts:2/) },
    ],
  ])("lbs check, on %s", async ([, files, result, flags = []]) => {
    const args = ["check", "mine.ts", "--json", "--no-growth", "--max-length", "100", ...flags];
    const { stdout } = await lbs(args, { cwd: project(files) });
    expect(JSON.parse(stdout)).toMatchObject(result);
  });
});

const TYPES = "interface Unused {\n  a: 1;\n}\n\n";

test.each([
  ["mine.ts, line 5: boom", { "mine.ts": `${TYPES}throw new Error("boom");\nimport "node:fs";` }],
  ["mine.ts, line 5: Unexpected token", { "mine.ts": `${TYPES}const = 1;` }],
  [
    "mine.ts, line 5: Cannot find module './absent.ts'",
    { "mine.ts": `${TYPES}import "./absent.ts";` },
  ],
  [
    "mine.ts, line 6: late",
    { "mine.ts": `${TYPES}await 0;\nthrow new Error("late");`.replaceAll("\n", "\r\n") },
  ],
  [
    "mine.ts, line 6: ",
    { "mine.ts": `import { calculation } from "lbs-pearl/kit";\n${TYPES}calculation({});` },
  ],
  ["mine.ts, line 5: ", { "mine.ts": `${TYPES}import "./bad.json";`, "bad.json": "{" }],
  [
    "mine.ts, line 1: File '@tsconfig/absent' not found",
    { "mine.ts": 'import "@/a";', "tsconfig.json": '{ "extends": "@tsconfig/absent" }' },
  ],
  [
    "b.cjs, line 2: absent is not defined",
    { "mine.ts": 'import "./b.cjs";', "b.cjs": "\nabsent();" },
  ],
  [
    "b.mjs, line 3: Unexpected token",
    { "mine.ts": 'import "./b.mjs";', "b.mjs": "\n\nexport const a = ;" },
  ],
  [
    "b.ts, line 7: Cannot find module 'absent'",
    {
      "mine.cjs": 'require("./b.ts");',
      "b.ts": `/** A\n * b. */\n${TYPES}export * from "absent";`,
    },
  ],
  [
    'mine.ts, line 1: lbs-pearl/kit has no export called "naturls". Did you mean naturals?',
    { "mine.ts": 'import { naturls, variable } from "lbs-pearl/kit";\nvariable("n", naturls);' },
  ],
  ["mine.ts: 7", { "mine.ts": "throw 7;" }],
])("both say: cannot load %s", async (message, files) => {
  const [verified, proved] = await runBoth(files);
  expect(verified.stderr.trim().split("\n")).toEqual([
    expect.stringContaining(`lbs: cannot load ${message}`),
  ]);
  expect([verified.status, proved.status, proved.stderr]).toEqual([2, 2, verified.stderr]);
});
