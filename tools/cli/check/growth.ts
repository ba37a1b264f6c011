/**
 * Tells a superlinear solution from a linear one on a noisy machine.
 *
 * Over 16 times the length, linear time grows 16-fold and quadratic time 256-fold. The line is
 * drawn halfway, at an exponent of 1.5, and a time too short to trust is rounded up.
 */

import type { Examiner } from "./examiner.ts";

export interface Growth {
  readonly shape: string;
  readonly lengths: readonly number[];
  readonly ms: readonly number[];
  readonly exponent: number;
}

/** One shape of input, and how long it took at one length. */
export interface Timing {
  readonly shape: string;
  readonly inputOf: (length: number) => string;
  readonly length: number;
  readonly ms: number;
}

const MAX_EXPONENT = 1.5;
const SUSPECT_EXPONENT = 1.25;
const ROUNDS = 2;
const LONGEST_MS = 1800;

/** The shortest time worth trusting, in ms. */
export const noiseFloor = (examiner: Examiner): number => 8 + examiner.startup / 32;

/** No run shorter than this can be found superlinear. */
export const threshold = (examiner: Examiner): number => 16 ** MAX_EXPONENT * noiseFloor(examiner);

/** Measures afresh, starting at a length where quadratic time would be clear but not long. */
export async function superlinear(
  examiner: Examiner,
  seen: Timing,
  maxLength: number,
): Promise<Growth | undefined> {
  const time = async (n: number): Promise<number> => {
    // Where each call is timed apart, a first one can absorb the compiler's warming up.
    const warmUp = examiner.timesEachCall ? [seen.inputOf(Math.min(n, seen.length >> 3))] : [];
    const { ms, times, fault } = await examiner.ask([...warmUp, seen.inputOf(n)]);
    return fault ? Number.NaN : (times?.at(-1) ?? ms); // no evidence of growth; the stages will come to the fault
  };
  const exponent = (from: number, to: number, ratio: number): number =>
    Math.log(to / Math.max(from, noiseFloor(examiner))) / Math.log(ratio);

  async function at(length: number): Promise<Growth | undefined> {
    // Noise only adds time, so the ends keep their least. The middle keeps its greatest, and
    // guards against a single jump, such as outgrowing a cache.
    let [small, middle, large] = [Infinity, 0, Infinity];
    for (let round = 0; round < ROUNDS; round++) {
      large = Math.min(large, await time(length));
      middle = Math.max(middle, await time(length >> 2));
      if (!(exponent(middle, large, 4) > SUSPECT_EXPONENT)) return undefined;
      small = Math.min(small, await time(length >> 4));
      if (!(Math.min(exponent(middle, large, 4), exponent(small, large, 16)) > MAX_EXPONENT)) {
        // Fixed costs can swamp the shorter runs. Longer ones will tell.
        return length < maxLength && large < LONGEST_MS
          ? at(Math.min(maxLength, Math.ceil(1.4 * length)))
          : undefined;
      }
    }
    return {
      shape: seen.shape,
      lengths: [length >> 4, length >> 2, length],
      ms: [small, middle, large].map(Math.round),
      exponent: Number(exponent(middle, large, 4).toFixed(1)),
    };
  }

  return at(
    Math.min(maxLength, Math.ceil(seen.length * Math.sqrt((2 * threshold(examiner)) / seen.ms))),
  );
}
