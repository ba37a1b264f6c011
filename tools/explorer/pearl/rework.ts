/** Checks a student's text for one of the pearl's calculations, with the reader and the checker of the commands. */

import type { Law, LawReport } from "../../../laws/kit/index.ts";
import {
  calculationIn,
  gapIn,
  hasCases,
  hintName,
  isAlike,
  lawsCitedIn,
  linesOf,
  onceFor,
  print,
  type Step,
  searchLaw,
  spelt,
  statementCheck,
  verifyBy,
} from "../../../laws/kit/internal.ts";
import { pearl } from "../../../laws/pearl.ts";
import { proofOfGoal } from "../../mark/marker.ts";
import { readAnswer, type Section } from "../../reader/answer.ts";
import { positionIn } from "../../reader/mistake.ts";
import { tidied } from "../../reader/tokens.ts";
import { plural } from "../../views/wording.ts";
import type { Checked, Verdict } from "../editor/verdicts.ts";
import { givenFor } from "./given.ts";

type Finding = Omit<Verdict, "line">;

type ReportOf = (law: Law) => LawReport | undefined;

export function check(original: Law, typed: string, isBlank = false): Checked {
  const text = tidied(typed);
  const given = givenFor(original);
  // To suggest a hint would give the exercise away.
  const theory = isBlank ? { ...given.theory, suggestions: [] } : given.theory;
  const sections = readAnswer(text, given, (written) => calculationIn(theory, written));
  const own = sections.flatMap(({ law }) => law ?? []);
  const reportOf = tested(own);
  const goal = sections.at(-1)?.law;
  const progress = goal && progressOf(goal, original);

  function verdictsOn({ law, mistakes }: Section): readonly Verdict[] {
    // A step that cannot be read gets only the first of its mistakes.
    const unread = mistakes
      .filter(
        ({ step }, i) =>
          step === undefined || mistakes.findIndex((other) => other.step === step) === i,
      )
      .map(({ mistake }): Verdict => {
        const { line, column } = positionIn(text, mistake.offset);
        return { line, state: "broken", text: `column ${column}: ${mistake.message}` };
      });
    const judged = law?.checks.flatMap((part, i) => {
      const step = law.steps[i];
      const isUnread = step
        ? mistakes.some((each) => each.step === part.offset)
        : mistakes.length > 0;
      const early = law === goal && part === law.asserts && progress;
      const finding = isUnread
        ? undefined
        : early
          ? ({ state: "open", text: progress } as const)
          : ((step && lackOfHints(step, original, isBlank)) ?? findingOn(law, i, reportOf));
      return finding ? { line: positionIn(text, part.offset ?? 0).line, ...finding } : [];
    });
    return [...unread, ...(judged ?? [])];
  }

  const verdicts = sections.flatMap(verdictsOn).toSorted((a, b) => a.line - b.line);
  const count = (state: Verdict["state"]): number =>
    verdicts.filter((each) => each.state === state).length;
  // The note on how far the chain has got is "open" too, but it is no step to fill in.
  const open = count("open") - Number(verdicts.some(({ text }) => text === progress));
  const toDo = [
    ...(count("broken") > 0 ? [plural(count("broken"), "mistake")] : []),
    ...(open > 0 ? [`${plural(open, "step")} to fill in`] : []),
  ];
  if (!goal || toDo.length > 0) return { verdicts, summary: toDo.join(", and ") };
  return {
    verdicts,
    summary: progress ? `No step is wrong. ${progress}.` : conclusionOf(goal, own, original),
  };
}

/** What a text shows in which nothing is wrong. */
function conclusionOf(goal: Law, own: readonly Law[], original: Law): string {
  const [shown, wanted] = [goal, original].map((law) => spelt(statementCheck(law)));
  const given = givenFor(original);
  const { sides } = statementCheck(goal);
  if (sides !== given.stated && !proofOfGoal(given, goal))
    return `This holds, but it is not the calculation's goal. It shows ${shown}, and the goal is ${wanted}.`;
  const caveat = own.some(({ checks }) => checks.some(gapIn))
    ? " Some side conditions or cases are only tested, on small inputs."
    : "";
  return `✓ Every step holds, and together they show ${shown}.${caveat}`;
}

/** How far one chain has got, if it covers only a part of the calculation, as the paper's own chains do. */
function progressOf(goal: Law, original: Law): string | undefined {
  const [first, last] = [goal.steps[0]?.from.syntax, goal.steps.at(-1)?.to.syntax];
  const isOneChain = !hasCases(goal) && !goal.steps.some(({ isOtherSide }) => isOtherSide);
  const { stated } = givenFor(original);
  const isShort = statementCheck(goal).sides === stated && goal.asserts?.reasoning?.flaws.length;
  if (!first || !last || !isOneChain || !isShort) return undefined;
  const lines = hasCases(original) ? [] : linesOf(original).map(({ term }) => term.syntax);
  const [start, end] = [first, last].map((line) =>
    lines.findIndex((other) => isAlike(other, line)),
  );
  const [left, right] = [stated.left.syntax, stated.right.syntax];
  const reached = end === -1 ? print(last) : `step ${end} of ${original.steps.length}`;
  if (isAlike(first, left) || isAlike(first, right))
    return `The chain has got as far as ${reached}, and has still to reach ${print(isAlike(first, left) ? right : left)}`;
  if (start === -1) return undefined;
  return `The chain leads from step ${start} to ${reached}. The whole calculation leads from ${print(left)} to ${print(right)}`;
}

const namesIn = ({ hints }: Step): readonly string[] => [...new Set(hints.map(hintName))];

/** In the exercise, a step that has only some of the original step's hints is not wrong, but unfinished. */
function lackOfHints(step: Step, original: Law, isBlank: boolean): Finding | undefined {
  const model = original.steps.find(
    ({ from, to }) => isAlike(from.syntax, step.from.syntax) && isAlike(to.syntax, step.to.syntax),
  );
  if (!step.flaw || !model) return undefined;
  if (step.hints.length === 0) return { state: "open", text: "it needs a hint" };
  const [ours, due] = [namesIn(step), namesIn(model)];
  const isPart = isBlank && ours.length < due.length && ours.every((name) => due.includes(name));
  return isPart
    ? { state: "open", text: "this is right so far, but something more is needed" }
    : undefined;
}

/** Each step gets a finding. Any other check gets one only if it fails. */
function findingOn(law: Law, i: number, reportOf: ReportOf): Finding | undefined {
  const [step, report] = [law.steps[i], reportOf(law)?.checks[i]];
  if (report?.status === "holds") {
    const tested = report.onlyTested?.length
      ? `. Only tested, on small inputs: ${report.onlyTested.join("; ")}`
      : "";
    return (
      step && { state: "holds", text: `it follows from { ${namesIn(step).join(", ")} }${tested}` }
    );
  }
  // Running what is ill typed gives a TypeError, or a counterexample that means nothing.
  const part = law.checks[i];
  if (part?.isUntyped) return { state: "broken", text: gapIn(part) ?? "it is not well typed" };
  const { problem, clues, counterexample } = report ?? {};
  if (step?.hints.length === 0 && !counterexample)
    return { state: "open", text: "it needs a hint" };
  const wrong = lawsCitedIn(step ? [step] : []).find(({ kind }) => kind === "false claim");
  const witness = wrong && { hint: wrong.statement, ...reportOf(wrong)?.counterexample };
  return {
    state: "broken",
    text: problem ?? `${report?.claim} is false`,
    values: witness ?? { ...clues, ...counterexample },
  };
}

const { notation } = pearl;

/** The pearl's own laws are tried on small inputs, and only once. */
const searchedOnce = onceFor((law: Law) =>
  searchLaw(law, { notation, depth: 6, runs: 3, maxSize: 30 }),
);

/** Tests the student's calculations, and the laws that they cite. */
function tested(own: readonly Law[]): ReportOf {
  const searched: typeof searchLaw = (each, options) =>
    own.includes(each) ? searchLaw(each, options) : searchedOnce(each);
  // A student's lemma may have the id of another law, so a report is found by the law's place in the run.
  const order: Law[] = [];
  const onStart = (each: Law): number => order.push(each);
  const { laws } = verifyBy(searched, own, { notation, maxSize: 40, smallStack: true, onStart });
  return (law) => laws[order.indexOf(law)];
}
