/**
 * The rule that tells superlinear time from linear. It has no clock: it is given the timings.
 *
 * Linear time has the exponent 1 and quadratic time 2, and the line is drawn halfway. But a linear
 * solution also slows down as it outgrows a cache or its young heap. So a single jump is not
 * enough, and neither is a time that is less than any quadratic solution would need.
 */

export interface Timing {
  readonly length: number;
  readonly ms: number;
}

/** One shape at three lengths, shortest first. */
export type Timings = readonly [Timing, Timing, Timing];

type Judgement = "linear" | "superlinear" | "unsure";

export interface Growth {
  readonly shape: string;
  readonly lengths: readonly number[];
  readonly ms: readonly number[];
  readonly exponent: number;
}

const MAX_EXPONENT = 1.5;

/** Below this, in ms, caches and the garbage collector can bend the curve any way. */
export const TELLING_MS = 15;

/** No linear solution is likely to spend more than this on a character, in ms. */
const COSTLY = 0.003;

/** The least that quadratic work takes, in ms: n²/8 bytes moved, at about 60 GB a second. */
export const leastQuadratic = (length: number): number => 2e-9 * length ** 2;

const exponent = (from: Timing, to: Timing): number =>
  Math.log(to.ms / from.ms) / Math.log(to.length / from.length);

/** `noise` is how far off each time may be, in ms. `isDeep` if the solution needed a deep stack. */
export function judge([small, middle, large]: Timings, noise: number, isDeep = false): Judgement {
  if (large.ms + noise < leastQuadratic(large.length)) return "linear";
  if (middle.ms <= noise) return "unsure";
  if (exponent(middle, large) <= MAX_EXPONENT) return "linear";
  if (!(small.ms > noise && large.ms >= TELLING_MS)) return "unsure";
  // A linear solution could be this cheap, so then the time must look clearly quadratic over both
  // intervals. Even that shows nothing for a deep stack, which outgrows each cache in turn and which
  // every garbage collection scans.
  const isCostly = large.ms > COSTLY * large.length;
  if (isDeep && !isCostly) return "unsure";
  const least = isCostly ? 1.25 : 1.8;
  const steady = Math.min(exponent(small, middle), exponent(middle, large)) > least;
  return steady && exponent(small, large) > MAX_EXPONENT ? "superlinear" : "unsure";
}

export const growthOf = (shape: string, timings: Timings): Growth => ({
  shape,
  lengths: timings.map(({ length }) => length),
  ms: timings.map(({ ms }) => Number(ms.toPrecision(3))),
  exponent: Number(exponent(timings[0], timings[2]).toFixed(1)),
});
