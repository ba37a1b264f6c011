import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { laws } from "../../../laws/pearl.ts";
import { exampleOf } from "../../../tools/views/example.ts";
import { sections } from "../../../tools/views/outline.ts";
import { lbs, scratch, widest } from "../../support/cli.ts";

const folder = scratch();

describe("explain", () => {
  test("lists every law, in the paper's order", async () => {
    const { stdout } = await lbs(["explain"]);
    const listed = stdout.match(/^ {2}\S+/gm).map((id) => id.trim());
    expect(listed).toEqual(sections.flatMap(({ laws }) => laws.map(({ id }) => id)));
    expect(listed).toHaveLength(laws.length);
    expect(widest(stdout)).toBeLessThanOrEqual(80);
  });

  test("shows a law, its relations, its two sides and its source", async () => {
    const { stdout } = await lbs(["explain", "last-head", "“( ) )”"]);
    for (const part of [
      "unwrap · maxBy (size · unwrap) = head · last",
      "provided: the list is a result of",
      "rests on  converse-domain",
      "used by   lbp-fold",
      "input     [[N], [B N N], [B N N, N]]\n  left      B N N\n  right     B N N",
      "export const lastHead = law({",
    ]) {
      expect(stdout).toContain(part);
    }
  });

  test("shows a false claim's witness and repair", async () => {
    const { stdout } = await lbs(["explain", "unwrap-hint"]);
    expect(stdout).toMatch(
      /input +\[J \[N, N\]\]\n +left +\[\]\n +right +\[N\].*See unwrap-under-max/s,
    );
  });

  test.each(laws.filter(({ kind }) => kind !== "false claim"))("has an example of $id", (law) => {
    const { left, right } = exampleOf(law).values;
    expect(left).toBeDefined();
    for (const text of ["", ")", "(()())"]) {
      const { values } = exampleOf(law, text);
      expect([values.left, left]).toEqual([values.right, right]);
    }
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
    const longest = await lbs(["trace", "(())".repeat(10)]);
    expect(longest.status).toBe(0);
    expect(widest(longest.stdout)).toBeLessThanOrEqual(80);
    expect(await lbs(["trace", "(".repeat(41)])).toMatchObject({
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
  const { stdout } = await lbs(["--help"]);
  expect(stdout.match(/(?<=^ {2}lbs )\w+/gm)).toEqual([
    "verify",
    "solve",
    "check",
    "explain",
    "trace",
    "explore",
  ]);
  expect((await lbs(["--version"])).stdout.trim()).toBe(
    JSON.parse(readFileSync("package.json")).version,
  );
});
