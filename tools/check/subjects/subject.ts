/** A subject is a solution that is ready to be given inputs. Each batch of inputs goes to a fresh process. */

import type { Ended } from "../processes/child.ts";
import type { Answer } from "../rules/answer.ts";
import type { Ruling, Verdict } from "../rules/result.ts";
import type { Ran, Runnable } from "./runnable.ts";

export interface Subject {
  /**
   * "function" is called by a driver (see driver.ts). "batch" is a program that answers many inputs
   * in one run, and "each" is a program that is started again for each input.
   */
  readonly kind: "function" | "batch" | "each";
  /** The name of the function, or of the convention in which the program reads. */
  readonly name: string;
  /** The solution cannot be given the empty string. */
  readonly skipsEmpty?: boolean | undefined;
  /** The longest input that the solution must handle, if its problem is known to set a limit. */
  readonly limit?: number | undefined;
  readonly runnable: Runnable;
  /** The same solution, built with the address sanitizer to catch its misuse of memory. Only C++ has one. */
  readonly sanitized?: Subject | undefined;
  /**
   * A phrase such as "it reads the file in.txt in place of standard input", if the code seems to.
   */
  readonly redirected?: string | undefined;
  /** What else in its file could have been checked, as "#name". */
  readonly others?: readonly string[];
  readonly notes?: readonly string[];
  ask(inputs: readonly string[], allowed: TimeAllowed): Promise<Reply>;
}

export interface TimeAllowed {
  /** How long an answer may take, in ms. */
  readonly patience: number;
  /** `patience` is for the whole batch, and does not start again at each answer. */
  readonly strict?: boolean;
  /** A driver repeats each call until it has taken this long, in ms, and reports the mean. */
  readonly fill?: number;
}

export interface Reply {
  readonly answers: readonly Answer[];
  /** Processor time for each answer. A program's is that of the process that gave it. */
  readonly times: readonly number[];
  readonly printed: boolean;
  readonly failure?: RunFailure | undefined;
}

export interface RunFailure {
  readonly verdict: "wrong" | "crash" | "timeout";
  readonly reason: string;
  /** The failure concerns the amount of output, and not any one answer. */
  readonly miscount?: boolean;
}

/**
 * Thrown at the first fault that is found in the solution, which ends the check. The evidence is what
 * the result shows besides its message, such as the failing input.
 */
export class SolutionFails extends Error {
  readonly verdict: Verdict;
  readonly evidence: Partial<Ruling>;

  constructor(verdict: Verdict, message: string, evidence: Partial<Ruling> = {}) {
    super(message);
    this.verdict = verdict;
    this.evidence = evidence;
  }
}

export class FailsToCompile extends SolutionFails {
  constructor(complaint: string) {
    super("crash", `it does not compile: ${complaint}`);
  }
}

/** How long a solution may usually go without giving an answer, in ms. */
export const PATIENCE = 5000;

/** What was wrong with the way that a process ended, if anything. */
export function failureOf(
  ended: Ran,
  patience: number,
  unfinished = false,
): RunFailure | undefined {
  const { end } = ended;
  if (end === "flood")
    return { verdict: "crash", reason: "it was stopped for a flood of output", miscount: true };
  if (end === "silent") {
    const reason = `it neither answered nor ended in ${(patience / 1000).toFixed(1)} s`;
    return { verdict: "timeout", reason };
  }
  if (end === 0 && !unfinished) return undefined;
  const how = typeof end === "number" ? `it exited with status ${end}` : `it was killed by ${end}`;
  const reason = unfinished ? `${how} before answering` : how;
  return crash([reason, lastWords(ended)].filter(Boolean).join(": "), ended);
}

export const crash = (reason: string, { place }: Ran): RunFailure => ({
  verdict: "crash",
  reason: place && !reason.includes(place) ? `${reason} (at ${place})` : reason,
});

/** The line of standard error most likely to say what happened. */
export function lastWords({ chatter }: Ended): string {
  const lines = chatter
    .slice(-100_000)
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "" && !line.startsWith("at "));
  const [misuse] = /(?<=^SUMMARY: )AddressSanitizer: \S+/m.exec(lines.join("\n")) ?? [];
  if (misuse) return misuse;
  const telling = lines.findLast((line) => /error|exception|panic|what\(\)/i.test(line));
  return (telling ?? lines.at(-1) ?? "").slice(0, 300);
}
