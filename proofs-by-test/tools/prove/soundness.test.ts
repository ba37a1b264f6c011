import { expect, test } from "vitest";
import { inOrder, theorem } from "../../../laws/kit/proof.ts";
import { load } from "../../../tools/prove/load.ts";
import { prove, theoryOf } from "../../../tools/prove/prove.ts";
import { edited, proveAll, solver } from "../../support/prover.ts";

const program = load();
const all = inOrder(theoryOf(program).theorems);

test.each([0, 1, 2, 3, 4])("everything is proved, on seed %i", async (seed) => {
  const { ok, theorems } = await proveAll(program, { seed });
  expect(theorems.filter(({ status }) => status !== "proved")).toEqual([]);
  expect(ok).toBe(true);
  const promised = `map-fusion map-concat filt-just-concat max-by-concat max-by-map inits-fold
    scan-lemma foldr-fusion converse-theorem prefix-suffix converse-prf parse-via-forest
    fusion-parse-forest fusion-filt-just fusion-last forests-ascending unwrap-under-max closed-form
    last-head lbp-fold size-annotation size-fusion spec-equals-sized`.split(/\s+/);
  expect(theorems.map(({ id }) => id)).toEqual(expect.arrayContaining(promised));
});

test("a theorem with a law's id states that law, and no two share an id", () => {
  for (const law of program.require("laws/pearl.ts").laws)
    for (const { check } of all.filter(({ id }) => id === law.id))
      expect(check.claim).toBe(law.statement);
  expect(new Set(all.map(({ id }) => id)).size).toBe(all.length);
});

test("the assumptions are those that the proofs used", async () => {
  const assumedBy = async (id) =>
    (
      await prove(
        program,
        solver,
        all.filter((theorem) => theorem.id === id),
      )
    ).assumptions.map(({ name, law }) => `${name} ${law}`);
  expect(await assumedBy("map-fusion")).toEqual([".map list-clauses"]);
  expect(await assumedBy("parse-via-forest")).toEqual(
    expect.arrayContaining(["toList forest-clauses", "parse pr-parse", "parse-pr parse-pr"]),
  );
});

/** Every lemma that is about the pearl and can be triggered. */
const lemmas = all.filter(
  ({ assuming, id }) => assuming.length === 0 && !/^(fst|snd)-pair$/.test(id),
);

test.each(program.require("laws/pearl.ts").laws.filter(({ kind }) => kind === "false claim"))(
  "$id cannot be proved",
  async ({ checks: [check], repair }) => {
    const near = all.find(({ id }) => id === repair.law.id);
    const using = inOrder([near])
      .filter((lemma) => lemmas.includes(lemma))
      .slice(-6);
    const variables = [undefined, ...(check.domain.variables ?? ["xs"])];
    const attempts = variables.map((on) =>
      theorem("false", check, { on, using, closed: near.closed }),
    );
    const { theorems } = await prove(program, solver, attempts);
    expect(
      theorems
        .filter(({ id }) => id === "false")
        .map(({ status, problem }) => (status === "refused" ? problem : status)),
    ).toEqual(variables.map(() => "unproved"));
  },
);

test("false does not follow from the assumptions and the lemmas, wherever they apply", async () => {
  // It mentions the terms of a theorem, so that the same lemmas and definitions are triggered.
  const absurd = `(check) => ({ ...check, sides: { ...check.sides,
    left: (v) => [check.sides.left(v), 0], right: (v) => [check.sides.right(v), 1] } })`;
  const program = edited({ "laws/theory.ts": { absurd } });
  const { theory, absurd: twist } = program.require("laws/theory.ts");
  const attempts = theory.theorems.map((known) => ({
    ...known,
    id: "false",
    check: twist(known.check),
    using: [...known.using, { theorem: known }],
  }));
  const { theorems } = await prove(
    program,
    solver,
    attempts.filter(({ law }) => !/pair$/.test(law?.id)),
  );
  expect(
    new Set(
      theorems
        .filter(({ id }) => id === "false")
        .map(({ status, problem }) => (status === "refused" ? problem : status)),
    ),
  ).toEqual(new Set(["unproved"]));
}, 300_000);

test("a circular proof is refused, and so is a theorem cited without its premises", async () => {
  const [a, b] = ["a", "b"].map((id) => theorem(id, all[0].check));
  a.using.push({ theorem: b });
  b.using.push({ theorem: a });
  const careless = theorem("careless", all[0].check, {
    using: [all.find(({ id }) => id === "foldr-fusion")],
  });
  expect((await prove(program, solver, [a, careless])).theorems).toMatchObject([
    { id: "b", status: "refused", problem: expect.stringContaining("circular") },
    { id: "a", status: "unproved" },
    { status: "proved" },
    { status: "proved" },
    { id: "careless", status: "refused", problem: expect.stringContaining("premises") },
  ]);
});
