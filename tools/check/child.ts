/** Runs one process to its end, within limits, and leaves nothing of it behind. */

import { type ChildProcess, spawn } from "node:child_process";
import { Readable } from "node:stream";

export interface Job {
  /** A program and its arguments, or one line for the shell. */
  readonly command: readonly [string, ...string[]] | string;
  readonly input: string;
  /** The descriptor that carries answers. */
  readonly answersOn: 1 | 3;
  /** How long it may go without finishing a line of answers, in ms. */
  readonly patience: number;
  /** When it must stop regardless, on the clock of `performance.now`. */
  readonly deadline: number;
}

export interface Ended {
  readonly answers: string;
  readonly ms: number;
  /** The exit status or signal, or why it was stopped. */
  readonly end: number | `SIG${string}` | "silent" | "flood" | "deadline";
  /** Did it print anything besides answers? */
  readonly printed: boolean;
  readonly stderrTail: string;
}

const SPARE_OUTPUT = 8_000_000;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export function runChild({ command, input, answersOn, patience, deadline }: Job): Promise<Ended> {
  const started = performance.now();
  const [program, ...args] = typeof command === "string" ? [command] : command;
  const child = spawn(program, args, {
    shell: typeof command === "string",
    detached: process.platform !== "win32", // its own process group, to be killed as a whole
    stdio: Array(answersOn === 3 ? 4 : 3).fill("pipe"),
  });
  const release = killWhenWeEnd(child);
  const outputs = child.stdio.slice(1);
  let [answers, stderrTail, printed, room] = ["", "", false, SPARE_OUTPUT + 4 * input.length];
  let end: Ended["end"] | undefined;
  let ms = 0;

  const stop = (why: Ended["end"]): void => {
    if (end !== undefined) return;
    [end, ms] = [why, performance.now() - started];
    kill(child);
    // A process that left the group could hold the pipes open for ever.
    timers.push(setTimeout(() => outputs.map((stream) => stream?.destroy()), 1000));
  };
  const silence = setTimeout(stop, patience, "silent");
  const timers = [silence, setTimeout(stop, Math.max(0, deadline - started), "deadline")];

  for (const [fd, stream] of child.stdio.entries()) {
    stream?.on("error", () => {}); // it need not read all its input
    if (fd === 0 || !(stream instanceof Readable)) continue;
    stream.setEncoding("utf8").on("data", (text: string) => {
      room -= text.length;
      if (room < 0) return stop("flood");
      if (fd === 2) stderrTail = (stderrTail + text).slice(-2000);
      if (fd === answersOn) answers += text;
      else printed = true;
      if (fd === answersOn && text.includes("\n")) silence.refresh();
    });
  }
  child.stdin?.end(input);

  return new Promise<Ended>((resolve, reject) => {
    child.on("error", reject);
    child.on("exit", (status, signal) => stop(signal ?? status ?? 0));
    child.on("close", () =>
      resolve({ answers, ms, end: room < 0 ? "flood" : (end ?? 0), printed, stderrTail }),
    );
  }).finally(() => {
    timers.forEach(clearTimeout);
    release();
  });
}

function kill(child: ChildProcess): void {
  try {
    if (child.pid !== undefined) process.kill(-child.pid, "SIGKILL");
  } catch {
    child.kill("SIGKILL"); // the group is gone already, or this system has no groups
  }
}

/** Ctrl-C does not reach another process group, so pass it on. Gives the way to stop doing so. */
function killWhenWeEnd(child: ChildProcess): () => void {
  const onExit = (): void => kill(child);
  const onSignal = (signal: NodeJS.Signals): void => {
    kill(child);
    release();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  const release = (): void => {
    process.off("exit", onExit);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
  process.on("exit", onExit);
  for (const signal of SIGNALS) process.on(signal, onSignal);
  return release;
}
