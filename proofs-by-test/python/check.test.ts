import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lbs, scratch } from "../support/cli.ts";

const cwd = scratch();

async function check(source, ...flags) {
  writeFileSync(join(cwd, "mine.py"), source);
  return JSON.parse(
    (
      await lbs(["check", "--exec", "python3 mine.py", "--json", "--time-limit", "110", ...flags], {
        cwd,
      })
    ).stdout,
  );
}

const stack = `
def solve(s):
    best, open_ = 0, [-1]
    for i, c in enumerate(s):
        if c == "(":
            open_.append(i)
            continue
        open_.pop()
        if open_:
            best = max(best, i - open_[-1])
        else:
            open_.append(i)
    return best
`;

const eachLine = `
import sys
for line in sys.stdin:
    print(solve(line.strip()))
`;

test("a right solution passes", async () => {
  expect(await check(stack + eachLine)).toMatchObject({
    verdict: "pass",
    passed: { length: 1_100_000 },
  });
});

test("one that reads a single string passes with --each", async () => {
  const result = await check(`${stack}\nprint(solve(input()))`, "--each", "--max-length", "1000");
  expect(result).toMatchObject({ verdict: "pass" });
});

test("one that only counts is wrong", async () => {
  const source = 'def solve(s): return 2 * min(s.count("("), s.count(")"))';
  expect(await check(source + eachLine)).toMatchObject({
    verdict: "wrong",
    input: ")(",
    expected: 0,
    actual: 2,
  });
});

test("one that recurses crashes on a long input", async () => {
  const source = `${stack}
linear = solve
def walk(s, i): return 0 if i == len(s) else walk(s, i + 1)
def solve(s): return walk(s, 0) + linear(s)`;
  expect(await check(source + eachLine)).toMatchObject({
    verdict: "crash",
    message: expect.stringContaining("RecursionError"),
  });
});

test("one that counts its stack at every step is superlinear", async () => {
  const source = stack.replace("open_.append(i)", "open_.append(i); sum(1 for _ in open_)");
  expect(await check(source + eachLine)).toMatchObject({ verdict: "superlinear" });
});
