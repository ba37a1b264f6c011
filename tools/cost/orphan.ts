/** The process that asked for a count waits without running any code, so it cannot pass a signal on. */

import { Worker } from "node:worker_threads";

/** On POSIX an orphan gets a new parent. On Windows it does not, but the old one can no longer be found. */
const WATCH = `
  const { workerData: parent } = require("node:worker_threads");
  function isGone() {
    try {
      process.kill(parent, 0);
      return process.ppid !== parent;
    } catch {
      return true;
    }
  }
  setInterval(() => isGone() && process.kill(process.pid, "SIGKILL"), 200);
`;

/** Ends this process soon after its parent ends. A thread keeps watch, since a count may never pause. */
export function endWith(parent: number): void {
  new Worker(WATCH, { eval: true, execArgv: [], workerData: parent }).unref();
}
