/** From a batch that failed to the smallest thing that fails: one input, or a sequence of them. */

import { type Sequence, shorter } from "../../laws/kit/shrink.ts";
import type { Examiner, Fault } from "./examiner.ts";
import { OutOfTime } from "./solver.ts";

/** Inputs that fail when given to one process in this order. With none, no input is to blame. */
export interface Finding {
  readonly inputs: readonly string[];
  readonly fault: Fault;
}

const SHRINK_MS = 8000;

/** If the batch held every string, shortest first, an input found in it needs no shrinking. */
export async function investigate(
  examiner: Examiner,
  batch: readonly string[],
  first: Fault,
  shortestFirst = false,
): Promise<Finding> {
  if (first.general) return { inputs: [], fault: first };
  const unplaced = (why: string): Finding => ({
    inputs: [],
    fault: { ...first, reason: `${first.reason}; ${why}` },
  });
  let best: Finding | undefined = batch.length === 1 ? { inputs: batch, fault: first } : undefined;

  /** Do these inputs fail? If so they become the best finding. */
  const fails = async (inputs: readonly string[], hasty = false): Promise<boolean> => {
    const { fault } = await examiner.ask(inputs, hasty);
    const counts = fault !== undefined && (!hasty || fault.verdict !== "timeout");
    if (counts) best = { inputs, fault };
    return counts || (fault !== undefined && first.verdict === "timeout");
  };
  const found = (): readonly string[] => best?.inputs ?? [];

  try {
    if (!best && !(await fails(batch.slice(first.index, first.index + 1)))) {
      const prefix = await shortestPrefix(batch, (inputs) => fails(inputs, true));
      if (!(await fails(prefix.slice(-1))) && (await fails(prefix))) {
        await shrink(prefix, async (inputs) => inputs.length > 0 && fails(inputs, true));
      }
    }
    const [input, ...others] = found();
    if (input !== undefined && others.length === 0 && !shortestFirst) {
      const smallest = await shrink(input, (text) => fails([text], true));
      if (smallest !== found()[0]) await fails([smallest]); // a hasty timeout, still to be confirmed
    }
    // State repeats itself; chance does not.
    const repeats =
      others.length === 0 || (await examiner.ask(found())).fault?.index === best?.fault.index;
    return best && repeats
      ? best
      : unplaced("but not on a second try, so it depends on more than its input");
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    return best && found().length === 1
      ? best
      : unplaced("time ran out before the input was found");
  }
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

/** Deletes what it can while the value still fails, for a limited time. */
async function shrink<S extends Sequence<S>>(
  start: S,
  fails: (value: S) => Promise<boolean>,
): Promise<S> {
  const until = performance.now() + SHRINK_MS;
  let smallest = start;
  let candidates = shorter(start);
  for (
    let next = candidates.next();
    !next.done && performance.now() < until;
    next = candidates.next()
  ) {
    if (!(await fails(next.value.value))) continue;
    smallest = next.value.value;
    candidates = shorter(smallest, next.value.trim);
  }
  return smallest;
}
