import { expect, test } from "vitest";
import { run, widest } from "../../support/cli.ts";

const prove = (...args) => run("npm", ["run", "--silent", "prove", "--", ...args]);

test("the output is an outline, and says what is assumed and what is not proved", async () => {
  const { status, stdout } = await prove("scan-lemma", "fusion-last");
  expect(status).toBe(0);
  expect(stdout).toContain(`    last ([Nul] : extend x tss) = step x (last tss)
      if tss is non-empty and ascending
      by induction on tss, using last-is-longest`);
  expect(stdout).toMatch(/Assumed.*tested by\s+list-clauses.*ships is tested, not proved/s);
  expect(widest(stdout)).toBeLessThanOrEqual(80);
});

test("--json", async () => {
  expect(JSON.parse((await prove("map-fusion", "--json")).stdout)).toMatchObject({
    ok: true,
    firstUnproved: null,
    theorems: [{ id: "map-fusion", status: "proved" }],
    assumptions: [{ name: ".map", law: "list-clauses" }],
  });
});

test("an unknown id is refused", async () => {
  expect(await prove("scan-lema")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("scan-lemma"),
  });
});
