import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { calculation, forAll, law, named } from "../../../laws/kit/index.ts";
import { catalogue, laws, pearl } from "../../../laws/pearl.ts";
import { texts } from "../../../laws/vocabulary/domains.ts";
import { parens } from "../../../spec/parens.ts";
import { findLaw } from "../../cli/find-law.ts";
import { withCode } from "../../input/definitions.ts";
import { open } from "../../input/derivation.ts";
import { definitionViews } from "../../views/definitions.ts";
import { lawIn, viewOf } from "../../views/derivation.ts";
import { exampleOf } from "../../views/example.ts";
import { lbs, lbsHere, scratch, widest } from "../support/cli.ts";

const folder = scratch();
const located = withCode(catalogue);
const view = viewOf(located);

describe("explain", () => {
  test("lists every law, in the paper's order, and gives each statement with its premise", async () => {
    const { stdout } = await lbs(["explain"]);
    const listed = stdout.match(/^ {2}\S+/gm).map((id) => id.trim());
    expect(listed).toEqual(view.sections.flatMap(({ ids }) => ids));
    expect(listed).toHaveLength(catalogue.laws.length);
    expect(widest(stdout)).toBeLessThanOrEqual(80);

    const index = stdout.replace(/\s+/g, " ");
    const guarded = laws.filter(({ asserts }) => asserts?.premise);
    expect(guarded.length).toBeGreaterThan(5);
    for (const { id, statement, asserts } of guarded.filter(
      ({ id }) => !lawIn(view, id).asPrinted,
    )) {
      const [, entry] = index.split(` ${id} `);
      expect(entry.split(statement)[1].slice(0, 200)).toMatch(/^( \(in words\))? provided: /);
      expect(entry.split("provided: ")[1]).toContain(asserts.premise);
    }
    expect((await lbsHere(["explain", "last-map"])).stdout).toMatch(
      /claim +last .*\n +if +xs ≠ \[\]/,
    );
  });

  test("shows a law, its relations, its two sides and its source", async () => {
    const { stdout } = await lbsHere(["explain", "last-head", "“( ) )”", "--source"]);
    for (const part of [
      "unwrap (maxBy (size · unwrap) tss) = head (last tss)",
      "provided: tss ≠ [] ∧ tss = forestsUpTo (last tss)",
      "rests on  converse-domain",
      "used by   lbp-fold",
      "input     [[N], [B N N], [B N N, N]]\n  left      B N N\n  right     B N N",
      "`forestsUpTo ts` lists the forests",
      "export const lastHead = law({",
    ]) {
      expect(stdout).toContain(part);
    }
    expect(stdout).toMatch(/Argument\n {2}split .*\n {2}first .*\n {2}second .*\n {2}together /s);
  });

  test("shows a fusion's calculated condition, and each function's equations above its code", async () => {
    const first = (await lbsHere(["explain", "fusion-parse-forest"])).stdout;
    expect(first).toContain(
      "  =   { map-fusion }\n    Just [Nul] : map (>>= stepM x) (map parseF xss)",
    );
    const { stdout } = await lbsHere(["explain", "fusion-last"]);
    expect(stdout).toMatch(
      /condition {2}last \(\[Nul\] : extend x tss\) = step x \(last tss\)\n.*\n +calculated in fusion-last-condition/,
    );
    expect(stdout).toMatch(
      /step {2}derived\/step.ts\n +step '\)' ts += Nul : ts.*│ export const step =/s,
    );
    expect(stdout).not.toContain("law({");
  });

  test("leads with the paper's form, keeps within 70 lines, and says how to see the rest", async () => {
    const { stdout } = await lbsHere(["explain", "last-head"]);
    expect(stdout).toMatch(/^last-head .*\n\n +unwrap \(maxBy .*inits xs.*Our restatement/s);
    expect(stdout.trimEnd().split("\n").length).toBeLessThanOrEqual(70);
    expect(stdout.match(/^\S+(?= {2}\S+\.ts$)/gm)).toEqual(["forestsUpTo", "singles", "unwrap"]);
    expect(stdout).toContain("0-start-here/4-last-head.test.ts");
    expect(stdout.replace(/\s+/g, " ")).toMatch(/It also uses .*\bmap\b.* lbs explain \w+/);
  });

  test.each([
    [["Figure", "1"], '"())()"   J [B N N, B N N]'],
    [["fig. 1", "(()"], '"(()"  Nothing'],
    [["Figure 2"], "0.52, 1.25"],
    [["§5"], "The third fusion, of last\n  fusion-last "],
    [["7"], "maximum-marking problem\n  It is not checked."],
    [
      ["prF"],
      /prF {2}derived\/forest.ts.*prF {2}derived\/prf-inductive.ts|prf-inductive.ts.*forest.ts/s,
    ],
    [["stepM"], /stepM '\(' \[t\] += Nothing.*│ export const stepM/s],
    [["prF^-1"], "│ export const prFInverse"],
    [["scan", "lemma"], /^scan-lemma /],
  ])("takes %j, as a reader of the paper would type it", async (words, expected) => {
    expect((await lbsHere(["explain", ...words])).stdout).toMatch(expected);
  });

  test.each([
    ["stepN", /Did you mean step\w?\?/],
    ["Appendix A", /^(?!.*Did you mean).*lists the laws/],
    ["9", /^(?!.*Did you mean).*lists the laws/],
  ])("suggests a name for %s only if one is near", async (name, message) => {
    expect(await lbsHere(["explain", name])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });

  test("opens a lemma with its functions", async () => {
    expect((await lbsHere(["explain", "prefixes-step"])).stdout).toMatch(
      /^prefixes-step {2}a lemma.*used by {3}fold-prefixes.*forestsUpTo \[t\] += singles t/s,
    );
  });

  test("tells namesakes apart, and finds the code of every name", async () => {
    const mentions = (id) => view.laws.find((law) => law.id === id).mentions;
    expect(mentions("size-annotation")).toEqual(
      expect.arrayContaining(["derived/step.ts#step", "derived/sized.ts#sizedStep"]),
    );
    expect(mentions("converse-prf")).toContain("derived/prf-inverse.ts#partialStep");
    expect(mentions("converse-theorem").join()).not.toContain("derived");
    const all = Object.values(definitionViews(located, (await open()).read));
    // Whole code is a statement, a function, or a call that builds a function from others.
    expect(all.filter(({ code }) => !/[;}]$|=>\s+\S|^[\w.]+\(.*\)$/s.test(code.trim()))).toEqual(
      [],
    );
  });

  test.each([
    ["Theorem 4.1", "converse-theorem"],
    ["last/head", "last-head"],
  ])("%s finds %s", (name, id) => {
    expect(findLaw(pearl, name).id).toBe(id);
  });

  test("finds the laws that only other derivations use", async () => {
    const ids = ["filter-concat", "foldr-id", "fst-pair", "snd-pair", "foldr-tupling"];
    expect(ids.map((id) => findLaw(catalogue, id).id)).toEqual(ids);
    expect((await lbsHere(["explain", "fst-pair"])).stdout).toMatch(
      /fst · ⟨f, g⟩ = f.*Proof.*Example.* {2}│ .*laws\/general\/fst-pair.ts/s,
    );
  });

  test("the paper's name for a law needs no quotes", async () => {
    expect((await lbsHere(["explain", "lemma", "2.1"])).stdout).toMatch(/^scan-lemma /);
  });

  test("sets the cost of the stages side by side, from the specification down", async () => {
    const { stdout } = await lbsHere(["explain", "linear-time"]);
    const rows = [...stdout.matchAll(/ n\^([\d.]+) .*?↳ §(\d): .*?↳ see ([^\n]*)/gs)];
    expect(rows.slice(0, 5).map(([, n, section, step]) => [section, Math.round(n), step])).toEqual([
      ["1", 3, "main-derivation, step 1"],
      ["2", 3, "main-derivation, step 2"],
      ["5", 2, "main-derivation, step 3"],
      ["6", 2, "main-derivation, step 4"],
      ["6", 1, "main-derivation, step 5"],
    ]);
    expect(rows.slice(5).map(([, n]) => Math.round(n))).toEqual([1, 1, 1, 1]);
    expect(stdout.replace(/\s+/g, " ")).toContain("measured at these sizes, and not proved");
  });

  test("shows a false claim's witness and repair", async () => {
    const { stdout } = await lbsHere(["explain", "unwrap-hint"]);
    expect(stdout).toMatch(
      /input +\[J \[N, N\]\]\n +left +\[\]\n +right +\[N\].*See unwrap-under-max/s,
    );
  });

  test.each(laws.filter(({ kind, checks }) => kind !== "false claim" && !checks[0].growth))(
    "has an example of $id",
    (law) => {
      const { left, right } = exampleOf(pearl, law).values;
      expect(left).toBeDefined();
      for (const text of ["", ")", "(()())"]) {
        const { values } = exampleOf(pearl, law, parens(text));
        expect([values.left, left]).toEqual([values.right, right]);
      }
    },
  );

  test("an example runs each side, on the input that is given", () => {
    const checks = [forAll(texts, { claim: "", left: (s) => s.length, right: () => 0 })];
    const [one, two] = [1, 2].map((n) => named(`const ${n}`, () => n));
    const about = { id: "wrong", section: "", why: "" };
    const steps = [{ by: [], to: two }];
    const wrong = [
      law({ ...about, checks }),
      calculation({ ...about, over: texts, from: one, steps }),
    ];
    expect(wrong.map((law) => exampleOf(pearl, law, "(((").values)).toEqual([
      { input: '"((("', left: "3", right: "0" },
      { input: '"((("', left: "1", right: "2" },
    ]);
  });
});

describe("trace", () => {
  test("shows Figure 1, then the scan", async () => {
    const { stdout } = await lbs(["trace", "())()("]);
    expect(stdout).toContain('  "())()"   J [B N N, B N N]  [B N N, B N N]\n  "())()("  Nothing\n');
    expect(stdout).toContain(`  5   (  reset   [N]             ""
  4   )  shift   [N, N]          ""
  3   (  reduce  [B N N]         "()"
`);
  });

  test("fits 80 columns up to its limit, and past it points to solve", async () => {
    const longest = await lbsHere(["trace", "(())".repeat(10)]);
    expect(longest.status).toBe(0);
    expect(widest(longest.stdout)).toBeLessThanOrEqual(80);
    expect(await lbsHere(["trace", "(".repeat(41)])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("lbs solve"),
    });
  });
});

describe("explore", () => {
  const explore = (name) => lbs(["explore", "--out", name], { cwd: folder });

  test("writes a page under 1 MB, and replaces it only while it is unedited", async () => {
    expect((await explore("page.html")).status).toBe(0);
    expect((await explore("page.html")).status).toBe(0);
    expect(readFileSync(join(folder, "page.html")).length).toBeLessThan(1e6);
    appendFileSync(join(folder, "page.html"), "<p>My notes</p>");
    expect((await explore("page.html")).status).toBe(2);
  });

  test("leaves other files alone, and names a missing folder", async () => {
    writeFileSync(join(folder, "mine.html"), "mine");
    expect((await explore("mine.html")).status).toBe(2);
    expect(readFileSync(join(folder, "mine.html"), "utf8")).toBe("mine");
    expect(await explore("absent/page.html")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("no such file"),
    });
  });
});

test("--help has an example of each command, and --version works", async () => {
  const { stdout } = await lbsHere(["--help"]);
  expect(stdout.match(/(?<=^ {2}lbs )\w+/gm)).toEqual([
    "verify",
    "prove",
    "solve",
    "check",
    "mark",
    "explain",
    "trace",
    "explore",
  ]);
  expect((await lbs(["--version"])).stdout.trim()).toBe(
    JSON.parse(readFileSync("package.json")).version,
  );
});
