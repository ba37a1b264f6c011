/**
 * Narrows a batch that failed down to the smallest thing that still fails. That is usually one
 * input, but it is a sequence of inputs if the solution keeps state between them.
 */

import { type Sequence, shorter } from "../../../laws/kit/internal.ts";
import { OutOfTime } from "../processes/workspace.ts";
import { SolutionFails } from "../subjects/subject.ts";
import type { Examiner, FailureAtInput } from "./examiner.ts";
import { type FailingInputs, ofFailingInputs } from "./ruling.ts";

const SHRINK_MS = 8000;
const SHRINK_TRIES = 400;
/**
 * A search makes many runs, so it runs them "in haste": it waits only this long for an answer, in
 * ms. A timeout that it finds is then confirmed with the usual wait.
 */
const HASTE = 700;

/**
 * Gives the error to throw for a batch that failed. `shortestFirst` says that the batch held every
 * string in order of length, so that a failing input from it needs no shrinking.
 */
export async function investigate(
  examiner: Examiner,
  batch: readonly string[],
  first: FailureAtInput,
  shortestFirst = false,
): Promise<SolutionFails> {
  const { kind, skipsEmpty } = examiner.subject;
  /** The last inputs that were seen to fail. Each try is smaller than those before it. */
  let best: FailingInputs | undefined =
    batch.length === 1 ? { inputs: batch, failure: first } : undefined;

  /**
   * Tries these inputs, and keeps them as `best` if they fail. A timeout in haste is not kept, and
   * counts as a failure only if the batch first failed with a timeout.
   */
  async function fails(inputs: readonly string[], haste?: "in haste"): Promise<boolean> {
    const { failure } = await examiner.ask(inputs, haste && { patience: HASTE });
    if (haste && failure?.verdict === "timeout") return first.verdict === "timeout";
    if (failure) best = { inputs, failure };
    return failure !== undefined;
  }

  /** Finds one input of the batch that fails alone, or else a short sequence that fails together. */
  async function locate(): Promise<void> {
    if (best || (await fails(batch.slice(first.index, first.index + 1)))) return;
    // A program that buffers its output may have failed further on than it seemed to.
    const prefix = await shortestPrefix(batch, (inputs) => fails(inputs, "in haste"));
    if (await fails(prefix.slice(-1))) return;
    const canKeepState = kind !== "each";
    if (canKeepState && (await fails(prefix)))
      await shrink(
        examiner,
        prefix,
        async (inputs) => inputs.length > 0 && fails(inputs, "in haste"),
      );
  }

  /** If one input fails alone, this makes it as short as it can. */
  async function shorten(): Promise<void> {
    const [input, ...others] = best?.inputs ?? [];
    if (input === undefined || others.length > 0) return;
    const smallest = await shrink(
      examiner,
      input,
      async (text) => (text !== "" || !skipsEmpty) && fails([text], "in haste"),
    );
    if (smallest !== best?.inputs[0]) await fails([smallest]); // so far it has only timed out in haste
  }

  const unplaced = (why: string): SolutionFails =>
    new SolutionFails(first.verdict, `${first.reason}; ${why}`);
  try {
    await locate();
    if (!shortestFirst) await shorten();
    if (best && (best.inputs.length === 1 || (await repeats(examiner, best))))
      return ofFailingInputs(examiner, best);
    return unplaced("but not on a second try, so it depends on more than its input");
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    return best?.inputs.length === 1
      ? ofFailingInputs(examiner, best)
      : unplaced("time ran out before the input was found");
  }
}

/**
 * Checks that a sequence fails because of state kept between calls, and not by chance: it must fail
 * at the same place every time, and its last input must never fail alone.
 */
async function repeats(examiner: Examiner, { inputs, failure }: FailingInputs): Promise<boolean> {
  for (let round = 0; round < (failure.verdict === "timeout" ? 1 : 5); round++) {
    if ((await examiner.ask(inputs)).failure?.index !== failure.index) return false;
    if ((await examiner.ask(inputs.slice(-1))).failure) return false;
  }
  return true;
}

/** Finds the shortest prefix that fails by bisection, given that the whole batch fails. */
async function shortestPrefix(
  batch: readonly string[],
  fails: (inputs: readonly string[]) => Promise<boolean>,
): Promise<readonly string[]> {
  let [passing, failing] = [0, batch.length];
  while (failing - passing > 1) {
    const middle = (passing + failing) >> 1;
    if (await fails(batch.slice(0, middle))) failing = middle;
    else passing = middle;
  }
  return batch.slice(0, failing);
}

/**
 * Deletes parts of a string or a list for as long as it still fails, or until the time or the tries
 * run out.
 */
async function shrink<S extends Sequence<S>>(
  { subject }: Examiner,
  start: S,
  fails: (value: S) => Promise<boolean>,
): Promise<S> {
  const { workspace } = subject.runnable;
  const until = workspace.spent + SHRINK_MS;
  let smallest = start;
  let candidates = shorter(start);
  for (let tries = 0; tries < SHRINK_TRIES && workspace.spent < until; tries++) {
    const { done, value: candidate } = candidates.next();
    if (done) break;
    if (!(await fails(candidate.value))) continue;
    smallest = candidate.value;
    candidates = shorter(smallest, candidate.trim);
  }
  return smallest;
}
