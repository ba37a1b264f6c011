/** The three ways to put questions to a solution. Every batch goes to a fresh process. */

import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { InputError } from "../input/clean.ts";
import { fileError } from "../input/files.ts";
import { plural } from "../views/wording.ts";
import { type Answer, answerOfLine } from "./answer.ts";
import { type Ended, type Job, runChild } from "./child.ts";
import type { Message } from "./host.ts";

export interface Trouble {
  readonly verdict: "wrong" | "crash" | "timeout";
  readonly reason: string;
  /** It has nothing to do with any one input. */
  readonly general?: boolean;
}

export interface Reply {
  readonly answers: readonly Answer[];
  /** The time that its process took, or the slowest of them. In a module, only calls are timed. */
  readonly ms: number;
  /** The time for each answer, where that is known. */
  readonly times?: readonly number[];
  readonly printed: boolean;
  readonly trouble?: Trouble | undefined;
}

type Limits = Pick<Job, "patience" | "deadline">;

export type Solver = (inputs: readonly string[], limits: Limits) => Promise<Reply>;

/** A run was stopped at its deadline. */
export class OutOfTime extends Error {}

export const asLines = (inputs: readonly string[]): string =>
  inputs.map((input) => `${input}\n`).join("");

/** "./mine.ts" or "./mine.js#solve". `cache` is a folder for compiled TypeScript. */
export function moduleSolver(specifier: string | URL, cache: string): Solver {
  const { path, name } = locate(specifier);
  const command = [
    process.execPath,
    "--no-warnings",
    ...host(),
    resolve(path),
    name,
    cache,
  ] as const;
  return async (inputs, limits) => {
    const ended = await runChild({ ...limits, command, input: asLines(inputs), answersOn: 3 });
    const messages = ended.answers
      .split("\n")
      .slice(0, -1)
      .map((line): Message => JSON.parse(line));
    const last = messages.at(-1);
    if (last && "usage" in last) throw new InputError(`${path} ${last.usage}`);
    const answered = messages.filter((message) => "answer" in message);
    const unfinished = answered.length < inputs.length;
    return {
      answers: answered.map(({ answer }) => answer),
      ms: answered.reduce((sum, { ms }) => sum + ms, 0),
      times: answered.map(({ ms }) => ms),
      printed: ended.printed,
      trouble:
        last && "crash" in last
          ? { verdict: "crash", reason: last.crash, general: last.general }
          : troubleOf(ended, unfinished, limits),
    };
  };
}

function locate(specifier: string | URL): { path: string; name: string } {
  const url = String(specifier).startsWith("file:") ? new URL(specifier) : undefined;
  const whole = url ? fileURLToPath(url) + url.hash : String(specifier);
  const [, path = whole, name = ""] = /^(.*)#([\p{ID_Continue}$]+)$/su.exec(whole) ?? [];
  try {
    if (statSync(path).isDirectory()) throw new InputError(`cannot read ${path}: it is a folder`);
  } catch (error) {
    throw fileError("read", path, error);
  }
  if (/\.[cm]?[jt]sx?$/.test(path)) return { path, name };
  throw new InputError(`${path} is not JavaScript or TypeScript; for other languages use --exec`);
}

/** Node's arguments for the host. Run from its sources, it needs a loader too. */
function host(): readonly string[] {
  if (!import.meta.url.endsWith(".ts")) return [fileURLToPath(new URL("host.js", import.meta.url))];
  const loader = pathToFileURL(createRequire(import.meta.url).resolve("tsx"));
  return ["--import", loader.href, fileURLToPath(new URL("host.ts", import.meta.url))];
}

/** A program that answers line by line. It may hold its answers back until the input ends. */
export const batchSolver =
  (command: string): Solver =>
  async (inputs, { patience, deadline }) => {
    const input = asLines(inputs);
    const limits = { patience: patience + input.length / 2000, deadline };
    const ended = await runChild({ ...limits, command, input, answersOn: 1 });
    if (ended.end === 126 || ended.end === 127) {
      throw new InputError(`cannot run the command: ${lastWords(ended)}`);
    }
    const lines = ended.answers.split("\n");
    if (lines.at(-1) === "" || ended.end !== 0) lines.pop(); // the last may be cut short
    while (lines.length > inputs.length && lines.at(-1)?.trim() === "") lines.pop();
    return {
      answers: lines.slice(0, inputs.length).map(answerOfLine),
      ms: ended.ms,
      printed: ended.printed,
      trouble: troubleOf(ended, false, limits) ?? miscount(lines.length, inputs.length),
    };
  };

function miscount(lines: number, inputs: number): Trouble | undefined {
  const reason = `it printed ${plural(lines, "line")} for ${plural(inputs, "input")}`;
  if (lines > inputs)
    return { verdict: "wrong", reason: `${reason}; debugging output belongs on standard error` };
  if (lines === 1 && inputs > 2) {
    return {
      verdict: "wrong",
      reason: `${reason}; if it reads a single string, use --each`,
      general: true,
    };
  }
  return lines < inputs ? { verdict: "wrong", reason } : undefined;
}

/** A program that reads a single string. A few run at once, since start-up is most of the cost. */
export const eachSolver =
  (command: string): Solver =>
  async (inputs, limits) => {
    const ask = async (input: string): Promise<Reply> => {
      const reply = await batchSolver(command)([input], limits);
      const silent = reply.trouble?.verdict === "wrong" && reply.answers.length === 0;
      return silent ? { ...reply, answers: [""], trouble: undefined } : reply; // the empty segment
    };
    const together = Math.min(4, availableParallelism());
    const all: Reply[] = [];
    while (all.length < inputs.length && !all.some(({ trouble }) => trouble)) {
      all.push(...(await Promise.all(inputs.slice(all.length, all.length + together).map(ask))));
    }
    const replies = all.slice(0, all.findIndex(({ trouble }) => trouble) + 1 || undefined);
    return {
      answers: replies.flatMap(({ answers }) => answers),
      ms: Math.max(...replies.map(({ ms }) => ms)),
      printed: replies.some(({ printed }) => printed),
      trouble: replies.at(-1)?.trouble,
    };
  };

function troubleOf(ended: Ended, unfinished: boolean, { patience }: Limits): Trouble | undefined {
  const { end, printed } = ended;
  if (end === "deadline") throw new OutOfTime();
  if (end === "flood") return { verdict: "crash", reason: "it was stopped for a flood of output" };
  if (end === "silent") {
    const reason = `it neither answered nor ended in ${(patience / 1000).toFixed(1)} s`;
    return {
      verdict: "timeout",
      reason: printed ? `${reason}, though it printed other output` : reason,
    };
  }
  if (end === 0 && !unfinished) return undefined;
  const how = typeof end === "number" ? `it exited with status ${end}` : `it was killed by ${end}`;
  const reason = unfinished ? `${how} before answering` : how;
  return { verdict: "crash", reason: [reason, lastWords(ended)].filter(Boolean).join(": ") };
}

/** The line of standard error most likely to say what happened. */
function lastWords({ stderrTail }: Ended): string {
  const lines = stderrTail
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
  return (
    lines.findLast((line) => /error|exception|panic/i.test(line)) ??
    lines.at(-1) ??
    ""
  ).slice(0, 300);
}
