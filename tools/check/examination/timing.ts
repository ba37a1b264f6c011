/** Takes the timings that `growth.ts` judges. */

import { growthOf, judge, leastQuadratic, type Timing, type Timings } from "../rules/growth.ts";
import type { Examiner } from "./examiner.ts";
import { ofGrowth } from "./ruling.ts";

export interface NamedShape {
  readonly name: string;
  readonly inputOf: (length: number) => string;
}

/** A shape that takes this long, in ms, is made no longer. */
const SLOW = 1000;
/** A driver repeats a call for this long. */
const FILL = 5;

/** The least time for each length. NaN on a failure, which is no evidence: the stages will come to it. */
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

/** Longest first and the others repeated, since the first calls pay for compiling the code. */
async function timings(
  examiner: Examiner,
  shape: NamedShape,
  { length, ms }: Timing,
): Promise<Timings> {
  // As far apart as they can be, if quadratic time is to stay clear of the noise.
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

/** Lengthens a shape from `start` until it is slow enough to judge, and judges it. */
export async function pursue(examiner: Examiner, shape: NamedShape, start: number): Promise<void> {
  const { maxLength } = examiner.plan;
  const timing = await timeOne(examiner, shape, start);
  if (Number.isNaN(timing.ms)) return;
  if (timing.ms >= SLOW || start === maxLength) {
    await isSeenLinear(examiner, shape, timing);
    return;
  }
  // A step that would take quadratic time just past slow.
  const factor = Math.max(1.2, Math.min(2, Math.sqrt((1.2 * SLOW) / timing.ms)));
  return pursue(examiner, shape, Math.min(maxLength, Math.ceil(start * factor)));
}
