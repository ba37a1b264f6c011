/**
 * A driver is a small program, in the solution's own language, that loads the solution and calls its
 * function. Every driver in ../drivers speaks this protocol. Its environment gives it:
 *
 *     LBS_INPUTS    a file of strings, one a line
 *     LBS_OUTPUT    a file to write to
 *     LBS_FUNCTION  the function to call; if there is none, it lists those that it could call
 *     LBS_FILL      repeat each call until it has taken this many ms
 *
 * It writes lines of these kinds to that file:
 *
 *     function NAMES     a function that takes one string, under each of its names, between tabs
 *     export NAMES       the same for a function that the module exports
 *     answer MS VALUE    the mean processor time of a call, and its first result as JSON or as text
 *     error TEXT         why it stopped; the stack trace goes to standard error
 */

import { answerOfJson } from "../rules/answer.ts";
import type { Candidate } from "./choose.ts";
import { CONVENTIONS } from "./conventions.ts";
import type { Ran, Runnable } from "./runnable.ts";
import {
  crash,
  failureOf,
  PATIENCE,
  type RunFailure,
  SolutionFails,
  type Subject,
} from "./subject.ts";

/** The rest of each line that starts with the word. A last line with no newline is ignored. */
const linesOf = (word: string, output: string): string[] =>
  output
    .split("\n")
    .slice(0, -1)
    .flatMap((line) => (line.startsWith(`${word} `) ? line.slice(word.length + 1) : []));

/** The error that the driver reported, or else what was wrong with the way that it ended. */
function failureIn(ended: Ran, patience: number, unfinished = false): RunFailure | undefined {
  const [reason] = linesOf("error", ended.output);
  return reason ? crash(reason.slice(0, 400), ended) : failureOf(ended, patience, unfinished);
}

export async function listFunctions(driver: Runnable): Promise<Candidate[]> {
  const patience = 2 * PATIENCE; // loading may compile it
  const ended = await driver.run({ driver: true, patience });
  const failure = failureIn(ended, patience);
  if (failure) throw new SolutionFails(failure.verdict, failure.reason);
  return ["export", "function"].flatMap((kind) =>
    linesOf(kind, ended.output).map((line) => {
      const [name = "", ...aliases] = line.split("\t");
      return { name, aliases, exported: kind === "export" };
    }),
  );
}

export const functionSubject = (driver: Runnable, name: string): Subject => ({
  kind: "function",
  name,
  runnable: driver,
  sanitized: driver.recipe.sanitized && functionSubject(driver.recipe.sanitized, name),
  async ask(inputs, { patience, fill = 0 }) {
    const env = { LBS_FUNCTION: name, LBS_FILL: String(fill) };
    const input = CONVENTIONS.lines(inputs);
    const ended = await driver.run({ driver: true, env, input, patience });
    const lines = linesOf("answer", ended.output);
    return {
      answers: lines.map((line) => answerOfJson(line.slice(line.indexOf(" ") + 1))),
      times: lines.map((line) => Number.parseFloat(line)),
      printed: ended.chatter !== "",
      failure: failureIn(ended, patience, lines.length < inputs.length),
    };
  },
});
