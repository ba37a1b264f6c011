import { basename } from "node:path";
import { checkSolution } from "lbs-pearl/check";
import { expect, test } from "vitest";
import { full, says, shelf, small } from "../support/solutions.ts";

const { saved } = shelf("py");

const stack = (name = "solve", each = "pass") => `
def ${name}(s):
    best, free = 0, [-1]
    for i, c in enumerate(s):
        ${each}
        if c == ")": free.pop()
        if c == "(" or not free: free.append(i)
        else: best = max(best, i - free[-1])
    return best
`;
const method = (name, body = "return sweep(s)", each = "pass") => `${stack("sweep", each)}
class Solution:
    def ${name}(self, s: str) -> Optional[int]:
        ${body}
`;

test("a site's form passes in full, printing at each character", async () => {
  const source = method("longestValidParentheses", "return sweep(deque(s))", "print(i, free)");
  expect(await checkSolution(saved(source), full)).toMatchObject({
    verdict: "pass",
    function: "Solution.longestValidParentheses",
    passed: { length: 1_100_000 },
  });
});

test.each([
  [
    { function: "longest_valid_parentheses" },
    `${stack("longest_valid_parentheses")}\ndef ok(s): pass`,
  ],
  [
    { function: "maxLength" },
    `${stack("maxLength")}\n__all__ = ["Solution"]\nclass Solution:\n  def run_case(self, text): return int(text)`,
  ],
  [{ function: "mine" }, `from os.path import basename\n${stack("mine")}\n# mine(input())`],
  [
    { function: "Solution.maxLength" },
    `${method("maxLength")}\nfor _ in range(int(input())): pass`,
  ],
  [
    { function: "Solution.go" },
    `${stack("sweep")}\nclass Solution:\n  @staticmethod\n  @cache\n  def go(s): return sweep(s)`,
  ],
  [
    { function: "longest_valid" },
    `${stack("longest_valid")}\nprint(longest_valid(input("String: ")))`,
  ],
  [
    { convention: "lines" },
    `${stack()}\nimport sys\nfor line in sys.stdin: print(solve(line.strip()))`,
  ],
  [
    { convention: "count-first" },
    `${stack()}\nif __name__ == "__main__":\n  for _ in range(int(input())): print(solve(input()))`,
  ],
  [{ convention: "each" }, `${stack()}\nprint(solve(input()))`],
])("passes as %j", async (how, source) => {
  expect(await checkSolution(saved(source), small)).toMatchObject({ verdict: "pass", ...how });
});

test("deep recursion has the room that the sites give it", async () => {
  const body = "walk = cache(lambda i: i < len(s) and walk(i + 1)); return walk(0) + sweep(s)";
  const options = { ...full, maxLength: 30_000 };
  expect(await checkSolution(saved(method("maxLength", body)), options)).toMatchObject({
    verdict: "pass",
    notes: expect.arrayContaining([says("larger stack")]),
  });
});

test.each([
  [
    'def f(s): return 2 * min(s.count("("), s.count(")"))',
    { verdict: "wrong", input: ")(", actual: 2 },
  ],
  ["def f(s): return s == s", { verdict: "wrong", actual: { other: "True" } }],
  [
    "def f(s): return [0, 0][len(s)]",
    { verdict: "crash", input: "((", message: says("IndexError") },
  ],
  ["def f(s):\n  return )", { verdict: "crash", input: null, message: says("line 2") }],
  [stack("f", "sum(1 for _ in free)"), { verdict: "superlinear" }],
])("fails %#", async (source, expected) => {
  expect(await checkSolution(saved(source), full)).toMatchObject(expected);
});

test.each([
  [`${stack()}\nprint solve("(()")`, "Python 2"],
  [
    `import absent_package\n${stack("f", "absent_package.go()")}`,
    ".py:1 needs the module absent_package",
  ],
])("what this machine lacks is no verdict %#", async (source, cause) => {
  await expect(checkSolution(saved(source), small)).rejects.toThrow(cause);
});

test.each([
  ["def longest(s): return 0\nassert longest('()') == 2", "AssertionError"],
  ["def f(s):\r\n  return 1 // len(s)\r\nf('')", "ZeroDivisionError"],
  ["import json\njson.loads('(')", "JSONDecodeError"],
  ["def f(s):\nreturn 0", "IndentationError"],
  ["def f(s):\n  return f(s)\nf('')", "RecursionError"],
  ["s = input()\nassert s is None", "AssertionError"],
])("a failure to load names the file, the line and the error %#", async (source, error) => {
  const path = saved(source);
  const { verdict, message } = await checkSolution(path, small);
  expect([verdict, message, message]).toEqual(["crash", says(`${basename(path)}:2`), says(error)]);
});
