/** What one check owns: a temporary folder, its processes and its time. None outlives the check. */

import type { ChildProcess } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileError } from "../input/files.ts";

/** The check's time limit has run out. */
export class OutOfTime extends Error {}

export class Workspace {
  readonly folder: string;
  readonly children = new Set<ChildProcess>();
  /** In ms, by the clock of `stopwatch.ts`. Processes that run side by side count once. */
  spent = 0;
  readonly limit: number;
  #files = 0;

  constructor(limit: number) {
    this.limit = limit;
    try {
      this.folder = mkdtempSync(join(tmpdir(), "lbs-check-"));
    } catch (error) {
      throw fileError("make a temporary folder in", tmpdir(), error);
    }
    for (const [event, listener] of this.#listeners) process.on(event, listener);
  }

  /** Writes a file in the folder, and gives its path. */
  write(text: string, name = `file-${this.#files++}`): string {
    const path = join(this.folder, name);
    try {
      writeFileSync(path, text);
    } catch (error) {
      throw fileError("write", path, error);
    }
    return path;
  }

  close(): void {
    this.#signalAll("SIGKILL");
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
    for (const [event, listener] of this.#listeners) process.off(event, listener);
  }

  #signalAll(signal: NodeJS.Signals): void {
    for (const child of this.children) signalGroup(child, signal);
  }

  /** The terminal's signals do not reach another process group, so each is passed on. */
  readonly #listeners = Object.entries({
    exit: () => this.close(),
    SIGINT: () => this.#end("SIGINT"),
    SIGTERM: () => this.#end("SIGTERM"),
    SIGHUP: () => this.#end("SIGHUP"),
    SIGQUIT: () => this.#end("SIGQUIT"),
    SIGTSTP: () => {
      this.#signalAll("SIGSTOP");
      process.kill(process.pid, "SIGSTOP"); // it returns once we are continued
      this.#signalAll("SIGCONT");
    },
  });

  #end(signal: NodeJS.Signals): void {
    this.close();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  }
}

export function signalGroup(child: ChildProcess, signal: NodeJS.Signals): void {
  try {
    if (child.pid !== undefined) process.kill(-child.pid, signal);
  } catch {
    child.kill(signal); // the group is gone already, or this system has no groups
  }
}
