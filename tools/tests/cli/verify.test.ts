import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { laws } from "../../../laws/pearl.ts";
import { environment, lbs, lbsHere, QUICK, run, scratchInProject, widest } from "../support/cli.ts";

const clone = scratchInProject();

const colourful = environment({ NO_COLOR: "", TERM: "xterm" });

test("verify fits 80 columns, with the paper's calculations first and in its order", async () => {
  const { status, stdout, stderr } = await lbs(["verify", ...QUICK], { env: colourful });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toMatch(
    /\n✓ main-derivation .*\n {4}lbs\n {2}= {3}\{ definition of lbs \}\n {4}maxBy/,
  );
  const inFull = stdout.match(/(?<=^✓ )\S+(?=.*\n {4}\S)/gm);
  expect(inFull).toEqual([
    "prefix-suffix",
    "prf-third-clause",
    "lbp-fold",
    "fusion-parse-forest-condition",
    "main-derivation",
  ]);
  expect(stdout).toMatch(/^Calculations that the paper omits\n\n✓ extend-filt-just .*\n✓ /m);
  expect(stdout).not.toMatch(/decided|only tested/);
  expect(stdout).toContain("\n✓ spec-equals-final  §6  254 cases to size 6; 10 random to 60\n✓ ");
  expect(stdout.match(/(?<=^✓ )[a-z][\w-]+/gm).sort()).toEqual(laws.map(({ id }) => id).sort());
  expect(widest(stdout)).toBeLessThanOrEqual(80);
  expect(stdout).not.toContain("\x1b");
  expect(stdout).toMatch(/8 calculations hold; 7 false claims refuted \(seed 2021\).\n$/);
});

test("--verbose gives the evidence for each step, and each statement with its premise", async () => {
  const { stdout } = await lbsHere(["verify", ...QUICK, "--verbose"]);
  expect(stdout).toContain(`    maxBy size · filtJust · map parse · segments
  =   { definition of segments }
      ✓ 127 cases, all to size 6; 5 random, to size 60
`);
  expect(stdout).toContain("decided: that the cases cover every value of x");
  expect(stdout).toContain("    last (map f xs) = f (last xs)\n    provided: xs ≠ []\n");
  expect(stdout).toMatch(/✓ last \(\[Nul\] : extend x tss\) = step x \(last tss\)\n +if tss ≠ /);
  expect(widest(stdout)).toBeLessThanOrEqual(80);
});

test("--json reports every law, and runs repeat", async () => {
  const { stdout } = await lbsHere(["verify", ...QUICK, "--json", "--seed", "9"]);
  const report = JSON.parse(stdout);
  expect(report).toMatchObject({ ok: true, seed: 9, firstBroken: null });
  expect(report.laws.map(({ id }) => id).sort()).toEqual(laws.map(({ id }) => id).sort());
  const alone = JSON.parse(
    (await lbsHere(["verify", "forest-range", ...QUICK, "--json", "--seed", "9"])).stdout,
  );
  expect(alone.laws).toEqual(report.laws.filter(({ id }) => id === "forest-range"));
  expect(report.laws.find(({ id }) => id === "spec-equals-final")).toMatchObject({
    status: "holds",
    exhaustive: { cases: 254, size: 6 },
    random: { cases: 10, size: 60 },
    counterexample: null,
  });
});

test("a general law that the pearl does not use is tested when it is named", async () => {
  const { status, stdout } = await lbsHere(["verify", "filter-concat", ...QUICK]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/✓ filter-concat .*\n {2}✓ filter p · concat = /);
});

test("a calculation brings the laws that it cites", async () => {
  const { laws } = JSON.parse(
    (await lbsHere(["verify", "prefix-suffix", ...QUICK, "--json"])).stdout,
  );
  expect(laws.map(({ id }) => id)).toEqual([
    "map-concat",
    "map-fusion",
    "filt-just-concat",
    "max-by-concat",
    "prefix-suffix",
  ]);
});

test.each([
  [["verify", "scan-lema"], "Did you mean scan-lemma?"],
  [["verify", "--depth", "99"], "from 0 to 24"],
  [["verify", "--runs", "1.5"], "whole number"],
  [["verfy"], "Did you mean verify?"],
])("%j is refused", async (args, message) => {
  const result = await lbsHere(args);
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test("a failure names one law, its suspects, its counterexample and a replay that works", async () => {
  for (const path of ["dist", "laws", "package.json"])
    cpSync(path, join(clone, path), { recursive: true });
  cpSync(join(clone, "dist/derived/step.js"), join(clone, "dist/derived/sound.js"));
  writeFileSync(
    join(clone, "dist/derived/step.js"),
    `import * as sound from "./sound.js";
     export * from "./sound.js";
     export const step = (x, ts) => (x === "(" && ts.tag === "One" ? ts : sound.step(x, ts));`,
  );
  const broken = (args) => run(process.execPath, [join(clone, "dist/tools/cli/main.js"), ...args]);
  const { status, stdout } = await broken(["verify", ...QUICK]);
  expect(status).toBe(1);
  expect(stdout.match(/^Broken: .*/gm)).toEqual(["Broken: fusion-last (§5)"]);
  expect(stdout).toMatch(
    /^✓ prefix-suffix .*^ +✗ \d+ cases.*^✗ fusion-last {2}§5[^\n]*\n {4}last/ms,
  );
  const details = `  input     "(()"
  left      [N]
  right     [B N N]
  law       laws/5-fusion/fusion-last.ts
  suspects  step (`;
  expect(stdout).toContain(details);
  expect(stdout).toMatch(/suspects +step \(\S*derived\/step\.js:3\)/);
  expect(widest(stdout.replace(/^ .*\(\S+:\d+\)$/gm, ""))).toBeLessThanOrEqual(80);
  const replay = await broken(stdout.match(/replay +lbs (.*)/)[1].split(" "));
  expect(replay).toMatchObject({ status: 1, stdout: expect.stringContaining(details) });
});
