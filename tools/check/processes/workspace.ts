/**
 * What one task owns: a temporary folder, its processes and its time. The folder and the processes
 * are removed when the workspace is closed, or when this process exits or is interrupted.
 */

import type { ChildProcess } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileError } from "../../input/files.ts";
import { IS_WINDOWS, signalGroup } from "./launch.ts";

/** The workspace's time limit has run out. */
export class OutOfTime extends Error {}

export class Workspace {
  readonly folder: string;
  readonly children = new Set<ChildProcess>();
  /** The time that its processes took, in ms. Processes that run side by side count once. */
  spent = 0;
  /** The part of `spent` that counts against the limit. */
  charged = 0;
  readonly limit: number;
  #files = 0;

  constructor(limit: number) {
    this.limit = limit;
    try {
      this.folder = mkdtempSync(join(tmpdir(), "lbs-check-"));
    } catch (error) {
      throw fileError("make a temporary folder in", tmpdir(), error);
    }
    if (open.size === 0) for (const [event, listener] of LISTENERS) process.on(event, listener);
    open.add(this);
  }

  /** Time that is not charged has a bound too: a minute more than the limit. */
  get isOutOfGrace(): boolean {
    return this.spent - this.charged > this.limit + 60_000;
  }

  /** Writes a file in the folder, and gives its path. */
  write(text: string, name = `file-${this.#files++}`): string {
    const path = join(this.folder, name);
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    } catch (error) {
      throw fileError("write", path, error);
    }
    return path;
  }

  close(): void {
    this.signal("SIGKILL");
    try {
      // Windows lets go of a killed process's files only after a while.
      rmSync(this.folder, { recursive: true, force: true, maxRetries: 8, retryDelay: 50 });
    } catch {
      // A folder that stays behind is no reason to lose the verdict.
    }
    open.delete(this);
    if (open.size === 0) for (const [event, listener] of LISTENERS) process.off(event, listener);
  }

  signal(name: NodeJS.Signals): void {
    for (const child of this.children) signalGroup(child, name);
  }
}

/** However many workspaces are open, they share one set of listeners. */
const open = new Set<Workspace>();

function closeAll(): void {
  for (const workspace of open) workspace.close();
}

function end(signal: NodeJS.Signals): void {
  closeAll();
  if (process.listenerCount(signal) === 0)
    process.kill(process.pid, IS_WINDOWS ? "SIGTERM" : signal);
}

function suspend(): void {
  for (const workspace of open) workspace.signal("SIGSTOP");
  process.kill(process.pid, "SIGSTOP"); // it returns once we are continued
  for (const workspace of open) workspace.signal("SIGCONT");
}

/** The terminal's signals do not reach another process group, so each is passed on. */
const LISTENERS = Object.entries({
  exit: closeAll,
  SIGINT: end,
  SIGTERM: end,
  SIGHUP: end,
  ...(!IS_WINDOWS && { SIGQUIT: end, SIGTSTP: suspend }),
});
