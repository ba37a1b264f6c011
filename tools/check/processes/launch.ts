/** Starting and stopping a process, on POSIX systems and on Windows. */

import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { constants } from "node:os";

/** A program and its arguments, or one line for the shell. */
export type Command = readonly [string, ...string[]] | string;

export const IS_WINDOWS = process.platform === "win32";

/** bash reports processor time to the millisecond, and other shells to ten. Windows has no report. */
const HAS_BASH = !IS_WINDOWS && existsSync("/bin/bash");
export const RESOLUTION_MS = HAS_BASH ? 1 : 10;
const SHELL = HAS_BASH ? (["/bin/bash", "--posix"] as const) : (["/bin/sh"] as const);

/** 256 MiB, as judges give, or else the most that macOS allows. */
const DEEP_STACK = "ulimit -S -s 262144 || ulimit -S -s 65500";

/** Runs its arguments with no core dump, and writes their processor time to descriptor 3. */
const wrapper = (isDeep: boolean): string =>
  `exec 4>&2 2>/dev/null; ulimit -c 0; ${isDeep ? DEEP_STACK : ""}
(exec "$@" 2>&4 3>&- 4>&-); status=$?; times >&3; exit $status`;

const COLOUR_SETTING = /^(FORCE_COLOR|NO_COLOR|CLICOLOR.*|COLORTERM|\w+_COLORS)$/;

interface LaunchOptions {
  /** Standard input, output and error, and a file for the processor time. */
  readonly stdio: readonly number[];
  readonly env: Readonly<Record<string, string>>;
  readonly isDeep: boolean;
}

export function launch(command: Command, { stdio, env: own, isDeep }: LaunchOptions): ChildProcess {
  const inherited = Object.entries(process.env).filter(([name]) => !COLOUR_SETTING.test(name));
  const env = { ...Object.fromEntries(inherited), ...own };
  const isLine = typeof command === "string";
  if (IS_WINDOWS) {
    const [program, ...args] = isLine ? [command] : command;
    return spawn(program, args, {
      stdio: stdio.slice(0, 3),
      env,
      shell: isLine,
      windowsHide: true,
    });
  }
  const words = isLine ? ["/bin/sh", "-c", command] : command;
  const [shell, ...options] = SHELL;
  return spawn(shell, [...options, "-c", wrapper(isDeep), "sh", ...words], {
    stdio: [...stdio],
    env,
    detached: true,
  });
}

/** The status with which a shell says that there is no such program. */
export const NOT_FOUND = 127;

/** Its exit status, or the signal that killed it. */
export const endOf = (child: ChildProcess): Promise<number | `SIG${string}`> =>
  new Promise((resolve, reject) => {
    child.on("exit", (status, signal) => resolve(signal ?? signalOf(status ?? 0) ?? status ?? 0));
    child.on("error", (error: NodeJS.ErrnoException) =>
      ["ENOENT", "EACCES"].includes(error.code ?? "") ? resolve(NOT_FOUND) : reject(error),
    );
  });

/** A shell reports death by signal n as the status 128 + n. */
function signalOf(status: number): `SIG${string}` | undefined {
  const [name] = Object.entries(constants.signals).find(([, n]) => n === status - 128) ?? [];
  return IS_WINDOWS ? undefined : (name as NodeJS.Signals | undefined); // those are its keys
}

/** Signals a process and whatever it started. Windows can only kill them, and only while it lives. */
export function signalGroup(child: ChildProcess, signal: NodeJS.Signals): void {
  const { pid, exitCode, signalCode } = child;
  if (pid === undefined) return;
  if (IS_WINDOWS) {
    if (exitCode !== null || signalCode !== null) return;
    spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"], {
      stdio: "ignore",
      windowsHide: true,
    });
    child.kill();
    return;
  }
  try {
    process.kill(-pid, signal);
  } catch {
    // The group is gone already.
  }
}

/** The second line that `times` prints is the children's user and system time: 0m1.25s 0m0.01s */
export function processorTime(times: string): number | undefined {
  const parts = [...times.matchAll(/(\d+)m(\d+)[.,](\d+)s/g)].slice(2);
  if (parts.length === 0) return undefined;
  return parts.reduce((ms, [, m, s, f]) => ms + 60_000 * Number(m) + 1000 * Number(`${s}.${f}`), 0);
}
