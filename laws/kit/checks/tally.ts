/** What the two phases of a search share: its options, its time limits, and the count of its cases. */

import type { Notation } from "../values/show.ts";
import type { CheckReport, Phase } from "./report.ts";
import type { Check, Outcome } from "./types.ts";
import { isStackOverflow, TOO_LARGE, type Watcher } from "./watch.ts";

export const DEFAULT_SEED = 2021;

/** Times, in milliseconds. */
export const MS = {
  /** One case may run this long, or a random one of a size that the law itself asks for. */
  limit: 10_000,
  limitIfAskedFor: 60_000,
  /** With the default effort, no larger case is tried once one takes this long. */
  slow: 250,
  /** Starting the clock is costly, so small cases share one for this long. */
  batch: 100,
  shrinking: 3000,
};

export interface Options {
  /** Enumerate to this size, in place of each check's own. */
  readonly depth?: number | undefined;
  /** Try this many random cases, in place of each check's own number. */
  readonly runs?: number | undefined;
  /** Ask for no random case larger than this. */
  readonly maxSize?: number | undefined;
  readonly seed?: number | undefined;
  readonly notation?: Notation | undefined;
  /** In a browser's worker, a case that overflows the stack is left out: it is no counterexample. */
  readonly smallStack?: boolean | undefined;
}

/** A search in progress. */
export interface Search {
  readonly check: Check;
  readonly options: Options;
  readonly watcher: Watcher;
  readonly report: CheckReport;
}

/** Counts a case, and says whether it is a counterexample. */
export function tally(
  { report, options }: Search,
  phase: Phase,
  size: number,
  outcome: Outcome,
): boolean {
  if (outcome === TOO_LARGE) report.tooLarge = (report.tooLarge ?? 0) + 1;
  else if (isExcused(options, outcome)) report.tooDeep = (report.tooDeep ?? 0) + 1;
  else {
    report[phase].cases++;
    // A large case that misses the premise shows nothing, so its size is not claimed.
    if (phase === "exhaustive" || outcome.verdict !== "skip")
      report[phase].size = Math.max(report[phase].size, size);
    for (const text of outcome.met) report.met[text] = (report.met[text] ?? 0) + 1;
    return outcome.verdict === "differ";
  }
  return false;
}

export const isExcused = ({ smallStack = false }: Options, { reason }: Outcome): boolean =>
  smallStack && isStackOverflow(reason);

/**
 * A case that ran out of time. Slow code gets slower by degrees, whereas an endless loop is quick
 * until it never ends. `longest` is the longest time that the cases before this one took.
 */
export function stopped(ms: number, longest: number): Outcome {
  const cause =
    longest > ms / 20
      ? "Smaller inputs were slow too. If the code is meant to be slow, give the law an effort with a smaller depth or size"
      : "No input before it was slow, so the code most likely never ends";
  const reason = `it was stopped on this input after ${ms / 1000} s. ${cause}`;
  return { verdict: "differ", reason, met: [] };
}
