/**
 * Honest answers to the textbook exercises, each spoilt at random. Whatever the marker still passes
 * must be proved by the prover from its hints alone, with the run on small inputs switched off. For
 * a long search, set SEARCH_RUNS and SEARCH_SEED.
 */

import fc from "fast-check";
import { expect, test } from "vitest";
import { load } from "../../../prove/load.ts";
import { prove } from "../../../prove/prove.ts";
import { moduleIn } from "../../../prove/subject.ts";
import { solver } from "../../support/prover.ts";

const [RUNS, SEED] = [Number(process.env.SEARCH_RUNS ?? 20), Number(process.env.SEARCH_SEED ?? 1)];

// The prover reads only the copy of the code that it loaded itself, so the marker has to be that too.
const program = load();
const { source } = await moduleIn(program, "tools/tests/support/textbook.ts");
const { exercises } = [...program.files.values()].find(({ exports }) => exports.exercises).exports;
const { Marker } = program.require("tools/mark/marker.ts");
const { taskOf } = program.require("tools/mark/task.ts");
const kit = program.require("laws/kit/index.ts");
const { substitute } = program.require("laws/kit/terms/substitute.ts");
const { isVariable, unknownsIn } = program.require("laws/kit/terms/syntax.ts");
const { makingOf } = program.require("laws/kit/values/domain.ts");
const { isTerm, termOf } = source.kit;

/** Every object and array within a written calculation, in a copy that may be changed. */
function opened(written) {
  const parts = [];
  const copy = (value, key) => {
    if (typeof value !== "object" || key === "shows") return value;
    const entries = Object.entries(value).map(([name, inner]) => [
      name,
      key === "by" ? inner : copy(inner, name),
    ]);
    parts.push(
      Array.isArray(value) ? entries.map(([, inner]) => inner) : Object.fromEntries(entries),
    );
    return parts.at(-1);
  };
  return [copy(written), parts];
}

const twins = new Map();

/** A variable of the same name, over fewer values. */
function narrowed(x) {
  const { kind } = makingOf(x.domain);
  const fewer = {
    integers: kit.naturals,
    naturals: kit.choice([0, 1]),
    list: kit.nonEmpty(x.domain),
  };
  if (!twins.has(x)) twins.set(x, kit.variable(x.name, fewer[kind] ?? x.domain).syntax);
  return twins.get(x);
}

/** Each changes a calculation in place. `pick` chooses from a list, and `hints` are all that may be cited. */
const SPOILERS = {
  "change a hint"(_, parts, pick, hints) {
    const { by } = pick(parts.filter((part) => part.by));
    by.splice(pick([...by.keys()]), pick([0, 1, 1]), ...pick([[], [pick(hints)], [pick(hints)]]));
    by.reverse();
  },
  "drop a case"(_, parts, pick) {
    const { cases } = pick(parts.filter((part) => part.cases));
    cases.splice(pick([...cases.keys()]), 1);
  },
  "narrow a domain"(written, parts, pick) {
    const terms = parts.flatMap(Object.values).filter(isTerm);
    const x = pick(unknownsIn(terms.map(({ syntax }) => syntax)).filter(isVariable));
    const changed = (term) => termOf(substitute(term.syntax, new Map([[x, narrowed(x)]])));
    for (const part of parts)
      for (const [key, value] of Object.entries(part))
        if (isTerm(value)) part[key] = changed(value);
    const { left, right, given } = written.shows;
    written.shows = kit.equation(changed(left), changed(right), given && changed(given.holds));
  },
  "drop a premise"(written) {
    written.shows = kit.equation(written.shows.left, written.shows.right);
  },
};

/** The calculations of an answer, if the marker passes it. */
function passed(task, answer, spoil = (written) => written) {
  program.testing(() => {}); // this starts afresh the count by which the loader stops endless loops
  const marker = new Marker(taskOf(task));
  const laws = [];
  const last = answer((written) => laws[laws.push(marker.calculation(spoil(written, laws))) - 1]);
  return { laws, isPass: marker.flawIn([last]) === undefined, shows: last.asserts.sides };
}

/** The marker is asked about the exercise's own goal, and then about what the answer now claims. */
function spoilt([how, which, style, target, picks]) {
  const suitable = exercises.filter(({ task }) => how !== "drop a premise" || task.goal.given);
  const { task, answers } = suitable[which % suitable.length];
  const count = passed(task, answers[style]).laws.length;
  const spoil = (written, earlier) => {
    if (earlier.length !== target % count) return written;
    const [[copy, parts], left] = [opened(written), [...picks]];
    const hints = [...task.cited, ...earlier, kit.hypothesis, kit.assumption];
    SPOILERS[how](copy, parts, (some) => some[left.pop() % some.length], hints);
    return copy;
  };
  const first = passed(task, answers[style], spoil);
  return first.isPass ? first : passed({ ...task, goal: first.shows }, answers[style], spoil);
}

/** Those of these calculations that the prover does not prove step by step. */
async function unproved(laws) {
  const theorems = laws.map((law) => kit.proof(law, { using: [] }));
  const theory = { ...source.theory, theorems: [...source.theory.theorems, ...theorems] };
  const judged = await prove({ ...source, theory }, solver, theorems, { isUntried: true });
  return judged
    .filter(({ theorem }) => theorems.includes(theorem))
    .filter(({ status, found }) => status !== "proved" || found.isDirect)
    .map(({ theorem, problem = "only directly" }) => `${theorem.check.claim}: ${problem}`);
}

test("the honest answers are proved from their hints", { timeout: 0 }, async () => {
  const results = exercises.flatMap(({ task, answers }) => answers.map((one) => passed(task, one)));
  expect(await unproved(results.flatMap(({ laws }) => laws))).toEqual([]);
});

test("of the spoilt answers, those that pass are proved", { timeout: 0 }, async () => {
  const kinds = fc.constantFrom(...Object.keys(SPOILERS), "change a hint", "narrow a domain");
  const number = fc.noBias(fc.nat(9999));
  const picks = fc.array(number, { minLength: 6, maxLength: 6 });
  const plans = fc.sample(fc.tuple(kinds, number, fc.nat(1), number, picks), {
    numRuns: RUNS,
    seed: SEED,
  });
  const passes = plans
    .map((plan) => ({ how: plan[0], ...spoilt(plan) }))
    .filter(({ isPass }) => isPass);
  if (process.env.SEARCH_RUNS)
    for (const kind of Object.keys(SPOILERS))
      console.log(
        kind,
        plans.filter(([how]) => how === kind).length,
        "tried,",
        passes.filter(({ how }) => how === kind).length,
        "passed",
      );

  expect(await unproved(passes.flatMap(({ laws }) => laws))).toEqual([]);
  // The search means something only if it met both verdicts.
  expect([passes.length > 0, passes.length < RUNS]).toEqual([true, true]);
});
