import { expect, test } from "vitest";
import { load } from "../../../prove/load.ts";
import { prove } from "../../../prove/prove.ts";
import { pearlIn } from "../../../prove/subject.ts";
import { edited, reportOn, solver } from "../../support/prover.ts";

const program = load();
const subject = pearlIn(program);
const all = subject.theorems;
const { kit } = subject.source;
const { laws } = program.require("laws/pearl.ts");
const outcomes = ({ theorems }, id) =>
  theorems
    .filter((each) => each.id === id)
    .map(({ status, problem }) => (status === "refused" ? problem : status));

test.each([1, 2, 3, 4])("everything is proved, on seed %i too", async (seed) => {
  const judged = await prove(subject.source, solver, all, { seed });
  expect(judged.filter(({ status }) => status !== "proved")).toEqual([]);
  // So the outline that explain shows, without asking Z3, is that of the proof.
  const astray = judged.filter(
    ({ theorem, found }) => found && (found.isDirect || found.on !== theorem.on),
  );
  expect(astray.map(({ theorem }) => theorem.id)).toEqual([]);
});

test("a theorem with a law's id states that law, and no two share an id", () => {
  for (const law of laws.filter(({ id }) => id !== "main-derivation"))
    for (const { check } of all.filter(({ id }) => id === law.id))
      expect(check.claim).toBe(law.statement);
  expect(new Set(all.map(({ id }) => id)).size).toBe(all.length);
});

test("the assumptions are those that the proofs used", async () => {
  const assumedBy = async (id) => {
    const { assumptions } = await reportOn(
      subject,
      all.filter((theorem) => theorem.id === id),
    );
    return assumptions.map(({ name, law }) => `${name} ${law}`);
  };
  expect(await assumedBy("map-fusion")).toEqual([".map list-clauses"]);
  expect(await assumedBy("parse-via-forest")).toEqual(
    expect.arrayContaining(["toList forest-clauses", "parse pr-parse", "parse-pr parse-pr"]),
  );
});

test.each(laws.filter(({ kind, checks }) => kind === "false claim" && !checks[0].growth))(
  "$id cannot be proved",
  async ({ checks: [check], repair }) => {
    const near = all.find(({ id }) => id === repair.law.id);
    const using = [repair.law, ...kit.needs(near, [])];
    // Its tests are taken away, so that only Z3 stands in the way.
    const untested = { ...check, test: () => ({ verdict: "agree", met: [] }) };
    const { theorem } = kit.lemma("false", "", untested, { using, closed: near.closed });
    expect(outcomes(await reportOn(subject, [theorem]), "false")).toEqual(["unproved"]);
  },
);

test("false does not follow from the assumptions and the lemmas, wherever they apply", async () => {
  // It has the terms of a theorem, so that the same lemmas and definitions are triggered.
  const absurd = `(side) => named("absurd", (_) => side); import { named } from "./kit/index.ts"`;
  const other = pearlIn(edited({ "laws/theory.ts": { absurd } }));
  const { program, kit } = other.source;
  const { applied } = program.require("laws/kit/terms/substitute.ts");
  const { isStatement } = program.require("laws/kit/checks/equation.ts");
  const { compose } = program.require("laws/kit/index.ts");
  const mark = program.require("laws/theory.ts").absurd;
  const marked = (side, n) =>
    side.form.arity === 0
      ? kit.termOf(applied(mark(n).syntax, [side.syntax]))
      : compose(mark(n), side);
  const attempts = other.theorems
    .filter(({ check }) => isStatement(check.sides))
    .map((known) => {
      const { left, right } = known.check.sides;
      const sides = { ...known.check.sides, left: marked(left, 0), right: marked(right, 1) };
      const using = [...known.using, ...(known.assuming.length > 0 ? [] : [{ law: known.law }])];
      return { ...known, id: "false", check: { ...known.check, sides }, also: [], using };
    });
  const judged = await prove(other.source, solver, attempts);
  const statuses = judged
    .filter(({ theorem }) => theorem.id === "false")
    .map(({ status }) => status);
  expect([statuses.length > 100, new Set(statuses)]).toEqual([true, new Set(["unproved"])]);
}, 600_000);

test("a circular proof is refused, and so is a theorem cited without its premises", async () => {
  const [a, b] = ["a", "b"].map((id) => kit.lemma(id, "", all[0].check));
  a.theorem.using.push({ law: b });
  b.theorem.using.push({ law: a });
  const using = [all.find(({ id }) => id === "foldr-fusion").law];
  const careless = kit.lemma("careless", "", all[0].check, { using });
  const mine = [a, careless].map(({ theorem }) => theorem);
  const { theory } = subject.source;
  const theorems = kit.withLemmas([...theory.theorems, ...mine], theory.general);
  const source = { ...subject.source, theory: { ...theory, theorems } };
  expect((await reportOn({ ...subject, source }, mine)).theorems).toMatchObject([
    { id: "b", status: "refused", problem: expect.stringContaining("circular") },
    { id: "a", status: "unproved" },
    { status: "proved" },
    { status: "proved" },
    { id: "careless", status: "refused", problem: expect.stringContaining("premises") },
  ]);
});
