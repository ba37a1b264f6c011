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

export interface NamedShape {
  readonly name: string;
  readonly inputOf: (length: number) => string;
}

const MAX_EXPONENT = 1.5;
const SUSPECT_EXPONENT = 1.25;

/** The shortest time worth trusting, in ms. */
export const noiseFloor = (examiner: Examiner): number => 8 + examiner.startup / 32;

/** No run shorter than this can be found superlinear. */
export const threshold = (examiner: Examiner): number => 16 ** MAX_EXPONENT * noiseFloor(examiner);

/** Lengthens one shape from `start` until it is slow enough to judge, and judges it. */
export async function superlinear(
  examiner: Examiner,
  { name, inputOf }: NamedShape,
  start: number,
  maxLength: number,
): Promise<Growth | undefined> {
  const slow = threshold(examiner);
  const exponent = (from: number, to: number, ratio: number): number =>
    Math.log(to / Math.max(from, noiseFloor(examiner))) / Math.log(ratio);

  /** NaN on a fault, which is no evidence of growth. The stages will come to it. */
  async function time(length: number, calls = 1): Promise<number> {
    // A module's first calls pay for compiling it, so short runs take the best of several.
    const inputs = Array(examiner.timesEachCall ? calls : 1).fill(inputOf(length));
    const { ms, times = [ms], fault } = await examiner.ask(inputs);
    return fault ? Number.NaN : Math.max(noiseFloor(examiner), Math.min(...times));
  }

  for (let length = start; ; ) {
    const large = await time(length);
    if (Number.isNaN(large)) return undefined;
    if (large > slow) {
      // The middle length guards against a single jump, such as outgrowing a cache.
      const middle = await time(length >> 2, 3);
      if (!(exponent(middle, large, 4) > SUSPECT_EXPONENT)) return undefined;
      const small = await time(length >> 4, 8);
      const jitter = examiner.startup / 4; // start-up varies by enough to swamp the shortest run
      const least = (m: number, l: number): number =>
        Math.min(exponent(m, l, 4), exponent(small - jitter, l, 16));
      const first = least(middle, large);
      if (
        first > MAX_EXPONENT &&
        least(await time(length >> 2, 3), await time(length)) > MAX_EXPONENT
      ) {
        return {
          shape: name,
          lengths: [length >> 4, length >> 2, length],
          ms: [small, middle, large].map(Math.round),
          exponent: Number(first.toFixed(1)),
        };
      }
    }
    if (length === maxLength || large > 4 * slow) return undefined;
    // A step that would take quadratic time just past the threshold.
    const factor = Math.max(1.3, Math.min(2, Math.sqrt((1.5 * slow) / large)));
    length = Math.min(maxLength, Math.ceil(length * factor));
  }
}
