import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { IS_WINDOWS, lbs, scratch } from "../../support/cli.ts";

const cwd = scratch();
const guide = readFileSync("docs/your-own-derivation.md", "utf8");
const [law, , calculation] = [...guide.matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => code);
const mine = law.replace("{ compose", "{ calculation, compose") + calculation;

function run(command, name, source, ...rest) {
  writeFileSync(join(cwd, name), source);
  return lbs([command, name, ...rest], { cwd });
}

test("the guide's module is verified, whatever it prints", async () => {
  const { status, stdout } = await run("verify", "mine.ts", `${mine} console.log(1)`, "--json");
  expect(status).toBe(0);
  expect(JSON.parse(stdout).laws).toMatchObject([
    { id: "sum-append", status: "holds" },
    { id: "sum-reverse", status: "holds" },
    { id: "twice", status: "holds" },
  ]);
});

test("its slip reads as the guide shows", async () => {
  const { stdout } = await run(
    "verify",
    "slip.ts",
    mine.replace("by: [sumReverse]", "by: [sumAppend]"),
  );
  expect(stdout).toContain(guide.match(/```text\n(.*?)```/s)[1]);
});

test("a wrong step is blamed on its law, with a replay line", async () => {
  const source = readFileSync("docs/steep.ts", "utf8").replace("x > s", "x >= s");
  const { status, stdout } = await run("verify", "my steep.ts", source, "--quiet");
  expect(status).toBe(1);
  expect(stdout).toMatch(/^Broken: tupling.*input {5}\[0\].*law {7}my steep.ts/s);
  const name = IS_WINDOWS ? '"my steep.ts"' : "'my steep.ts'";
  expect(stdout).toContain(`replay    lbs verify ${name} tupling --seed 2021`);
});

test("it is explained, on an input in JSON", async () => {
  const { stdout } = await run("explain", "mine.ts", mine, "twice", "[1, 2]");
  expect(stdout).toMatch(/input {5}\[1, 2\]\n {2}left {6}3.*│ \(ns: Ns\): Ns => ns.toReversed/s);
});

test.each([
  ["export const n = 1;", "exports no law"],
  ["export const n = ;", "cannot load bad.ts"],
  ['import "./absent.ts";', "absent.ts"],
  [mine.replace("[sumReverse]", "sumReverse"), "needs a list of hints"],
  [mine.replace('"twice"', '"sum-reverse"'), "two different laws have the id sum-reverse"],
])("a bad module gets one plain line %#", async (source, cause) => {
  const { status, stderr } = await run("verify", "bad.ts", source);
  expect([status, stderr.trim().split("\n")]).toEqual([2, [expect.stringContaining(cause)]]);
});

test("it may import fast-check and lbs-pearl/test, which are not installed beside it", async () => {
  const more =
    'import fc from "fast-check"; import { assertHolds } from "lbs-pearl/test"; fc.nat(); assertHolds(twice);';
  for (const command of ["verify", "prove"])
    expect(await run(command, "more.ts", mine + more)).toMatchObject({ status: 0, stderr: "" });
});

test("its page has none of the pearl's prose", async () => {
  await run("explore", "mss.ts", readFileSync("docs/max-segment-sum.ts", "utf8"));
  const [, data] = /id="data".*?>(.*?)<\/script>/s.exec(
    readFileSync(join(cwd, "mss.html"), "utf8"),
  );
  const { laws, sources, definitions } = JSON.parse(data);
  const prose = [
    ...laws.map(({ why }) => why),
    ...Object.values(sources),
    JSON.stringify(definitions),
  ];
  expect(prose.filter((text) => /§|paper|pars(e|ing)|parenthes|lbp/i.test(text))).toEqual([]);
});
