/** The exercises that ask for a run, a program or a calculation. */

import { choice, equal, listOf, nonEmpty, record } from "../../laws/kit/index.ts";
import type { Case } from "../../laws/kit/internal.ts";
import { characters, parseLists } from "../../laws/vocabulary/domains.ts";
import { inPaperNotation as shown } from "../../laws/vocabulary/notation.ts";
import { parsesStep } from "../../laws/vocabulary/terms.ts";
import { filtJust } from "../../spec/index.ts";
import { upTo } from "../check/examination/up-to.ts";
import { inOneLine } from "../mark/flaw.ts";
import { Marker } from "../mark/marker.ts";
import { type Task, taskOf } from "../mark/task.ts";
import { markText } from "../mark/text.ts";
import { scan } from "../views/trace.ts";
import { type Answers, asWritten, attempt, called, insist, Mistake, notAForest } from "./answer.ts";
import * as given from "./given.ts";
import * as givenForStep from "./given-step.ts";

export function markScan({ clauses }: Answers): void {
  const text = ")((())(";
  const moments = scan(text);
  insist(Array.isArray(clauses), "clauses should be a list of strings.");
  const stray = clauses.findIndex((name) => !["shift", "reduce", "reset"].includes(name));
  insist(
    stray < 0,
    `Entry ${stray + 1} is ${asWritten(clauses[stray])}. Each must be "shift", "reduce" or "reset".`,
  );
  insist(
    clauses.length === text.length,
    `You list ${clauses.length} clauses, but "${text}" has ${text.length} characters, and each fires one.`,
  );
  const n = clauses.findIndex((name, i) => name !== moments[i + 1]?.clause);
  insist(
    n < 0,
    `Entry ${n + 1}, "${clauses[n]}", is the first that is wrong. The scan reads from the right.`,
    `There it reads '${text.at(-1 - n)}', and the forest is ${shown(moments[n]?.forest)} (N is Nul, B is Bin). Which clause of step matches that?`,
  );
}

export function markInverse({ base, step }: Answers): void {
  const prN = (ns: readonly number[]): string => ns.map((n) => "(".repeat(n)).join(")");
  const isCounts = (ns: unknown): ns is readonly number[] =>
    Array.isArray(ns) && ns.length > 0 && ns.every((n) => Number.isInteger(n) && n >= 0 && n < 999);
  const due = "but prN takes a non-empty list of natural numbers.";
  insist(isCounts(base), `base is ${asWritten(base)}, ${due}`);
  insist(
    prN(base) === "",
    `Theorem 4.1 asks that prN base = "", but prN ${shown(base)} = "${prN(base)}".`,
  );
  for (const { x, ns } of upTo(
    5,
    record({ x: characters, ns: nonEmpty(listOf(choice([0, 1, 2]))) }),
  )) {
    const call = `step '${x}' ${shown(ns)}`;
    const result = called(call, step, x, ns);
    insist(isCounts(result), `${call} gives ${asWritten(result)}, ${due}`);
    insist(
      prN(result) === x + prN(ns),
      "Theorem 4.1 asks that prN (step x ns) = x : prN ns.",
      `But ${call} gives ${shown(result)}, which prints as "${prN(result)}", not "${x + prN(ns)}".`,
    );
  }
}

export function markFusion({ g }: Answers): void {
  for (const { x, tss } of upTo(6, record({ x: characters, tss: parseLists }))) {
    const call = `g '${x}' ${shown(filtJust(tss))}`;
    const [left, right] = [filtJust(parsesStep(x, tss)), called(call, g, x, filtJust(tss))];
    insist(
      Array.isArray(right),
      `${call} gives ${asWritten(right)}, where an array of forests is due.`,
    );
    for (const [i, ts] of right.entries())
      insist(!notAForest(ts), `Element ${i} of ${call} is ${notAForest(ts)}.`);
    insist(
      equal(left, right),
      `The condition fails at x = '${x}' and tss = ${shown(tss)} (J is Just, N is Nul, B is Bin).`,
      `Its left side is ${shown(left)}, but ${call} gives ${shown(right)}.`,
    );
  }
}

/** The answer is a text, or else the cases of a `calculation`. */
export function markInduction({ sumAppend }: Answers): void {
  const task = taskOf(given);
  if (typeof sumAppend === "string") {
    markAsText(task, sumAppend);
    return;
  }
  const marker = new Marker(task);
  const cases = sumAppend as readonly Case<number>[]; // `calculation` looks them over, and says what is amiss
  const written = { id: "sumAppend", shows: given.goal, induction: given.xs, cases };
  const flaw = marker.flawIn([attempt("The calculation", () => marker.calculation(written))]);
  if (flaw) throw new Mistake(`In ${inOneLine(flaw)}`);
}

export function markDerivation({ derivedStep }: Answers): void {
  insist(typeof derivedStep === "string", "derivedStep should be the text of answer-9.txt.");
  markAsText(taskOf(givenForStep), derivedStep);
}

function markAsText(task: Task, text: string): void {
  const { verdict, flaws = [] } = markText(task, text);
  insist(verdict === "pass", ...flaws.map((flaw) => `In ${inOneLine(flaw)}`));
}
