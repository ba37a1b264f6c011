/**
 * The one protocol, which the driver for each language speaks. A driver is told by its environment:
 *
 *     LBS_INPUTS    a file of strings, one a line
 *     LBS_OUTPUT    a file to write to
 *     LBS_FUNCTION  the function to call; if there is none, it lists those that it could call
 *     LBS_FILL      repeat each call until it has taken this many ms
 *
 * and writes lines of these kinds:
 *
 *     function NAME      it takes one string
 *     export NAME        a module exports it
 *     alias NAME         it is one of those, by another name
 *     answer MS VALUE    the mean processor time of a call, and its first result as JSON or as text
 *     error TEXT         why it stopped
 */

import { answerOfJson } from "../rules/answer.ts";
import type { Candidate } from "./choose.ts";
import type { Runnable } from "./runnable.ts";
import {
  asLines,
  FailsToStart,
  failureOf,
  PATIENCE,
  type RunFailure,
  type Subject,
} from "./subject.ts";

/** What follows the word, on each finished line that starts with it. */
const linesOf = (word: string, output: string): string[] =>
  output
    .split("\n")
    .slice(0, -1)
    .flatMap((line) => (line.startsWith(`${word} `) ? line.slice(word.length + 1) : []));

function errorIn(output: string): RunFailure | undefined {
  const [reason] = linesOf("error", output);
  return reason === undefined ? undefined : { verdict: "crash", reason: reason.slice(0, 400) };
}

export async function listFunctions(driver: Runnable): Promise<Candidate[]> {
  const patience = 2 * PATIENCE; // loading may compile it
  const ended = await driver.run({ driver: true, patience });
  const failure = errorIn(ended.output) ?? failureOf(ended, patience);
  if (failure) throw new FailsToStart(failure);
  return [
    ...linesOf("export", ended.output).map((name) => ({ name, exported: true })),
    ...linesOf("function", ended.output).map((name) => ({ name })),
    ...linesOf("alias", ended.output).map((name) => ({ name, isAlias: true })),
  ];
}

export const functionSubject = (driver: Runnable, name: string): Subject => ({
  kind: "function",
  name,
  runnable: driver,
  async ask(inputs, { patience, fill = 0 }) {
    const env = { LBS_FUNCTION: name, LBS_FILL: String(fill) };
    const input = asLines(inputs);
    const ended = await driver.run({ driver: true, env, input, patience });
    const lines = linesOf("answer", ended.output);
    return {
      answers: lines.map((line) => answerOfJson(line.slice(line.indexOf(" ") + 1))),
      times: lines.map((line) => Number.parseFloat(line)),
      ms: ended.ms,
      printed: ended.chatter !== "",
      failure: errorIn(ended.output) ?? failureOf(ended, patience, lines.length < inputs.length),
    };
  },
});
