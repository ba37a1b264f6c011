/** Asks Z3, and stops it if it takes too long. */

import { once } from "node:events";
import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";

/** Z3's own count of its work, so the limit does not depend on the machine's load. */
const WORK_LIMIT = 2_000_000;
/** Z3 does not count all of its work. A true goal needs under a second. */
const TIME_LIMIT_MS = 20_000;

export interface Solver {
  /** Are the script's assertions contradictory? "No" includes "Z3 gave up". */
  refutes(script: string, seed: number): Promise<boolean>;
  close(): Promise<void>;
}

/** It loads in the background. Ask one question at a time. */
export function startSolver(timeLimitMs: number = TIME_LIMIT_MS): Solver {
  let thread = startThread();
  return {
    async refutes(script, seed) {
      const { worker, ready } = thread;
      await ready;
      // Quantifiers are instantiated by their triggers alone, and only in branches that matter.
      const settings = `(set-option :auto_config false) (set-option :smt.mbqi false)
        (set-option :smt.case_split 3) (set-option :smt.random_seed ${seed})
        (set-option :combined_solver.ignore_solver1 true) (set-option :rlimit ${WORK_LIMIT})`;
      worker.postMessage(`${settings}\n${script}\n(check-sat)`);
      let answer: string;
      try {
        [answer] = await once(worker, "message", { signal: AbortSignal.timeout(timeLimitMs) });
      } catch {
        // It ran out of time, or of memory.
        await worker.terminate();
        thread = startThread();
        return false;
      }
      if (["sat", "unsat", "unknown"].includes(answer)) return answer === "unsat";
      if (/canceled|resource limit/.test(answer)) return false;
      throw new Error(`Z3 could not read a goal: ${answer}`);
    },
    async close() {
      await thread.worker.terminate();
    },
  };
}

function startThread(): { worker: Worker; ready: Promise<unknown> } {
  const worker = new Worker(new URL("z3-thread.mjs", import.meta.url), {
    workerData: { path: createRequire(import.meta.url).resolve("z3-solver") },
    execArgv: [],
    // What Z3 prints as it fails is of no use to anyone.
    stdout: true,
    stderr: true,
  });
  return { worker, ready: once(worker, "message") };
}
