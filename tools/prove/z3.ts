/** Asks Z3, and stops it if it takes too long. */

import { Worker } from "node:worker_threads";
import { InputError, thrown } from "../errors.ts";
import { packagePath } from "../package.ts";
import { findPeer, Z3 } from "./peers.mjs";

/** Z3's own count of its work, so the limit does not depend on the machine's load. */
export const WORK_LIMIT = 2_000_000;
/** Z3 does not count all of its work. A true goal needs under a second. */
const TIME_LIMIT_MS = 20_000;
/** Starting takes about a second. */
const START_LIMIT_MS = 30_000;

export interface Solver {
  /**
   * If the script's assertions are contradictory: the labels of those that this took. Otherwise, and
   * if Z3 gives up, nothing. If Z3 cannot start, it throws an InputError.
   */
  refutes(script: string, seed: number, work?: number): Promise<readonly number[] | undefined>;
  close(): Promise<void>;
}

/** It loads in the background, and answers questions in the order in which they were asked. */
export function startSolver(timeLimitMs: number = TIME_LIMIT_MS): Solver {
  const waiting: PendingQuestion[] = [];
  let isReady = false;
  let failure: InputError | undefined;
  let clock: NodeJS.Timeout | undefined;
  let worker: Worker | undefined = start();

  /** Every question is sent at once, so that Z3 need never wait for this thread. */
  function start(): Worker {
    const started = new Worker(packagePath("tools/prove/z3-thread.mjs"), {
      workerData: { path: findPeer(Z3) },
      execArgv: [],
      // What Z3 prints as it fails is of no use to anyone.
      stdout: true,
      stderr: true,
    });
    isReady = false;
    started.on("message", (answer: string) => {
      if (started !== worker) return;
      if (isReady) waiting.shift()?.answer(answer);
      isReady = true;
      wind();
    });
    started.on("error", (error) => started === worker && giveUp(thrown(error).message));
    started.on("exit", () => started === worker && giveUp("its thread ended"));
    for (const { question } of waiting) started.postMessage(question);
    return started;
  }

  /** The clock runs for the first question. An answer that is already here still counts. */
  function wind(): void {
    clearTimeout(clock);
    const check = (): unknown => setImmediate(() => clock === wound && giveUp("it hangs"));
    const wound = waiting[0] && setTimeout(check, isReady ? timeLimitMs : START_LIMIT_MS);
    clock = wound;
  }

  /** A Z3 that ran out of time or memory is replaced. One that never started fails every question. */
  function giveUp(cause: string): void {
    void worker?.terminate();
    if (isReady) {
      waiting.shift()?.answer("unknown");
      worker = start();
    } else {
      failure = new InputError(`Z3 cannot start from ${findPeer(Z3)}: ${cause.split("\n")[0]}`);
      worker = undefined;
      for (const { answer } of waiting.splice(0)) answer("");
    }
    wind();
  }

  return {
    async refutes(script, seed, work = WORK_LIMIT) {
      const question = questionOf(script, seed, work);
      const answer = await new Promise<string>((answer) => {
        if (failure) throw failure;
        worker?.postMessage(question);
        if (worker && waiting.push({ question, answer }) === 1) wind();
      });
      if (failure) throw failure;
      const [verdict = ""] = answer.split("\n");
      if (verdict === "unsat") return [...answer.matchAll(/\bL(\d+)_/g)].map(([, n]) => Number(n));
      if (/^(sat|unknown)$|canceled|resource limit/.test(verdict)) return undefined;
      throw new Error(`Z3 could not read a goal: ${answer}`);
    },
    async close() {
      clearTimeout(clock);
      const last = worker;
      [worker, clock] = [undefined, undefined];
      await last?.terminate();
    },
  };
}

interface PendingQuestion {
  readonly question: string;
  answer(text: string): void;
}

/** Quantifiers are instantiated by their triggers alone, and only in branches that matter. */
function questionOf(script: string, seed: number, work: number): string {
  const hasLabels = script.includes(":named");
  return `(set-option :auto_config false) (set-option :smt.mbqi false)
    (set-option :smt.case_split 3) (set-option :smt.random_seed ${seed})
    (set-option :combined_solver.ignore_solver1 true) (set-option :rlimit ${work})
    (set-option :produce-unsat-cores ${hasLabels})
    ${script}
    (check-sat) ${hasLabels ? "(get-unsat-core)" : ""}`;
}
