import { mkdtempSync, writeFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { checkSolution } from "lbs-pearl/check";
import { expect, test } from "vitest";
import { environment, IS_WINDOWS, lbs, posix } from "../support/cli.ts";
import { full, says, shelf, small } from "../support/solutions.ts";

const { folder, saved } = shelf("cpp");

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

/** Windows has no signals, so abort() gives an exit status there. Its usual g++ has no sanitizer. */
const ABORTED = IS_WINDOWS
  ? /exited with status.*up to length 30,000/
  : /SIGABRT.*up to length 30,000/;
const unsanitized = says("memory errors were not looked for");

/** An environment in which g++ is this shell script. The script can still run the real one. */
function withCompiler(script) {
  const bin = mkdtempSync(join(folder, "bin-"));
  const text = `#!/bin/sh\nPATH=\${PATH#*:}\n${script}`;
  writeFileSync(join(bin, "g++"), text, { mode: 0o755 });
  return environment({ PATH: bin + delimiter + process.env.PATH });
}

test("a site's form passes in full, printing at each character", async () => {
  const source = site('cout << i << endl; fprintf(stderr, "{");');
  expect(await checkSolution(saved(source), full)).toMatchObject({
    verdict: "pass",
    function: "Solution.longestValidParentheses",
    passed: { length: 1_100_000 },
    notes: IS_WINDOWS
      ? expect.arrayContaining([unsanitized])
      : expect.not.arrayContaining([unsanitized]),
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
    { function: "maxLength" },
    `static int maxLength(string s) ${body()} struct Solution { int runCase(string s) { return stoi(s); } };`,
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
    { verdict: "crash", message: expect.stringMatching(ABORTED) },
  ],
  [
    site("for (volatile int j = 0; j < i; j = j + 1);"),
    { maxLength: 30_000 },
    { verdict: "superlinear" },
  ],
  [
    site("if (i == 1) best += *(volatile int*)(free.data() - 1) * 0;"),
    {},
    IS_WINDOWS
      ? { verdict: "pass", notes: expect.arrayContaining([unsanitized]) }
      : { verdict: "crash", message: expect.stringMatching(/heap-buffer-overflow \(at .*\.cpp:5/) },
  ],
  [
    `#include <cstdio>\nchar s[999]; int solve() ${body()}
    int main() { freopen("in.txt", "r", stdin); scanf("%s", s); printf("%d", solve()); }`,
    {},
    { ok: false, message: says("reads the file in.txt in place of standard input") },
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

test("a program for Codeforces 5C is held to that problem's limit, unless told otherwise", async () => {
  const path = saved(`#include <cstdio>\n#include <cstdlib>\nchar s[2000000]; int ends[2000000];
    int main() { scanf("%s", s + 1); if (s[1000001]) abort();
      int best = 0, count = 1;
      for (int i = 1; s[i]; i++) {
        int j = i - 1 - ends[i - 1];
        if (s[i] == '(' || s[j] != '(') continue;
        ends[i] = i - j + 1 + ends[j - 1];
        if (ends[i] > best) best = ends[i], count = 0;
        count += ends[i] == best;
      }
      printf("%d %d", best, count); }`);
  expect(await checkSolution(path, full)).toMatchObject({ ok: true, passed: { length: 1e6 } });
  const longer = { ...full, maxLength: 1_000_001, growth: false };
  expect(await checkSolution(path, longer)).toMatchObject({ verdict: "crash" });
});

test.each([
  [`#include "absent.h"\n${site()}`, ".cpp:1 needs the header absent.h"],
  [`namespace a { ${site()} } namespace b { ${site()} }`, /#a\.Solution.*#b\.Solution/],
])("what is missing or unclear is no verdict %#", async (source, cause) => {
  await expect(checkSolution(saved(source), small)).rejects.toThrow(cause);
});

posix("POSIX: g++ may be clang with libc++, as on macOS", async () => {
  const env = withCompiler('exec clang++ -stdlib=libc++ "$@"');
  const path = saved(
    `#include "stdafx.h"\n#include <bits/stdc++.h>\nusing namespace std;\n${site()}`,
  );
  expect(await lbs(["check", path, "--max-length", "200"], { env })).toMatchObject({ status: 0 });
});

// The line comes from the sanitizer.
posix.each([
  ["vector<int> none;\nint n = none.at(3);\nint f(string s) { return n; }", "vector"],
  ["int *volatile nowhere;\nint n = *nowhere;\nint main() { cin >> n; }", "killed by"],
  ["#include <cassert>\nint n = (assert(1 == 2), 0);\nint f(string s) { return n; }", "1 == 2"],
])("POSIX: a failure to load names the file, the line and the error %#", async (source, error) => {
  const path = saved(source);
  const { verdict, message } = await checkSolution(path, small);
  expect([verdict, message, message]).toEqual(["crash", says(`${basename(path)}:2`), says(error)]);
});

posix.each([
  ["is missing", 'echo "ld: error: cannot find -lasan" >&2; exit 1'],
  ["hangs", `printf '#!/bin/sh\\nsleep 100' > "$out"; chmod +x "$out"; exit`],
  ["cannot start", `printf '#!/bin/sh\\nexit 1' > "$out"; chmod +x "$out"; exit`],
])("POSIX: a sanitizer that %s is noted, and changes no verdict", async (_, instead) => {
  const env = withCompiler(
    `for out; do :; done\ncase "$*" in *-fsanitize*) ${instead};; esac\nexec g++ "$@"`,
  );
  expect(await lbs(["check", saved(site()), "--max-length", "200"], { env })).toMatchObject({
    status: 0,
    stderr: unsanitized,
  });
});
