/** From a batch that failed to the smallest thing that fails: one input, or a sequence of them. */

import { type Sequence, shorter } from "../../laws/kit/shrink.ts";
import type { Examiner, Fault } from "./examiner.ts";
import { OutOfTime } from "./workspace.ts";

/** Inputs that fail when given to one process in this order. With none, no input is to blame. */
export interface Finding {
  readonly inputs: readonly string[];
  readonly fault: Fault;
}

const SHRINK_MS = 8000;
const SHRINK_TRIES = 400;
/** Patience for the many runs of a search. What it finds is confirmed with full patience. */
const HASTE = 700;

/** If the batch held every string, shortest first, an input found in it needs no shrinking. */
export async function investigate(
  examiner: Examiner,
  batch: readonly string[],
  first: Fault,
  shortestFirst = false,
): Promise<Finding> {
  const unplaced = (why: string): Finding => ({
    inputs: [],
    fault: { ...first, reason: `${first.reason}; ${why}` },
  });
  let best: Finding | undefined = batch.length === 1 ? { inputs: batch, fault: first } : undefined;

  /** Do these inputs fail? If so they become the best finding. */
  const fails = async (inputs: readonly string[], hasty = false): Promise<boolean> => {
    const { fault } = await examiner.ask(inputs, hasty ? { patience: HASTE } : {});
    const counts = fault !== undefined && (!hasty || fault.verdict !== "timeout");
    if (counts) best = { inputs, fault };
    return counts || (fault !== undefined && first.verdict === "timeout");
  };
  const found = (): readonly string[] => best?.inputs ?? [];

  try {
    if (!best && !(await fails(batch.slice(first.index, first.index + 1)))) {
      const prefix = await shortestPrefix(batch, (inputs) => fails(inputs, true));
      const together = examiner.subject.kind !== "each";
      if (!(await fails(prefix.slice(-1))) && together && (await fails(prefix))) {
        await shrink(examiner, prefix, async (inputs) => inputs.length > 0 && fails(inputs, true));
      }
    }
    const [input, ...others] = found();
    if (input !== undefined && others.length === 0 && !shortestFirst) {
      const smallest = await shrink(
        examiner,
        input,
        async (text) => !(text === "" && examiner.subject.skipsEmpty) && fails([text], true),
      );
      if (smallest !== found()[0]) await fails([smallest]); // a hasty timeout, still to be confirmed
    }
    return best && (others.length === 0 || (await repeats(examiner, best)))
      ? best
      : unplaced("but not on a second try, so it depends on more than its input");
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    return best && found().length === 1
      ? best
      : unplaced("time ran out before the input was found");
  }
}

/** State repeats itself, and chance does not: the sequence always fails, and its last never alone. */
async function repeats(examiner: Examiner, { inputs, fault }: Finding): Promise<boolean> {
  for (let round = 0; round < (fault.verdict === "timeout" ? 1 : 5); round++) {
    if ((await examiner.ask(inputs)).fault?.index !== fault.index) return false;
    if ((await examiner.ask(inputs.slice(-1))).fault) return false;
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
  let tries = 0;
  let smallest = start;
  let candidates = shorter(start);
  for (
    let next = candidates.next();
    !next.done && workspace.spent < until && tries++ < SHRINK_TRIES;
    next = candidates.next()
  ) {
    if (!(await fails(next.value.value))) continue;
    smallest = next.value.value;
    candidates = shorter(smallest, next.value.trim);
  }
  return smallest;
}
