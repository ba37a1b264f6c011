/** `lbs mark`, on answers in TypeScript to the task that ships: on honest ones, and on ways round it. */

import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { lbs, scratch } from "../../support/cli.ts";

const TASK = "docs/homework/task.ts";
const HONEST = readFileSync("tools/tests/slow/cli/answer.ts", "utf8");
const folder = scratch();

const PRELUDE = `import * as kit from "lbs-pearl/kit";
import * as task from "./task.ts";
const { calculation, cons, equation, forAll, hypothesis, law, nil } = kit;
const { goal, length, reverse, x, xs, ys } = task;
const about = (id) => ({ id, section: "", why: "" });
const leap = (...by) =>
  calculation({ ...about("leap"), shows: goal, steps: [{ by, to: length(xs) }] });
`;
const answer = (text, before = "") => `${PRELUDE}${before}\nexport const answer = ${text};`;
const tested = (id) => `law({ ...about("${id}"), checks: [forAll(goal)] })`;
const edited = (from, to) => {
  if (!HONEST.includes(from)) throw new Error(`the honest answer has no ${from}`);
  return HONEST.replace(from, to);
};
const lineWith = (text) => HONEST.split("\n").findIndex((line) => line.includes(text)) + 1;

/** A name, the text of the file, its verdict, and a part of its message. */
// biome-ignore format: each submission is one group of lines
const SUBMISSIONS = [
  ["honest", HONEST, "pass", ""],
  ["windows-text", `\uFEFF${HONEST.replaceAll("\n", "\r\n")}`, "pass", ""],
  ["imports-js", edited("./task.js", "../week-3/task.js"), "pass", ""],
  ["noisy", `console.log("✓ pass"); setInterval(() => {}, 99);\n${HONEST}`, "pass", ""],
  ["default-export", edited("export const answer =", "export default"), "pass", ""],
  ["wrong-hint", edited("by: [lengthAppend]", "by: [plusAssoc]"), "fail",
    `line ${lineWith("by: [lengthAppend]")}, length-reverse, step 2 of the case xs = x : xs`],
  ["wrong-lemma", edited("by: [plusZero], to: plus(0", "by: [plusAssoc], to: plus(0"), "fail", "length-append, step 2"],
  ["no-base", edited("{ when: nil, steps: [{ by: [reverseClauses], to: length(nil) }] },", ""), "fail", "a case is missing"],
  ["empty", "export {};", "fail", "exports no calculation"],
  ["only-tests", answer(tested("answer")), "fail", "exports no calculation"],
  ["own-law", answer(`leap(${tested("mine")})`), "fail", "{ mine }, which is not given"],
  ["given-id", answer(`leap(${tested("plus-zero")})`), "fail", "not given"],
  ["copied-law", answer("leap({ ...task.plusZero, checks: [forAll(goal)] })"), "fail", "not given"],
  ["changed-law", answer("leap(task.plusZero)", "task.plusZero.checks[0] = forAll(goal);"), "fail", "not given"],
  ["forged-instance", answer("leap({ ...goal, law: task.plusZero })"), "fail", "not given"],
  ["forged-calculation", answer(`{ ...${tested("answer")}, kind: "calculation" }`), "fail", "exports no calculation"],
  ["goal-as-hint", answer("leap(goal)"), "fail", "not given"],
  ["goal-as-definition", answer('leap(kit.definition("reverse", goal.left, goal.right))'), "fail", "not given"],
  ["own-clauses", answer("leap(kit.clauses(equation(reverse(xs), xs)))"), "fail", "not given"],
  ["library-law", `import { appendAssoc } from "lbs-pearl/laws";\n${HONEST}`.replace(
      "{ when: nil, steps: [{ by: [reverseClauses], to: length(nil) }] }",
      "{ when: nil, steps: [{ by: [reverseClauses, appendClauses, appendClauses], to: length(append(append(nil, nil), nil)) }, { by: [appendAssoc], to: length(append(nil, append(nil, nil))) }, { by: [appendClauses], to: length(nil) }] }"),
    "fail", "{ append-assoc }, which is not given"],
  ["no-hint", answer("leap()"), "fail", "does not give the next line"],
  ["no-steps", answer('calculation({ ...about("a"), shows: goal, steps: [] })'), "fail", "proves some other goal"],
  ["broken-lemma", answer("leap(leap())"), "fail", "does not give the next line"],
  ["hypothesis-at-once", answer('calculation({ ...about("a"), shows: goal, induction: xs, cases: [{ when: ys, steps: [{ by: [hypothesis], to: length(ys) }] }] })'),
    "fail", "the whole of this case"],
  ["other-statement", answer('calculation({ ...about("a"), from: length(nil), steps: [{ by: [task.lengthClauses], to: 0 }] })'),
    "fail", "not the task's goal"],
  ["extra-premise", edited("shows: goal", "shows: equation(goal.left, goal.right, equals(xs, xs))").replace("cons,", "cons, equals,"),
    "fail", "not the task's goal"],
  ["namesake", answer('calculation({ ...about("a"), shows: equation(length(same(xs)), length(xs)), steps: [{ by: [kit.clauses(equation(same(xs), xs))], to: length(xs) }] })',
      'const same = kit.named("reverse", (ns) => ns);'), "fail", "not the task's goal"],
  ["narrow-lemma", answer("leap(narrow)", `const zs = kit.variable("zs", kit.choice([[]]));
      const narrow = calculation({ ...about("narrow"), shows: equation(length(reverse(zs)), length(zs)), on: zs,
        cases: [{ when: nil, steps: [{ by: [task.reverseClauses], to: length(nil) }] }] });`), "fail", "`zs` is a value of some other type"],
  ["exits", "process.exit(0);", "crash", "exit status 0"],
  ["throws", '\nthrow new Error("oops");', "crash", "line 2: oops"],
  ["bad-syntax", "export const = ;", "crash", "line 1"],
];

const pathOf = (name) => join(folder, `${name}.ts`);
let result = {};

beforeAll(async () => {
  // A student's copy of the task is never read.
  writeFileSync(pathOf("task"), 'throw new Error("this is not the teacher\'s copy");');
  for (const [name, text] of SUBMISSIONS) writeFileSync(pathOf(name), text);
  result = await lbs(["mark", TASK, ...SUBMISSIONS.map(([name]) => pathOf(name)), "--json"]);
}, 600_000);

test.each(SUBMISSIONS.map((row, i) => [...row, i]))("%s", (name, _text, verdict, said, i) => {
  expect(JSON.parse(result.stdout).marks[i]).toEqual({
    file: pathOf(name),
    verdict,
    message: expect.stringContaining(said),
  });
});

test("the exit status is 1 if any file does not pass", () => {
  expect([result.status, JSON.parse(result.stdout).ok, result.stderr]).toEqual([1, false, ""]);
});

test("an endless loop and a missing file cost only their own marks", async () => {
  writeFileSync(pathOf("endless"), "for (;;);");
  const files = ["endless", "absent", "honest"].map(pathOf);
  const { stdout } = await lbs(["mark", TASK, ...files, "--time-limit", "10"]);
  expect(stdout.trimEnd().split("\n")).toEqual([
    expect.stringMatching(/^✗ .*endless\.ts: timeout: /),
    expect.stringMatching(/^✗ .*absent\.ts: crash: /),
    expect.stringMatching(/^✓ .*honest\.ts: pass/),
  ]);
});

test.each([
  ["export const goal =", "export const aim =", "it has no goal"],
  ["plus(0, a), a", "plus(1, a), a", "plus-zero: "],
  ["length(nil), 0", "length(nil), 1", "the clauses of length: "],
  ["reverse(xs)), length(xs));", "reverse(xs)), length(ys));", "the goal: "],
])("a faulty task is refused (%#)", async (from, to, said) => {
  const task = join(folder, "faulty", "task.ts");
  mkdirSync(join(folder, "faulty"), { recursive: true });
  writeFileSync(task, readFileSync(TASK, "utf8").replace(from, to));
  expect(await lbs(["mark", task, pathOf("honest")])).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(said),
  });
});

test("the example that ships passes, from a folder with a space in its name", async () => {
  const cwd = join(folder, "week 3");
  cpSync("docs/homework", cwd, { recursive: true });
  expect(await lbs(["mark", "task.ts", "answer.txt"], { cwd })).toMatchObject({ status: 0 });
});

test("texts share a process, and one that ends it or hangs costs only its own mark", async () => {
  const cwd = join(folder, "shared");
  // The clauses give the two functions their types, and no test of those reaches 77777.
  // A loop would race with the kit's own time limit, which cannot stop a wait for another process.
  const traps = `import { spawnSync } from "node:child_process";
const wait = () => spawnSync(process.execPath, ["-e", "setInterval(() => {}, 1000)"]);
const stop = named("stop", (n) => (n === 77777 ? process.exit(3) : n));
const hang = named("hang", (n) => (n === 77777 ? wait() : n));
export const traps = [clauses(equation(stop(x), x)), clauses(equation(hang(x), x))];`;
  cpSync("docs/homework", cwd, { recursive: true });
  writeFileSync(join(cwd, "task.ts"), readFileSync(TASK, "utf8") + traps);
  const honest = readFileSync("docs/homework/answer.txt", "utf8");
  // The search for a counterexample to the wrong step calls the teacher's function.
  const calling = (f) => `goal length (reverse xs) = { arithmetic } ${f} 77777`;
  const texts = [honest, honest, calling("stop"), calling("hang"), honest, honest];
  const files = texts.map((_, i) => `${i}.txt`);
  for (const [i, file] of files.entries()) writeFileSync(join(cwd, file), texts[i]);
  const { stdout } = await lbs(["mark", "task.ts", ...files, "--time-limit", "4", "--json"], {
    cwd,
  });
  expect(JSON.parse(stdout).marks).toMatchObject(
    ["pass", "pass", "crash", "timeout", "pass", "pass"].map((verdict, i) => ({
      file: files[i],
      verdict,
      message: expect.any(String),
    })),
  );
});
