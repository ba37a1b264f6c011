import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { search } from "../../../laws/kit/checks/search.ts";
import { countAll } from "../../../laws/kit/cost/counting.ts";
import { equation, forAll, grows, law, named, verify } from "../../../laws/kit/index.ts";
import { run } from "../support/cli.ts";
import {
  claims,
  firstCharacter,
  lists,
  onFixedValues,
  onNumbers,
  sharing,
  twins,
  xs,
} from "../support/costs.ts";

const inside = grows(
  named("late", (ns) => ns),
  { atMost: "linearly", over: lists },
);
const checks = Object.values(claims);
countAll([...checks, ...twins, ...sharing, onNumbers, onFixedValues, firstCharacter]);

const about = { id: "cost", section: "", why: "" };

test.each(Object.keys(claims).filter((name) => name.startsWith("quadratic")))(
  "%s is not linear, and is named with its line",
  (name) => {
    const { measured, counterexample } = search(claims[name]);
    expect(counterexample).not.toBeNull();
    expect(measured.exponent).toBeGreaterThan(1.7);
    expect(measured.fastest.file).toBe("tools/tests/support/costs.ts");
    expect(measured.fastest.name).toContain(name);
  },
);

test.each(Object.keys(claims).filter((name) => name.startsWith("linear")))(
  "%s is linear",
  (name) => {
    const { measured, counterexample, problem } = search(claims[name]);
    expect([counterexample, problem, Math.round(measured.exponent)]).toEqual([null, null, 1]);
  },
);

test("a claim that fails does not stop the count of code that a later claim shares", () => {
  expect(sharing.map((claim) => Math.round(search(claim).measured.exponent))).toEqual([2, 2]);
});

test("a function with no name is reported by the named function around it", () => {
  expect(search(sharing[0]).measured.fastest.name).toBe("a function in pairsBy");
});

test("making the input is no part of the work", () => {
  expect(search(firstCharacter)).toMatchObject({ counterexample: null, problem: null });
});

test("the count is exact", () => {
  const { work, sizes } = search(claims.linearLoop).measured;
  expect(sizes).toEqual([64, 256, 1024]);
  expect(work.map((n) => n - work[0])).toEqual([0, 256 - 64, 1024 - 64]);
});

test("a domain's values are drawn at full size, and one that has no such values shows nothing", () => {
  expect(search(onNumbers).measured.exponent).toBeCloseTo(3, 0);
  expect(search(onFixedValues).problem).toMatch(/gives no random value of size 64/);
});

test("a program that throws breaks the law, and so does one that gives a promise", () => {
  const checks = [claims.throwing, claims.waiting, claims.streaming];
  const { ok, laws } = verify([law({ ...about, checks })]);
  expect(ok).toBe(false);
  expect(laws[0].checks.map(({ problem }) => problem)).toEqual([
    "on counting input of size 256, it threw RangeError: too long",
    expect.stringContaining("it gives a promise"),
    expect.stringContaining("it gives a promise"),
  ]);
});

test("a claim that the counting process cannot tell from another, or cannot find, does not hold", () => {
  expect(search(twins[0]).problem).toMatch(/two claims in its file read alike/);
  const late = grows(
    named("later", (ns) => ns),
    { atMost: "linearly", over: lists },
  );
  countAll([inside, late]);
  expect(search(late).problem).toMatch(/growth\.test\.ts again.*Call grows at the top level/);
  expect(search(inside)).toMatchObject({ problem: null, counterexample: null });
});

test.each([
  [() => grows((x) => x, { atMost: "linearly", over: lists }), /wrap it in named/],
  [() => grows(xs, { atMost: "linear" }), /one of: not at all, linearly/],
  [() => grows(xs, { atMost: 1, size: 3 }), /at least 16/],
  [
    () =>
      grows(
        named("f", (x) => x),
        { atMost: 1 },
      ),
    /a function and its inputs/,
  ],
  [
    () =>
      grows(
        named("f", (x) => x),
        { atMost: 1, over: {} },
      ),
    /no inputs/,
  ],
  [() => law({ ...about, checks: [forAll(equation(xs, xs)), inside] }), /a law of its own/],
])("a mistake in a claim is named (%#)", (make, message) => expect(make).toThrow(message));

test("a program that has bundled the kit leaves laws about cost out, and says so", async () => {
  const contents = `import { verify } from "./laws/kit/index.ts";
    import { linearTime } from "./laws/end-to-end/linear-time.ts";
    console.log(JSON.stringify(verify([linearTime])));`;
  const stdin = { contents, resolveDir: "." };
  const [bundle] = buildSync({ stdin, bundle: true, platform: "node", write: false }).outputFiles;
  const { stdout } = await run(process.execPath, ["--input-type=commonjs"], { input: bundle.text });
  expect(JSON.parse(stdout)).toMatchObject({ ok: true, laws: [], notMeasured: ["linear-time"] });
});
