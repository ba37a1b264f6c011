/** Programs that read standard input, in each of the conventions that judges use. */

import { availableParallelism } from "node:os";
import { InputError } from "../errors.ts";
import { plural } from "../views/wording.ts";
import { answerOfLine, type Form } from "./answer.ts";
import { type Command, runChild } from "./child.ts";
import { CONVENTIONS, type Convention, isEach } from "./conventions.ts";
import {
  lastWords,
  type Manner,
  type Reply,
  type Subject,
  type Trouble,
  troubleOf,
} from "./subject.ts";
import type { Workspace } from "./workspace.ts";

/** Gives a program some text, and takes the lines that it prints. */
export type Run = (
  input: string,
  manner: Manner,
) => Promise<Omit<Reply, "answers" | "times"> & { readonly lines: readonly string[] }>;

export const runner =
  (workspace: Workspace, command: Command): Run =>
  async (input, manner) => {
    const patience = manner.patience + (manner.strict ? 0 : input.length / 2000); // it may buffer
    const ended = await runChild(workspace, { ...manner, command, input, patience });
    if (typeof command === "string" && (ended.end === 126 || ended.end === 127))
      throw new InputError(`cannot run the command: ${lastWords(ended)}`);
    const lines = ended.output.split("\n").map((line) => line.trim());
    if (lines.at(-1) === "" || ended.end !== 0) lines.pop(); // the last may be cut short
    return {
      lines,
      ms: ended.ms,
      printed: ended.chatter !== "",
      trouble: troubleOf(ended, patience),
    };
  };

export function programSubject(run: Run, convention: Convention, form: Form): Subject {
  async function askOnce(
    inputs: readonly string[],
    manner: Manner,
    guarded = false,
  ): Promise<Reply> {
    const guard = (input?: string): string[] => (guarded && input === "" ? ["()"] : []);
    const [before, after] = [guard(inputs[0]), guard(inputs.at(-1))];
    const asked = [...before, ...inputs, ...after];
    const ran = await run(CONVENTIONS[convention](asked), manner);
    // A blank line is the empty segment, or else mere layout.
    const lines = ran.lines.filter((line) => line !== "" || form === "segment");
    while (lines.length > asked.length && lines.at(-1) === "") lines.pop();
    // Many programs trim their input, and so lose an empty string that stands at either end.
    const mayBeLost = !guarded && !isEach(convention) && [inputs[0], inputs.at(-1)].includes("");
    if (mayBeLost && lines.length < asked.length && ran.trouble?.verdict !== "timeout")
      return askOnce(inputs, manner, true);
    if (form === "segment" && !ran.trouble && lines.length === asked.length - 1) lines.push("");
    const answers = lines
      .slice(before.length, before.length + inputs.length)
      .map((line) => answerOfLine(line, form));
    const trouble = ran.trouble ?? miscount(lines.length, asked.length);
    return { ...ran, answers, times: answers.map(() => ran.ms), trouble };
  }

  /** A few processes run at once, since start-up is most of the cost. */
  async function askEach(inputs: readonly string[], manner: Manner): Promise<Reply> {
    const together = Math.min(4, availableParallelism());
    const all: Reply[] = [];
    while (all.length < inputs.length && !all.some(({ trouble }) => trouble)) {
      const wave = inputs.slice(all.length, all.length + together);
      all.push(...(await Promise.all(wave.map((input) => askOnce([input], manner)))));
    }
    const replies = all.slice(0, all.findIndex(({ trouble }) => trouble) + 1 || undefined);
    return {
      answers: replies.flatMap(({ answers, trouble }) => (trouble ? [] : answers)),
      times: replies.flatMap(({ times }) => times),
      ms: Math.max(...replies.map(({ ms }) => ms)),
      printed: replies.some(({ printed }) => printed),
      trouble: replies.at(-1)?.trouble,
    };
  }

  const name = form === "length and count" ? `${convention}, with count` : convention;
  return isEach(convention)
    ? { kind: "each", name, ask: askEach }
    : { kind: "batch", name, ask: askOnce };
}

function miscount(lines: number, inputs: number): Trouble | undefined {
  if (lines === inputs) return undefined;
  const advice = lines > inputs ? "; debugging output belongs on standard error" : "";
  const reason = `it printed ${plural(lines, "line")} for ${plural(inputs, "input")}${advice}`;
  return { verdict: "wrong", reason, miscount: true };
}
