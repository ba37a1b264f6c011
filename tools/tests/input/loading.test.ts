/** The loader that every command shares. slow/cli/loading.test.ts tries it through the commands. */

import { realpathSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { loadModule, ours } from "../../input/load.ts";
import { projects } from "../support/projects.ts";

const project = projects();

/** The exports of the first of these files. */
function load(files, host = {}) {
  const [[name, text]] = Object.entries(files);
  return loadModule(join(project(files), name), text, { ours, ...host });
}

const FROM = (specifier) => `export { found } from "${specifier}";`;
const [RIGHT, WRONG] = [true, false].map((found) => `export const found = ${found};`);
const TYPED = {
  "node_modules/typed/package.json": { main: "main.js", types: "types.d.ts" },
  "node_modules/typed/main.js": "exports.found = true;",
  "node_modules/typed/types.d.ts": "export type nums = number[];",
};
const options = (compilerOptions, more = {}) => ({ compilerOptions, ...more });

describe("an import finds the file that TypeScript or Node means", () => {
  test.each([
    ["mine.ts", "./a.js", "a.ts", "a.js"],
    ["mine.ts", "./a.js", "a.tsx", "a.js"],
    ["mine.tsx", "./a.jsx", "a.tsx", "a.jsx"],
    ["mine.mts", "./a.mjs", "a.mts", "a.mjs"],
    ["mine.cts", "./a.cjs", "a.cts", "a.cjs"],
    ["mine.ts", "./a", "a.ts", "a.js"],
    ["mine.ts", "./a", "a/index.ts", "a/index.js"],
    ["mine.ts", "./a.b", "a.b.ts", "a.b.js"],
    ["mine.ts", "./a.js", "a.js", "a.d.ts"],
    ["mine.ts", "./a.js?v=2", "a.ts", "a.js"],
    ["mine.ts", "./é%20a.js", "é a.ts", "é a.js"],
    ["mine.ts", "./c#/100%.js", "c#/100%.ts", "c#/100%.js"],
    ["mine.ts", "p/a.js", "node_modules/p/a.js", "node_modules/p/a.ts"],
    ["mine.ts", "p.js", "node_modules/p.js/index.js", "node_modules/p.js/index.ts"],
    ["mine.js", "./a.js", "a.js", "a.ts"],
    ["mine.js", "./a", "a.js", "a.ts"],
    ["mine.mjs", "./a.js", "a.ts", "a.mjs"],
  ])("in %s, %s is %s and not %s", async (entry, specifier, right, wrong) => {
    const files = { [entry]: FROM(specifier), [right]: RIGHT, [wrong]: WRONG };
    expect(await load(files)).toMatchObject({ found: true });
  });

  const stale = { "lib/a.ts": RIGHT, "lib/a.js": WRONG };
  const alias = { paths: { "@/*": ["./lib/*"] } };

  test.each([
    ["require", 'export const { found } = require("../lib/a.js");', {}],
    ["import()", 'export const { found } = await import("../lib/a.js");', {}],
    [
      "a URL",
      'export const { found } = await import(new URL("../lib/a.js", import.meta.url));',
      {},
    ],
    ["#lib/*", FROM("#lib/a"), { "package.json": { imports: { "#lib/*": "./lib/*.js" } } }],
    ["#/*", FROM("#/a.js"), { "package.json": { imports: { "#/*": "./lib/*" } } }],
    [
      "a condition",
      FROM("#a"),
      { "package.json": { imports: { "#a": { require: "./no.js", import: "./lib/a.js" } } } },
    ],
    ["its own name", FROM("me"), { "package.json": { name: "me", exports: "./lib/a.js" } }],
    ["paths", FROM("@/a.js"), { "tsconfig.json": options(alias) }],
    [
      "paths, if not included",
      FROM("@/a"),
      { "tsconfig.json": options(alias, { include: ["lib"] }) },
    ],
    ["baseUrl", FROM("a.js"), { "tsconfig.json": options({ baseUrl: "lib" }) }],
    [
      "references, as in Vite's template",
      FROM("@/a"),
      {
        "tsconfig.json": {
          files: [],
          references: [{ path: "./node.json" }, { path: "./app.json" }],
        },
        "node.json": options({ paths: { "@/*": ["./other/*"] } }, { include: ["vite.config.ts"] }),
        "app.json": `\ufeff// comment\r\n${JSON.stringify(options(alias, { include: ["src"] }))}`,
        "other/a.ts": WRONG,
      },
    ],
    ...[{ "dist/a.js": WRONG }, {}].map((built) => [
      "outDir",
      FROM("#a"),
      {
        "package.json": { imports: { "#a": "./dist/a.js" } },
        "tsconfig.json": options({ outDir: "dist", rootDir: "src" }),
        "src/a.ts": RIGHT,
        "a.ts": WRONG,
        ...built,
      },
    ]),
    ...Object.entries({
      "outDir, with no rootDir": { "tsconfig.json": options({ outDir: "dist" }), "b.ts": RIGHT },
      "outDir, in one of the references": {
        "tsconfig.json": { files: [], references: [{ path: "./app.json" }] },
        "app.json": options({ outDir: "dist", rootDir: "lib" }),
        "lib/b.ts": RIGHT,
      },
      "outDir, beside an extends that is missing": {
        "tsconfig.json": options({ outDir: "dist" }, { extends: "@tsconfig/absent" }),
        "b.ts": RIGHT,
      },
    }).map(([name, files]) => [
      name,
      FROM("#b"),
      { "package.json": { imports: { "#b": "./dist/b.js" } }, "dist/b.js": WRONG, ...files },
    ]),
    [
      "outDir, unless nothing is built into that file",
      FROM("#a"),
      {
        "package.json": { imports: { "#a": "./dist/a.js" } },
        "tsconfig.json": options({ outDir: "dist" }),
        "dist/a.js": RIGHT,
      },
    ],
  ])("the source is taken through %s", async (_, text, more) => {
    expect(await load({ "src/mine.ts": text, ...stale, ...more })).toMatchObject({ found: true });
  });
});

describe("a module runs as it would elsewhere", () => {
  test("import.meta is an object, and the module is not the main one", async () => {
    const text = `const { url } = import.meta, meta = import.meta;
      export const all = { ...meta, url, vitest: import.meta.vitest, other: meta.resolve("./a.js") };
      export const isMain = require.main === module;`;
    const folder = realpathSync(project({ "mine.ts": text, "a.ts": "" }));
    const [filename, other] = [join(folder, "mine.ts"), join(folder, "a.ts")];
    expect(await loadModule(filename, text, { ours })).toMatchObject({
      isMain: false,
      all: {
        ...{ filename, dirname: folder, main: false, vitest: undefined },
        ...{ url: pathToFileURL(filename).href, other: pathToFileURL(other).href },
      },
    });
  });

  const DEFAULTS = {
    "a.ts": `import path from "node:path"; import cjs from "cjs"; import esm from "esm";
      import json from "./b.json"; import own from "./c.ts"; import { lazy } from "cjs";
      export const all = [path.posix.sep, cjs(), lazy, esm, json, own];`,
    "node_modules/cjs/index.js": 'module.exports = Object.assign(() => 1, { ["la" + "zy"]: 2 });',
    "node_modules/esm/package.json": { type: "module", exports: { import: "./i.js" } },
    "node_modules/esm/i.js": "export default 3;",
    "b.json": [4],
    "c.ts": "export default 5;",
  };
  test.each(['module.exports = require("./a.ts");', 'export * from "./a.ts";'])(
    "default imports, below %s",
    async (text) => {
      const { all } = await load({ "mine.js": text, ...DEFAULTS });
      expect(all).toEqual(["/", 1, 2, 3, [4], 5]);
    },
  );

  test.each([
    ["awaits", "i.mjs", "export const found = await true;"],
    ["is in TypeScript", "i.ts", "export const found: boolean = true;"],
  ])("a package that %s", async (_, main, text) => {
    const files = { "node_modules/p/package.json": { main }, [`node_modules/p/${main}`]: text };
    expect(await load({ "mine.ts": FROM("p"), ...files })).toMatchObject({ found: true });
  });

  test("an export named then is not called", async () => {
    const task = await load({
      "mine.ts": `import { then as a } from "./a.ts"; import * as b from "./b.cjs"; import { then as p } from "p";
        export const then = () => [a(), b.then(), p()];`,
      "a.ts": "export const then = () => 1;",
      "b.cjs": "exports.then = () => 2;",
      "node_modules/p/index.js": "export const then = () => 3;",
    });
    expect(task.then_()).toEqual([1, 2, 3]);
    const answer = { "mine.ts": 'import { then } from "./task.ts"; export const all = then();' };
    expect(await load(answer, { provided: () => task })).toMatchObject({ all: [1, 2, 3] });
  });

  const SLOW = "await new Promise((done) => setTimeout(done, 5));";

  test("two import() calls at once both wait for one run of the file", async () => {
    const { all } = await load({
      "mine.ts": `export const all = await Promise.all(
        ["./a.ts", "./a.js", "./b.ts"].map(async (name) => (await import(name)).found));`,
      "a.ts": `${SLOW} export const found = Symbol();`,
      "b.ts": 'import * as a from "./a.ts"; export const { found } = a;',
    });
    expect([typeof all[0], new Set(all).size]).toEqual(["symbol", 1]);
  });

  test("each import() of a file that throws fails", async () => {
    const { all } = await load({
      "mine.ts": `const attempt = () => import("./a.ts").catch(String);
        export const all = [...await Promise.all([attempt(), attempt()]), await attempt()];`,
      "a.ts": `${SLOW} throw "boom";`,
    });
    expect(all).toEqual(["boom", "boom", "boom"]);
  });

  test("a cycle that is entered from both ends at once", async () => {
    const side = (me, other) => `import "./slow-${me}.ts"; import { ${other} } from "./${other}.ts";
      export function ${me}(n) { return n ? ${other}(n - 1) : "${me}"; }`;
    const { found } = await load({
      "mine.ts": `const [{ a }] = await Promise.all([import("./a.ts"), import("./b.ts")]);
        export const found = a(3);`,
      ...{ "a.ts": side("a", "b"), "b.ts": side("b", "a"), "slow-a.ts": SLOW, "slow-b.ts": SLOW },
    });
    expect(found).toBe("b");
  });

  test("its own names, and text that looks like the loader's, are left alone", async () => {
    const text = 'await jitiImport("x") import.meta.url __esModule';
    const { found } = await load({
      "mine.cjs": 'module.exports = require("./a.ts");',
      "a.ts": `import { createRequire } from "node:module";
        const require = createRequire(import.meta.url), console = '${text}';
        export const found = [console, require("node:path").posix.sep];`,
    });
    expect(found).toEqual([text, "/"]);
  });

  const DECORATED = `import { log, calls, Shape } from "./log.ts";
    const doubled = (_, __, d) => { const f = d.value; d.value = (n) => 2 * f(n); };
    const negated = (owner, key) => {
      let value;
      Object.defineProperty(owner, key, { get: () => -value, set: (v) => { value = v; } });
    };
    @log export class A {
      @log @negated field = 1;
      @log static other = 2;
      constructor(@log readonly shape?: Shape) {}
      @doubled @log next(@log n: number) { return n + 1; }
      @log get place() { return /mine.ts:(\\d+)/.exec(new Error().stack)[1]; }
    }
    export const all = [new A().field, A.other, new A().next(1), new A().place, calls.sort().join()];`;

  test.each([
    [{ target: "ES2022" }, 1],
    [{ target: "ES2020" }, -1],
    [{ useDefineForClassFields: false }, -1],
  ])("legacy decorators under %j", async (more, field) => {
    const { all } = await load({
      "mine.ts": DECORATED,
      "log.ts": `export interface Shape {}
        export const calls = [], log = (_, key = "A", i) => void calls.push(i === 0 ? key + i : key);`,
      "tsconfig.json": options({ experimentalDecorators: true, ...more }),
    });
    expect(all).toEqual([field, 2, 4, "12", "A,A0,field,next,next0,other,place"]);
  });

  test.each([
    ["ES2020", [2, 4, 5, 6]],
    ["ES2022", [2, Number.NaN, Number.NaN, 6]],
  ])(
    "under %s, a field reads a parameter property as it does from tsc",
    async (target, expected) => {
      const { all } = await load({
        "mine.ts": `class Base { constructor(readonly other = 0) {} }
        class A extends Base {
          #twice = 2 * this.n;
          constructor(readonly n: number) { super(); }
          next = this.#twice + 1;
          line = Number(/mine.ts:(\\d+)/.exec(new Error().stack)[1]);
          get all() { return [this.n, this.#twice, this.next, this.line]; }
        }
        export const { all } = new A(2);`,
        "tsconfig.json": options({ target }),
      });
      expect(all).toEqual(expected);
    },
  );

  test("under ES2020, a field beside a parameter property is only assigned", async () => {
    const { all } = await load({
      "mine.ts": `class Base { kept = 1; raised = 2; }
        class A extends Base {
          kept!: number;
          raised = this.raised + this.n;
          last = this.kept;
          constructor(readonly n: number) { super(); }
        }
        export const all = Object.entries(new A(3)).join(" ");`,
      "tsconfig.json": options({ target: "ES2020" }),
    });
    expect(all).toBe("kept,1 raised,5 n,3 last,1");
  });

  test("an import that may be of a type, or that is tested first, need not exist", async () => {
    const { found } = await load({
      "mine.ts": `import { Shape, type size, Passed, unused, maybe } from "./a.ts";
        export { Shape as Form, type size as length } from "./a.ts";
        export type { size as width } from "./a.ts";
        export { Passed };
        import Whole from "./a.ts"; export default Whole;
        class Square implements Shape { side?: size; }
        export const found: Shape = typeof maybe === "function" ? maybe() : true;`,
      "a.ts":
        "export interface Shape {} export type size = 1; export type Passed = 1; export default Shape;",
    });
    expect(found).toBe(true);
  });

  const BOTH = 'export { nums, found } from "./a.ts";';
  const NUMS = "export type nums = number[];";

  test.each([
    ["an alias", BOTH, NUMS],
    ["an interface", BOTH, "export interface nums {}"],
    ["a declared constant", BOTH, "export declare const other: 1, nums: 2;"],
    ["a declared function", BOTH, "export declare function nums(): void;"],
    ["a type in a list of exports", BOTH, "type Own = 1; export { Own as nums };"],
    ["imported first", 'import { nums, found } from "./a.ts"; export { nums, found };', NUMS],
    [
      "a default",
      'export { default as nums, found } from "./a.ts";',
      "export default interface nums {}",
    ],
    ["passed along a chain", BOTH, 'export { nums } from "./b.ts";'],
    ["passed on as a type", BOTH, 'export type { nums } from "./b.ts";'],
    ["behind export * in a circle", BOTH, 'export * from "./c.ts";'],
    ["behind export type *", BOTH, 'export type * from "./types.js";'],
    ["in a declaration file", 'export { nums, found } from "./built.js";', ""],
    ["in a comment", 'export { nums, found } from "./commented.js";', ""],
    ["in a package", 'export { nums, found } from "typed";', ""],
    ["in a package whose types are not known", 'export { nums, found } from "untyped";', ""],
    ["in the kit", `export { Domain } from "lbs-pearl/kit"; ${RIGHT}`, ""],
    ["in Node", `export { ParsedPath } from "node:path"; ${RIGHT}`, ""],
  ])("a type may be exported again: %s", async (_, text, declaration) => {
    const exports = await load({
      "mine.ts": text,
      "a.ts": `${declaration} ${RIGHT}`,
      "b.ts": NUMS,
      "c.ts": 'export * from "./a.ts"; export * from "./b.ts";',
      "types.d.ts": NUMS,
      "built.js": RIGHT,
      "built.d.ts": NUMS,
      "commented.js": `/** @typedef {{ all: number[] }} nums */ ${RIGHT}`,
      "node_modules/untyped/index.js": "exports.found = true;",
      ...TYPED,
    });
    expect(exports).toMatchObject({ found: true });
  });

  test.each([
    "using a = { [Symbol.dispose]() {} }; export const found = true;",
    "if (1) { var [found] = [true]; } export { found };",
    "const React = { createElement: (tag) => tag === 'b' }; export const found = <b />;",
  ])("%s", async (text) => {
    expect(await load({ "mine.tsx": text })).toMatchObject({ found: true });
  });

  test("every line stays where it was", async () => {
    const text = `/** A
       * b. */
      import {
        sep, // c
      } from "node:path";
      const here = () => Number(/mine.ts:(\\d+)/.exec(new Error().stack.split("\\n")[2])[1]);
      export const a = here();
      /* d
       */ import "node:os";
      enum E { A }
      export function b() { return here(); }
      // e
      export * from "node:url";
      export const c = [import.meta.url, sep, here()].at(-1);`;
    const { a, b, c } = await load({ "mine.ts": text });
    expect([a, b(), c]).toEqual([7, 11, 14]);
  });

  test("the global console is redirected only while the module loads", async () => {
    const { log } = console;
    const { during, own } = await load({
      "mine.ts": "export const during = globalThis.console.log, own = () => console.log;",
    });
    await load({ "mine.ts": "throw 1;" }).catch(() => {});
    expect([during === log, own() === during, console.log === log]).toEqual([false, true, true]);
  });
});

const TWICE = { "a.ts": "export const twice = 2, other = 0;" };
const NO_TWISE = './a.ts has no export called "twise". Did you mean twice?';

test.each([
  [
    `mine.ts, line 3: ${NO_TWISE}`,
    { "mine.ts": '\nimport {\n twise as t } from "./a.ts"; t;', ...TWICE },
  ],
  [`mine.ts, line 2: ${NO_TWISE}`, { "mine.ts": '1;\nexport { twise } from "./a.ts";', ...TWICE }],
  [
    `b.mjs, line 1: ${NO_TWISE}`,
    {
      "mine.cjs": 'require("./b.mjs");',
      "b.mjs": 'import { twise } from "./a.ts"; export { twise };',
      ...TWICE,
    },
  ],
  [
    `b.ts, line 1: ${NO_TWISE}`,
    {
      "a.ts": `import "./b.ts"; ${TWICE["a.ts"]}`,
      "b.ts": 'import { twise } from "./a.ts"; () => twise;',
    },
  ],
  [
    'line 1: ./a.ts has no export called "default"',
    { "mine.ts": 'import a from "./a.ts"; a;', ...TWICE },
  ],
  [
    './a.cjs has no export called "Twise". Did you mean Twice?',
    { "mine.ts": 'import { Twise } from "./a.cjs"; Twise as 1;', "a.cjs": "exports.Twice = 2;" },
  ],
  ...[
    ['export { Twice } from "./a.ts";', '"Twice". Did you mean twice?'],
    ['export { Shpae } from "./a.ts";', '"Shpae". Did you mean Shape?'],
    ['import { Shpae } from "./a.ts"; export { Shpae };', '"Shpae". Did you mean Shape?'],
    ['export { nmus } from "./b.ts";', '"nmus". Did you mean nums?'],
    ['export { Hidden } from "./a.ts";', '"Hidden"'],
    ['export { default as Whole } from "./b.ts";', '"default"'],
    ['import { nums } from "./a.ts"; export { nums }; nums.length;', '"nums"'],
    ['export { Nums } from "typed";', '"Nums". Did you mean nums?'],
    ['export { Twice } from "./c.js";', '"Twice". Did you mean twice?'],
    ['export { Domian } from "lbs-pearl/kit";', '"Domian". Did you mean Domain?'],
    ['export { Patern } from "ts-pattern";', '"Patern". Did you mean Pattern?'],
  ].map(([text, ending]) => [
    `has no export called ${ending}`,
    {
      "mine.ts": text,
      "a.ts": `export interface Shape {} export type nums = 1; type Hidden = 1;
        export default Hidden; ${TWICE["a.ts"]}`,
      "b.ts": 'export * from "./a.ts";',
      "c.js": TWICE["a.ts"],
      ...TYPED,
    },
  ]),
  ['called "jion". Did you mean join?', { "mine.js": 'import { jion } from "node:path"; jion();' }],
  [
    "a.ts, line 2: a file that is loaded by require cannot await",
    { "mine.cjs": 'require("./a.ts");', "a.ts": "export {};\nawait 1;" },
  ],
  [
    "mine.ts, line 2: standard decorators are not supported",
    { "mine.ts": "const d = (method, context) => () => 0;\nclass A { @d f() {} }" },
  ],
  [
    "mine.ts, line 2: standard decorators are not supported",
    { "mine.ts": "const d = (value, context) => context.name;\n@d class A {}" },
  ],
  ["mine.ts, line 1: import_meta.glob is not a function", { "mine.ts": 'import.meta.glob("*");' }],
  [
    'mine.ts, line 2: Unknown file extension ".css"',
    { "mine.ts": '1;\nimport "./a.css";', "a.css": "a {}" },
  ],
  [
    '"#b" is not defined',
    { "mine.ts": 'import "#b";', "package.json": { imports: { "#a": "./a.js" } } },
  ],
])("the message says: %s", async (message, files) => {
  await expect(load(files)).rejects.toThrow(message);
});
