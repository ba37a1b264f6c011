import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lbs, scratch } from "../../support/cli.ts";

const folder = scratch();

test("--json, on a retired id", async () => {
  expect(JSON.parse((await lbs(["prove", "max-by-unwrap", "--json"])).stdout)).toMatchObject({
    ok: true,
    firstUnproved: null,
    theorems: [{ id: "max-by-map", status: "proved" }],
    assumptions: [{ name: "maxBy", law: "list-clauses" }, { name: ".map" }],
  });
});

test("an unknown id, or a module that does not load, is refused", async () => {
  writeFileSync(join(folder, "mine.ts"), "\nconst = 1;");
  const [id, module] = await Promise.all([
    lbs(["prove", "scan-lema"]),
    lbs(["prove", "mine.ts"], { cwd: folder }),
  ]);
  expect(id).toMatchObject({ status: 2, stderr: expect.stringContaining("scan-lemma") });
  expect(module).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cannot load mine.ts, line 2"),
  });
});

test("what is not proved exits 1, is crossed, and has a replay that works", async () => {
  writeFileSync(
    join(folder, "clip.ts"),
    `import { equation, forAll, integers, law, named } from "lbs-pearl/kit";
     const same = named("same", (n) => n);
     const isSame = (id, f) =>
       law({ id, section: "", why: "", checks: [forAll(integers, equation(named(id, f), same))] });
     export const all = [isSame("add-zero", (n) => n + 0), isSame("clip", (n) => Math.min(n, 2 ** 40))];`,
  );
  const { status, stdout } = await lbs(["prove", "clip.ts"], { cwd: folder });
  expect(status).toBe(1);
  expect(stdout.match(/^ *[✓✗].*/gm)).toEqual([
    "✓ add-zero",
    "✗ clip  unproved",
    "✗ First unproved: clip.",
  ]);
  const replay = await lbs(stdout.match(/replay +lbs (.*)/)[1].split(" "), { cwd: folder });
  expect(replay).toMatchObject({ status: 1, stdout: expect.stringContaining("Unproved: clip") });
});
