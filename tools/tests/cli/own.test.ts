/** A user's own derivation, in brief. slow/cli/own.test.ts has the rest. */

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lbs, lbsHere, QUICK, scratch } from "../support/cli.ts";
import { OVERFLOWING, SLOW, slipIn } from "../support/modules.ts";

const cwd = scratch();

function verify(source, ...flags) {
  writeFileSync(join(cwd, "mine.ts"), source);
  return lbsHere(["verify", "mine.ts", ...flags], { cwd });
}

test("a module is verified", async () => {
  const { status, stdout } = await lbsHere(["verify", "docs/steep.ts", ...QUICK, "--json"]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout).laws).toContainEqual(
    expect.objectContaining({ id: "tupling", status: "holds" }),
  );
});

test("assertHolds passes what holds, and throws the same text at a later law that does not", async () => {
  const { assertHolds } = await import("lbs-pearl/test");
  const { forAll, integers, law } = await import("lbs-pearl/kit");
  const checks = [forAll(integers, { claim: "abs n = n", left: Math.abs, right: (n) => n })];
  const { mapFusion } = await import("lbs-pearl/laws");
  assertHolds(mapFusion);
  expect(() => assertHolds([mapFusion, law({ id: "abs", section: "1", why: "", checks })])).toThrow(
    "Broken: abs (§1)\n  claim     abs n = n (in words)\n  input     -1\n  left      1\n  right     -1",
  );
});

test.each([[[]], [["--verbose"]]])("verify %j counts the cases that overflowed", async (flags) => {
  const { tooLarge } = JSON.parse((await verify(OVERFLOWING, "--json")).stdout).laws[0].checks[0];
  expect(tooLarge).toBeGreaterThan(1);
  expect((await verify(OVERFLOWING, ...flags)).stdout).toContain(
    `${tooLarge} cases left out, because a number passed 2⁵³`,
  );
});

test("verify says how far a slow law got", async () => {
  expect((await verify(SLOW)).stdout).toMatch(
    /random to (\d+)\n +stopped at size \1, because larger cases were too slow/,
  );
});

test.each([
  ["by: [hypothesis]", "xs = x : xs", "3"],
  ["by: [revcatClauses], to: revcat(nil", "xs = []", "2"],
])("a slip at %s is given its line, its case and its number", async (text, heading, number) => {
  const { source, line } = slipIn(text);
  const { status, stdout, stderr } = await verify(source, ...QUICK);
  expect([status, stderr]).toEqual([1, ""]);
  expect(stdout).toContain(`case      ${heading}\n  step      ${number}, { append-assoc }\n`);
  expect(stdout).toContain(`law       mine.ts, line ${line}\n`);
  expect(stdout).toMatch(/\{ append-assoc \}\n +✗ [\d,]+ cases/);
});

test("a failed claim is shown with its premise", async () => {
  const { stdout } = await verify(`
    import { differs, equation, forAll, law, naturals, variable } from "lbs-pearl/kit";
    const n = variable("n", naturals);
    export const one = law({ id: "one", section: "", why: "", checks: [forAll(equation(n, 1, differs(n, 0)))] });`);
  expect(stdout).toContain("  claim     n = 1\n  if        n ≠ 0\n  input     2\n");
});

test("explain presents an induction as one", async () => {
  const { stdout } = await lbsHere(["explain", "docs/fast-reverse.ts", "fast-reverse"]);
  expect(stdout).toContain(`    reverse xs ++ ys = revcat xs ys
  by induction on xs

  case xs = []
    reverse [] ++ ys
`);
  expect(stdout).toContain(`  case xs = x : xs
  hypothesis: reverse xs ++ ys = revcat xs ys
    reverse (x : xs) ++ ys
`);
});

const IMPORTING = `import { equation, forAll, law, named, naturals } from "lbs-pearl/kit";
  import { double } from "./lib.js";
  const checks = [forAll(naturals, equation(named("twice", double), named("id", (n) => n)))];
  export const same = law({ id: "same", section: "", why: "", code: CODE, checks });`;

test("a function's file is found by identity, and a path that names no file is said to", async () => {
  writeFileSync(join(cwd, "lib.ts"), "export const double = (n) => (n > 0 ? n.no.such : 0);");
  expect((await verify(IMPORTING.replace("CODE", "[]"), "--quiet")).stdout).toMatch(
    /thrown +at lib\.ts:1\n.*suspects +double \(lib\.ts:1\)\n/s,
  );
  expect((await verify(IMPORTING.replace("CODE", '["gone.ts"]'))).stderr).toMatch(
    /the code of same is said to be in gone\.ts, but there is no such file/,
  );
});

test("with no native resolver, as after --omit=optional, an import still finds the source", async () => {
  writeFileSync(join(cwd, "lib.ts"), "export const double = (n) => 2 * n;");
  writeFileSync(join(cwd, "lib.js"), "export const double = (n) => n;");
  writeFileSync(join(cwd, "mine.ts"), IMPORTING.replace("CODE", "[]"));
  const env = { ...process.env, NAPI_RS_NATIVE_LIBRARY_PATH: join(cwd, "none.node") };
  const { status, stdout } = await lbs(["verify", "mine.ts", "--quiet"], { cwd, env });
  expect([status, stdout]).toEqual([1, expect.stringMatching(/input +1\n +left +2/)]);
});

const WITH_HELPERS = `import { equation, forAll, integers, law, listOf, named } from "lbs-pearl/kit";
const add = (m: number, n: number) => m + n;
function larger(m: number, n: number) {
  return m < n ? m : n;
}
const total = (ns: readonly number[]) => ns.reduce(add, 0);
const spread = (ns: readonly number[]) => add(ns.reduce((m, n) => larger(m, Math.abs(n)), 0), 0);
const holds = (id, f, g) => law({ id, checks: [forAll(listOf(integers), equation(named("f", f), named("g", g)))] });
export const sum = holds("sum", total, (ns) => total(ns.toReversed()));
export const most = holds("most", spread, (ns) => Math.max(0, ...ns.map(Math.abs)));
export const two = holds("two", (ns) => larger(ns.length, 0), (ns) => ns.length);`;

test("a helper that no law names is the first suspect, and one that passes elsewhere is the last", async () => {
  const { laws, firstBroken } = JSON.parse((await verify(WITH_HELPERS, "--json")).stdout);
  const { suspects } = laws.find(({ id }) => id === firstBroken);
  expect(suspects[0]).toEqual({ name: "larger", file: "mine.ts", line: 3 });
  expect(suspects.at(-1)).toEqual({ name: "add", file: "mine.ts", line: 2 });
  expect(suspects.map(({ name }) => name)).not.toContain("total");
});

test("a wrong hint has no suspects", async () => {
  const { laws, firstBroken } = JSON.parse(
    (await verify(slipIn("by: [hypothesis]").source, ...QUICK, "--json")).stdout,
  );
  expect(laws.find(({ id }) => id === firstBroken).suspects).toEqual([]);
});

test("verify says in plain words which facts of a module are only tested", async () => {
  const { stdout } = await verify(`
    import { calculation, equation, forAll, integers, law, named, variables } from "lbs-pearl/kit";
    const { m, n } = variables({ m: integers, n: integers });
    const [abs, natural] = [named("abs", (k) => Math.abs(k)), named("natural", (k) => k >= 0)];
    const same = law({ id: "same", checks: [forAll(equation(abs(m), m, natural(m)))] });
    export const twice = calculation({ id: "twice", from: abs(abs(n)), steps: [{ by: [same], to: abs(n) }] });`);
  expect(stdout.replace(/\s+/g, " ")).toMatch(
    /only tested, as the hints do not show it: the side condition of \{ same \}/,
  );
  expect(stdout).not.toContain("decided");
});

test("a term that cannot be rewritten inside is a mistake in the module, and no crash", async () => {
  const result = await verify(`
    import { calculation, combine, compose, equation, forAll, id, integers, law, listOf, named } from "lbs-pearl/kit";
    import { map } from "lbs-pearl/laws";
    const same = named("same", (n) => n);
    const each = (f) => combine(map(f).form, (ns) => ns.map((n) => f(n)));
    const isId = law({ id: "is-id", checks: [forAll(integers, equation(same, id))] });
    export const chain = calculation({
      id: "chain", over: listOf(integers), from: each(same), steps: [{ by: [isId], to: each(id) }],
    });`);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("the origin of map") });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});
