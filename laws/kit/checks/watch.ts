/**
 * Runs one case so that three slips of JavaScript cannot decide it: a function that changes its
 * argument, a number too large to be exact, and a promise.
 *
 * To notice these, each call of a named function has to be watched, which is slow. So a case is first
 * run plainly, and is run again under watch if it fails or if its input has changed. A share of the
 * other cases is watched too, and once a slip has been seen, all of them are.
 */

import type { Run, Wrap } from "../terms/compile.ts";
import { isRecord } from "../values/equal.ts";
import { show } from "../values/show.ts";
import { Snapshot } from "../values/snapshot.ts";
import type { Check, Outcome } from "./types.ts";

/** A case that is no evidence either way, because a number in it passed 2⁵³. */
export const TOO_LARGE: Outcome = { verdict: "skip", met: [] };

/** Watching costs a unit for each call and for each part of a value. These are the units that a search may spend. */
const CREDIT = { atFirst: 3000, perSmallCase: 1, perRandomCase: 2000, onSuspicion: 2_000_000 };

/** Each engine has its own words for it. */
export const isStackOverflow = (error: unknown): boolean =>
  /call stack size|too much recursion/i.test(String(error));

export class Watcher {
  readonly #check: Check;
  #credit = CREDIT.atFirst;
  /** The functions that have been seen to change an argument. */
  readonly #changers = new Set<Run>();
  #hasSeenTooLarge = false;
  /** What the case being watched comes to, whatever its sides give. */
  #overruling: Outcome | undefined;

  constructor(check: Check) {
    this.#check = check;
  }

  /** Leaves the input as it was. An exception is a counterexample. */
  outcomeOf(input: unknown, nth?: number): Outcome {
    this.#credit += (nth ?? -1) < 0 ? CREDIT.perRandomCase : CREDIT.perSmallCase;
    const before = new Snapshot(input);
    const isWary = this.#credit > 0 || this.#changers.size > 0 || this.#hasSeenTooLarge;
    const first = before.undoing(() => this.#run(input, nth, isWary ? this.#watched : undefined));
    if (first.verdict !== "differ" && !before.wasChanged && !isTooLarge(first.left)) return first;

    const spare = this.#credit;
    this.#credit = before.wasChanged ? Number.POSITIVE_INFINITY : CREDIT.onSuspicion;
    const second = before.undoing(() => this.#run(input, nth, this.#watched));
    this.#credit = spare;
    return second;
  }

  #run(input: unknown, nth: number | undefined, wrap: Wrap | undefined): Outcome {
    this.#overruling = undefined;
    let outcome: Outcome;
    try {
      outcome = this.#check.test(input, nth, wrap);
    } catch (error) {
      outcome = {
        verdict: "differ",
        reason: `it threw ${isRecord(error) ? show(error) : error}`,
        thrown: error,
        met: [],
      };
    }
    return this.#overruling ?? outcome;
  }

  /** The function, as if it were given its own copy of each argument. */
  readonly #watched: Wrap =
    (name, run) =>
    (...args) => {
      const isWatched = this.#credit > 0 || this.#changers.has(run);
      const before = isWatched ? new Snapshot(args) : undefined;
      const result = before ? before.undoing(() => run(...args)) : run(...args);
      const after = before && new Snapshot(result);
      if (before?.wasChanged) this.#changers.add(run);
      this.#credit -= 1 + (before?.size ?? 0) + (after?.size ?? 0);

      // Infinity may be meant, as the seed of a minimum. It counts only where numbers are known to grow.
      const hasOverflowed =
        this.#hasSeenTooLarge && typeof result === "number" && !Number.isFinite(result);
      if (hasOverflowed || isTooLarge(after ? after.largest : result)) {
        this.#hasSeenTooLarge = true;
        this.#overruling ??= TOO_LARGE;
      }
      if (result instanceof Promise) {
        result.catch(() => {}); // or else its rejection would end the process
        const reason = `${name} gives a promise, but laws are about synchronous functions: take away its async`;
        this.#overruling = { verdict: "differ", reason, met: [] };
      }
      return result;
    };
}

const isTooLarge = (value: unknown): boolean =>
  typeof value === "number" && Number.isFinite(value) && Math.abs(value) > Number.MAX_SAFE_INTEGER;

/** Runs one case, outside any search. */
export const attempt = (check: Check, input: unknown): Outcome =>
  new Watcher(check).outcomeOf(input);
