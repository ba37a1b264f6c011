/** Runs one process to its end, within limits. Its input and output are real files. */

import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  appendFileSync,
  closeSync,
  existsSync,
  ftruncateSync,
  openSync,
  readFileSync,
  rmSync,
  statSync,
} from "node:fs";
import { constants } from "node:os";
import { Stopwatch, TICK_MS } from "./stopwatch.ts";
import { OutOfTime, signalGroup, type Workspace } from "./workspace.ts";

/** A program and its arguments, or one line for the shell. */
export type Command = readonly [string, ...string[]] | string;

export interface Job {
  readonly command: Command;
  readonly input?: string;
  /** For a driver, the input and the output are files named in its environment. */
  readonly driver?: boolean;
  readonly env?: Readonly<Record<string, string>>;
  /** How long it may go without new output, in ms; if `strict`, how long it may take in all. */
  readonly patience: number;
  readonly strict?: boolean | undefined;
}

export interface Ended {
  readonly output: string;
  /** What else it printed, or the end of that. */
  readonly chatter: string;
  /** Processor time, start-up included. */
  readonly ms: number;
  /** The exit status or signal, or why it was stopped. */
  readonly end: number | `SIG${string}` | "silent" | "flood";
}

/** bash reports processor time to the millisecond, and other shells to ten. */
const HAS_BASH = existsSync("/bin/bash");
export const RESOLUTION_MS = HAS_BASH ? 1 : 10;
const SHELL = HAS_BASH ? (["/bin/bash", "--posix"] as const) : (["/bin/sh"] as const);

const SPARE_OUTPUT = 8_000_000;
const MAX_CHATTER = 1_000_000;
const COLOUR_SETTING = /^(FORCE_COLOR|NO_COLOR|CLICOLOR.*|COLORTERM|\w+_COLORS)$/;

/** Gives the program a deep stack, as judges do, and writes its processor time to descriptor 3. */
const WRAPPER = `exec 4>&2 2>/dev/null; ulimit -c 0; ulimit -S -s 262144 || ulimit -S -s 65500
(exec "$@" 2>&4 3>&- 4>&-); status=$?; times >&3; exit $status`;

export async function runChild(workspace: Workspace, job: Job): Promise<Ended> {
  const { input = "", driver, patience, strict } = job;
  const fresh = (text = ""): string => workspace.write(text);
  const files = { input: fresh(input), output: fresh(), chatter: fresh(), times: fresh() };
  const chatter = openSync(files.chatter, "a");
  const stdio = [
    openSync(driver ? files.times : files.input, "r"), // a driver's standard input is empty
    openSync(driver ? files.chatter : files.output, "a"),
    chatter,
    openSync(files.times, "a"),
  ];
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([k]) => !COLOUR_SETTING.test(k))),
    ...(driver && { LBS_INPUTS: files.input, LBS_OUTPUT: files.output }),
    ...job.env,
  };
  const words = typeof job.command === "string" ? ["/bin/sh", "-c", job.command] : job.command;
  const [program, ...args] = typeof job.command === "string" ? [job.command] : job.command;
  const child =
    process.platform === "win32"
      ? spawn(program, args, { stdio, env, shell: typeof job.command === "string" })
      : spawn(SHELL[0], [...SHELL.slice(1), "-c", WRAPPER, "sh", ...words], {
          stdio,
          env,
          detached: true,
        });
  workspace.children.add(child);

  const [watch, began] = [new Stopwatch(), workspace.spent];
  const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  const floods = (): boolean => sizeOf(files.output) > SPARE_OUTPUT + 4 * input.length;
  let heard = { size: 0, at: 0 };
  let silent = false;
  const timer = setInterval(() => {
    watch.tick(child.pid ?? 0);
    const size = sizeOf(files.output);
    if (size > heard.size && !strict) heard = { size, at: watch.elapsed };
    if (sizeOf(files.chatter) > MAX_CHATTER) ftruncateSync(chatter, MAX_CHATTER / 10);
    silent ||= watch.elapsed - heard.at > patience;
    if (silent || floods() || began + watch.elapsed > workspace.limit)
      signalGroup(child, "SIGKILL");
  }, TICK_MS);

  try {
    const [status, signal] = await once(child, "exit");
    const cpu = processorTime(readFileSync(files.times, "utf8"));
    watch.stop(cpu);
    workspace.spent = Math.max(workspace.spent, began + watch.elapsed);
    if (began + watch.elapsed > workspace.limit) throw new OutOfTime();
    const flooded = floods();
    const output = flooded ? "" : readFileSync(files.output, "utf8");
    // This throws if the file had no room to grow, which would be no fault of the solution's.
    if (!flooded) appendFileSync(files.output, " ".repeat(4096));
    return {
      output,
      chatter: readFileSync(files.chatter).subarray(-MAX_CHATTER).toString(),
      ms: cpu ?? watch.elapsed,
      end: flooded ? "flood" : silent ? "silent" : (signal ?? signalOf(status) ?? status),
    };
  } finally {
    clearInterval(timer);
    signalGroup(child, "SIGKILL"); // whatever it started
    workspace.children.delete(child);
    stdio.forEach(closeSync);
    for (const path of Object.values(files)) rmSync(path, { force: true });
  }
}

/** The second line that `times` prints is the children's user and system time: 0m1.25s 0m0.01s */
function processorTime(times: string): number | undefined {
  const parts = [...times.matchAll(/(\d+)m(\d+)[.,](\d+)s/g)].slice(2);
  if (parts.length === 0) return undefined;
  return parts.reduce((ms, [, m, s, f]) => ms + 60_000 * Number(m) + 1000 * Number(`${s}.${f}`), 0);
}

/** A shell reports death by signal n as the status 128 + n. */
const signalOf = (status: number): string | undefined =>
  Object.entries(constants.signals).find(([, n]) => n === status - 128)?.[0];
