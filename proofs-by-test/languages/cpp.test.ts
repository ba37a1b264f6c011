import { checkSolution } from "lbs-pearl/check";
import { expect, test } from "vitest";
import { full, says, shelf, small } from "../support/solutions.ts";

const { saved } = shelf("cpp");

const body = (each = "") => `{
  std::vector<int> free{-1};
  int best = 0;
  for (int i = 0; s[i]; i++) {
    ${each}
    if (s[i] == ')') free.pop_back();
    if (s[i] == '(' || free.empty()) free.push_back(i);
    else best = std::max(best, i - free.back());
  }
  return best;
}`;
const site = (each) =>
  `class Solution { public: int longestValidParentheses(string s) ${body(each)} };`;

test("a site's form passes in full, printing at each character", async () => {
  const source = site('cout << i << endl; fprintf(stderr, "{");');
  expect(await checkSolution(saved(source), full)).toMatchObject({
    verdict: "pass",
    function: "Solution.longestValidParentheses",
    passed: { length: 1_100_000 },
  });
});

test.each([
  [
    { function: "Solution.maxLength" },
    `#include <bits/stdc++.h>\nusing namespace std;\n#define int long long
    class Solution {\n public:\n int maxLength(string& s) ${body()} };\nsigned main() { int t; cin >> t; }`,
  ],
  [
    { function: "Solution.go" },
    `#include <string>\nnamespace a { class Solution { int help(string t) { return 0; }
    public: /* int old(string s) { */ bool ok(string s) { return "}"; } int go(const std::string &s) const ${body()} }; }`,
  ],
  [
    { function: "longestValidParentheses" },
    `int sign(char c) { return c; }\nint longestValidParentheses(char * s) ${body()}`,
  ],
  [
    { function: "Solution.findMaxLen" },
    `struct Solution { int findMaxLen(string); };\nint Solution::findMaxLen(string s) ${body()}`,
  ],
  [
    { convention: "lines" },
    `#include <iostream>\n#include <vector>\nusing namespace std;\nint stack, queue;
    int solve(string s) ${body()} int main() { for (string s; getline(cin, s);) cout << solve(s) << endl; }`,
  ],
  [
    { convention: "each" },
    `#include <cstdio>\nchar s[999]; int solve() ${body()}\nmain() { gets(s); printf("%d", solve()); }`,
  ],
])("passes as %j", async (how, source) => {
  expect(await checkSolution(saved(source), small)).toMatchObject({ verdict: "pass", ...how });
});

test.each([
  [
    site("if (i == 30000) abort();"),
    {},
    { verdict: "crash", message: expect.stringMatching(/SIGABRT.*up to length 30,000/) },
  ],
  [
    site("for (volatile int j = 0; j < i; j = j + 1);"),
    { maxLength: 30_000 },
    { verdict: "superlinear" },
  ],
  [
    site("oops;"),
    {},
    { verdict: "crash", message: expect.stringMatching(/solution \d+\.cpp:5:.*oops/) },
  ],
  [
    "class Solution { public: int maxLength(string s { };",
    {},
    { verdict: "crash", message: says("compile") },
  ],
])("fails %#", async (source, options, expected) => {
  expect(await checkSolution(saved(source), { ...full, ...options })).toMatchObject(expected);
});
