/**
 * The time that a process spends computing or sleeping. Time spent waiting for a core is left out,
 * so that load causes no timeout. That takes Linux's /proc; elsewhere it is the wall clock.
 */

import { readdirSync, readFileSync } from "node:fs";

export const TICK_MS = 50;

export class Stopwatch {
  elapsed = 0;
  #last = performance.now();
  #cpu = 0;

  /** Call it every `TICK_MS`. */
  tick(pid: number): void {
    const { cpu, runnable } = activity(pid);
    this.#advance(cpu, runnable);
  }

  /** Call it at the end, with the processor time used in all, if that is known. */
  stop(cpu: number | undefined): void {
    this.#advance((cpu ?? 0) + 5, cpu !== undefined); // no process is free
  }

  #advance(cpu: number, runnable: boolean): void {
    const now = performance.now();
    const wall = Math.min(now - this.#last, 4 * TICK_MS); // a longer gap means we were suspended
    this.elapsed += runnable ? Math.min(wall, Math.max(0, cpu - this.#cpu)) : wall;
    [this.#last, this.#cpu] = [now, Math.max(cpu, this.#cpu)];
  }
}

/** Of a process and its descendants: the processor time in ms, and whether any wants a core. */
function activity(pid: number | string): { cpu: number; runnable: boolean } {
  const fields = (path: string): string[] =>
    readFileSync(`${path}/stat`, "utf8")
      .replace(/^.*\) /s, "")
      .split(" ");
  try {
    const threads = readdirSync(`/proc/${pid}/task`).map((id) => `/proc/${pid}/task/${id}`);
    const below = threads
      .flatMap((thread) => readFileSync(`${thread}/children`, "utf8").match(/\d+/g) ?? [])
      .map(activity);
    const own = fields(`/proc/${pid}`).slice(11, 15); // utime to cstime, in proc(5)
    return {
      cpu: [...own.map((ticks) => 10 * Number(ticks)), ...below.map(({ cpu }) => cpu)].reduce(
        (m, n) => m + n,
      ),
      runnable: below.some(({ runnable }) => runnable) || threads.some((t) => fields(t)[0] === "R"),
    };
  } catch {
    return { cpu: 0, runnable: false };
  }
}
