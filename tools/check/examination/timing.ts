/** Times a solution on one shape at several lengths, for ../rules/growth.ts to judge. */

import { growthOf, judge, leastQuadratic, type Timing, type Timings } from "../rules/growth.ts";
import type { Examiner } from "./examiner.ts";
import { ofGrowth } from "./ruling.ts";

export interface NamedShape {
  readonly name: string;
  readonly inputOf: (length: number) => string;
}

/** A shape that takes this long, in ms, is made no longer. */
const SLOW = 1000;
/** A quick call of a function is repeated for this long, in ms, and its mean time is taken. */
const FILL = 5;

/**
 * Runs the shape at each of the lengths, which may repeat, and gives a way to look up the least
 * time for a length. A run that fails has the time NaN, and is left for the stages to report.
 */
async function time(
  examiner: Examiner,
  shape: NamedShape,
  lengths: readonly number[],
): Promise<(length: number) => Timing> {
  const batches = examiner.subject.kind === "function" ? [lengths] : lengths.map((n) => [n]);
  const times: number[] = [];
  for (const batch of batches) {
    const marked = await examiner.ask(batch.map(shape.inputOf), { fill: FILL });
    times.push(...(marked.failure ? batch.map(() => Number.NaN) : marked.times));
  }
  return (length) => ({ length, ms: Math.min(...times.filter((_, i) => lengths[i] === length)) });
}

/**
 * Times a shape at the given length and at two shorter ones. The longest goes first and the others
 * are repeated, because the first calls also pay for compiling the code.
 */
async function timings(
  examiner: Examiner,
  shape: NamedShape,
  { length, ms }: Timing,
): Promise<Timings> {
  // The lengths are as far apart as they can be while quadratic time stays above the noise.
  const ratio = Math.max(2, Math.min(4, (ms / (3 * examiner.noise)) ** (1 / 4)));
  const [middle, small] = [Math.ceil(length / ratio), Math.ceil(length / ratio ** 2)];
  const once = [length, middle, small];
  const precise = examiner.noise === 0;
  const at = await time(examiner, shape, [
    ...once,
    ...(precise ? [middle, small, small] : [middle]),
    ...(precise && ms < SLOW / 10 ? [length] : []),
  ]);
  return [at(small), at(middle), at(length)];
}

/**
 * Judges a shape, given about how long it takes. The result is true if its time is linear, and false
 * if that cannot be told. If it seems superlinear twice running, the solution fails.
 */
export async function isSeenLinear(
  examiner: Examiner,
  shape: NamedShape,
  rough: Timing,
): Promise<boolean> {
  const { noise } = examiner;
  if (rough.ms + noise < leastQuadratic(rough.length)) return true;
  if (!(rough.ms > noise)) return false;
  const { neededStack } = examiner.subject.runnable;
  const first = judge(await timings(examiner, shape, rough), noise, neededStack);
  if (first !== "superlinear") return first === "linear";
  const again = await timings(examiner, shape, rough);
  if (judge(again, noise, neededStack) !== "superlinear") return false;
  throw ofGrowth(growthOf(shape.name, again));
}

export const timeOne = async (
  examiner: Examiner,
  shape: NamedShape,
  length: number,
): Promise<Timing> => (await time(examiner, shape, [length]))(length);

/**
 * Lengthens a shape from `start` until it is slow enough to judge, and throws `SolutionFails` if
 * its time is superlinear.
 */
export async function pursue(examiner: Examiner, shape: NamedShape, start: number): Promise<void> {
  const { maxLength } = examiner.plan;
  const timing = await timeOne(examiner, shape, start);
  if (Number.isNaN(timing.ms)) return;
  if (timing.ms >= SLOW || start === maxLength) {
    await isSeenLinear(examiner, shape, timing);
    return;
  }
  // If the time is quadratic, this factor takes it just past `SLOW`.
  const factor = Math.max(1.2, Math.min(2, Math.sqrt((1.2 * SLOW) / timing.ms)));
  return pursue(examiner, shape, Math.min(maxLength, Math.ceil(start * factor)));
}
