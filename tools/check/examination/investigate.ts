/** From a batch that failed to the smallest thing that fails: one input, or a sequence of them. */

import { type Sequence, shorter } from "../../../laws/kit/values/shrink.ts";
import { OutOfTime } from "../processes/workspace.ts";
import type { Examiner, FailureAtInput } from "./examiner.ts";

/** Inputs that fail when given to one process in this order. With none, no input is to blame. */
export interface FailingInputs {
  readonly inputs: readonly string[];
  readonly failure: FailureAtInput;
}

const SHRINK_MS = 8000;
const SHRINK_TRIES = 400;
/** Patience for the many runs of a search. What it finds is confirmed with full patience. */
const HASTE = 700;

/** If the batch held every string, shortest first, an input found in it needs no shrinking. */
export async function investigate(
  examiner: Examiner,
  batch: readonly string[],
  first: FailureAtInput,
  shortestFirst = false,
): Promise<FailingInputs> {
  const search = new Search(examiner, first);
  const unplaced = (why: string): FailingInputs => ({
    inputs: [],
    failure: { ...first, reason: `${first.reason}; ${why}` },
  });
  try {
    await search.locate(batch);
    if (!shortestFirst) await search.shorten();
    const { best } = search;
    if (best && (best.inputs.length === 1 || (await repeats(examiner, best)))) return best;
    return unplaced("but not on a second try, so it depends on more than its input");
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    return search.best?.inputs.length === 1
      ? search.best
      : unplaced("time ran out before the input was found");
  }
}

class Search {
  /** The last inputs that were seen to fail. Each try is smaller than those before it. */
  best: FailingInputs | undefined;
  readonly #examiner: Examiner;
  readonly #first: FailureAtInput;

  constructor(examiner: Examiner, first: FailureAtInput) {
    this.#examiner = examiner;
    this.#first = first;
  }

  /** Finds one input of the batch that fails alone, or else a short sequence that fails together. */
  async locate(batch: readonly string[]): Promise<void> {
    const { index } = this.#first;
    if (batch.length === 1) this.best = { inputs: batch, failure: this.#first };
    if (this.best || (await this.#fails(batch.slice(index, index + 1)))) return;

    // A program that buffers its output may have failed further on than it seemed to.
    const prefix = await shortestPrefix(batch, (inputs) => this.#seemsToFail(inputs));
    if (await this.#fails(prefix.slice(-1))) return;
    const canKeepState = this.#examiner.subject.kind !== "each";
    if (canKeepState && (await this.#fails(prefix)))
      await shrink(
        this.#examiner,
        prefix,
        async (inputs) => inputs.length > 0 && this.#seemsToFail(inputs),
      );
  }

  /** If one input fails alone, this makes it as short as it can. */
  async shorten(): Promise<void> {
    const [input, ...others] = this.best?.inputs ?? [];
    if (input === undefined || others.length > 0) return;
    const canBeAsked = (text: string): boolean => text !== "" || !this.#examiner.subject.skipsEmpty;
    const smallest = await shrink(
      this.#examiner,
      input,
      async (text) => canBeAsked(text) && this.#seemsToFail([text]),
    );
    if (smallest !== this.best?.inputs[0]) await this.#fails([smallest]); // it has only seemed to
  }

  async #fails(inputs: readonly string[]): Promise<boolean> {
    const { failure } = await this.#examiner.ask(inputs);
    if (failure) this.best = { inputs, failure };
    return failure !== undefined;
  }

  /** The same in haste. A timeout then shows nothing, though it guides the search for one. */
  async #seemsToFail(inputs: readonly string[]): Promise<boolean> {
    const { failure } = await this.#examiner.ask(inputs, { patience: HASTE });
    if (failure?.verdict === "timeout") return this.#first.verdict === "timeout";
    if (failure) this.best = { inputs, failure };
    return failure !== undefined;
  }
}

/** State repeats itself, and chance does not: the sequence always fails, and its last never alone. */
async function repeats(examiner: Examiner, { inputs, failure }: FailingInputs): Promise<boolean> {
  for (let round = 0; round < (failure.verdict === "timeout" ? 1 : 5); round++) {
    if ((await examiner.ask(inputs)).failure?.index !== failure.index) return false;
    if ((await examiner.ask(inputs.slice(-1))).failure) return false;
  }
  return true;
}

/** By bisection, given that the whole batch fails. */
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

/** Deletes what it can while the value still fails, within limits. */
async function shrink<S extends Sequence<S>>(
  { workspace }: Examiner,
  start: S,
  fails: (value: S) => Promise<boolean>,
): Promise<S> {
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
