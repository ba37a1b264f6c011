/** Puts inputs to a program that reads standard input, in any of the layouts of conventions.ts. */

import { availableParallelism } from "node:os";
import { plural } from "../../views/wording.ts";
import { type AnswerFormat, answerOfLine } from "../rules/answer.ts";
import { CONVENTIONS, type Convention, isEach } from "./conventions.ts";
import type { Ran, Runnable } from "./runnable.ts";
import {
  failureOf,
  PATIENCE,
  type Reply,
  type RunFailure,
  type Subject,
  type TimeAllowed,
} from "./subject.ts";

/** Gives a program some text, and takes the lines that it prints. */
export async function runProgram(
  program: Runnable,
  input: string,
  allowed: TimeAllowed = { patience: PATIENCE },
): Promise<Ran & { lines: readonly string[]; failure: RunFailure | undefined }> {
  // A program may hold back all its output until it has read a long input, so it gets more time.
  const patience = allowed.patience + (allowed.strict ? 0 : input.length / 2000);
  const ended = await program.run({ ...allowed, input, patience });
  const lines = ended.output.split("\n").map((line) => line.trim());
  if (lines.at(-1) === "" || ended.end !== 0) lines.pop(); // the last line may be cut short
  return { ...ended, lines, failure: failureOf(ended, patience) };
}

/** The longest input in Codeforces 5C, which is the problem that asks for a count. */
const LIMIT_OF_5C = 1_000_000;

export function programSubject(
  runnable: Runnable,
  convention: Convention,
  form: AnswerFormat,
): Subject {
  /** Runs one process. If `guarded`, an empty string at either end gets a "()" outside it. */
  async function askOnce(
    inputs: readonly string[],
    allowed: TimeAllowed,
    guarded = false,
  ): Promise<Reply> {
    const guard = (input?: string): string[] => (guarded && input === "" ? ["()"] : []);
    const [before, after] = [guard(inputs[0]), guard(inputs.at(-1))];
    const asked = [...before, ...inputs, ...after];
    const ran = await runProgram(runnable, CONVENTIONS[convention](asked), allowed);
    // A blank line is an answer only if the program prints segments, where it is the empty one.
    const lines = ran.lines.filter((line) => line !== "" || form === "segment");
    while (lines.length > asked.length && lines.at(-1) === "") lines.pop();
    // Many programs trim their input, and so lose an empty string that stands at either end.
    const mayBeLost = !guarded && !isEach(convention) && [inputs[0], inputs.at(-1)].includes("");
    if (mayBeLost && lines.length < asked.length && ran.failure?.verdict !== "timeout")
      return askOnce(inputs, allowed, true);
    if (form === "segment" && !ran.failure && lines.length === asked.length - 1) lines.push("");
    const answers = lines
      .slice(before.length, before.length + inputs.length)
      .map((line) => answerOfLine(line, form));
    const failure = ran.failure ?? miscount(lines.length, asked.length);
    return { answers, times: answers.map(() => ran.ms), printed: ran.chatter !== "", failure };
  }

  /** Runs a process for each input, a few at a time, since start-up is most of the cost. */
  async function askEach(inputs: readonly string[], allowed: TimeAllowed): Promise<Reply> {
    const together = Math.min(4, availableParallelism());
    const all: Reply[] = [];
    while (all.length < inputs.length && !all.some(({ failure }) => failure)) {
      const wave = inputs.slice(all.length, all.length + together);
      all.push(...(await Promise.all(wave.map((input) => askOnce([input], allowed)))));
    }
    const replies = all.slice(0, all.findIndex(({ failure }) => failure) + 1 || undefined);
    return {
      answers: replies.flatMap(({ answers, failure }) => (failure ? [] : answers)),
      times: replies.flatMap(({ times }) => times),
      printed: replies.some(({ printed }) => printed),
      failure: replies.at(-1)?.failure,
    };
  }

  const is5C = form === "length and count";
  const { sanitized } = runnable.recipe;
  return {
    kind: isEach(convention) ? "each" : "batch",
    name: is5C ? `${convention}, with count` : convention,
    limit: is5C ? LIMIT_OF_5C : undefined,
    runnable,
    sanitized: sanitized && programSubject(sanitized, convention, form),
    ask: isEach(convention) ? askEach : askOnce,
  };
}

function miscount(lines: number, inputs: number): RunFailure | undefined {
  if (lines === inputs) return undefined;
  const advice = lines > inputs ? "; debugging output belongs on standard error" : "";
  const reason = `it printed ${plural(lines, "line")} for ${plural(inputs, "input")}${advice}`;
  return { verdict: "wrong", reason, miscount: true };
}
