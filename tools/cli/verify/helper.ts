/**
 * A thread that searches each of the pearl's laws that no other thread has taken. Every search has
 * its own seed, so it does not matter which thread makes it.
 */

import { parentPort, workerData } from "node:worker_threads";
import { type Law, USUAL_EFFORT } from "../../../laws/kit/index.ts";
import { isAboutCost, searchLaw } from "../../../laws/kit/internal.ts";
import { pearl } from "../../../laws/pearl.ts";
import type { Searched } from "./helpers.ts";

const { taken, options } = workerData;
const { laws, notation } = pearl;

/** Long calculations take longest, and then laws with large random cases. */
const cost = ({ steps, checks }: Law): number =>
  steps.length + Number(checks.some(({ effort }) => effort.size > USUAL_EFFORT.size));

// The quickest laws come last, so that the threads finish together. The main thread counts work.
const queue = laws
  .filter((law) => !isAboutCost(law))
  .toReversed()
  .sort((a, b) => cost(b) - cost(a));
const next = (): number => Atomics.add(taken, 0, 1);

for (let law = queue[next()]; law; law = queue[next()]) {
  const checks = searchLaw(law, { ...options, notation });
  // A thread may run a bundle, which hides where an error was thrown. So the main thread looks again.
  if (checks.some(({ thrownAt }) => thrownAt)) continue;
  parentPort?.postMessage({ id: law.id, checks, total: queue.length } satisfies Searched);
}
