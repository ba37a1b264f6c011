/**
 * §7: a running sum in place of the forest. This is the shipped algorithm, a character at a time.
 *
 * The unmatched parentheses cut a string into balanced pieces, and the answer is the longest piece.
 * Every unmatched ")" comes before every unmatched "(":
 *
 *     piece ) piece ) middle ( piece ( piece
 *
 * Read from the right, the sum is the forest's length less one. It would drop below zero exactly
 * where `step` resets, at an unmatched "(". Read from the left, it would at each unmatched ")". So
 * two sweeps find every cut, with no stack.
 */

import type { Parens } from "../spec/parens.ts";

export interface Segment {
  start: number;
  length: number;
}

/** Positions are counted from the end at which the sweep began. */
export interface Sweep {
  readonly at: number;
  readonly sum: number;
  /** Where the text after the last cut begins. */
  readonly rest: number;
  /** The best piece that a cut has ended. */
  readonly best: Segment;
}

export const BEGIN: Sweep = { at: 0, sum: 0, rest: 0, best: { start: 0, length: 0 } };

/** One character. Ties go to the left, which the sweep from the right reads last. */
export function advance({ at, sum, rest, best }: Sweep, opens: boolean, lastWins: boolean): Sweep {
  if (opens) return { at: at + 1, sum: sum + 1, rest, best };
  if (sum > 0) return { at: at + 1, sum: sum - 1, rest, best };
  const piece = { start: rest, length: at - rest };
  const wins = lastWins ? piece.length >= best.length : piece.length > best.length;
  return { at: at + 1, sum: 0, rest: at + 1, best: wins ? piece : best };
}

export const fromLeft = (begin: Sweep, xs: Parens): Sweep =>
  xs.reduce((sweep, x) => advance(sweep, x === "(", false), begin);

export const fromRight = (xs: Parens): Sweep =>
  xs.reduceRight((sweep, x) => advance(sweep, x === ")", true), BEGIN);

export const longer = (first: Segment, second: Segment): Segment =>
  second.length > first.length ? second : first;

/** The best of the left pieces, the middle one and the right ones, in a text that ends at `end`. */
export function bestOf(left: Cuts, right: Cuts, end: number): Segment {
  const middle = { start: left.rest, length: end - right.rest - left.rest };
  const { start, length } = right.best;
  return longer(longer(left.best, middle), { start: end - start - length, length });
}

export type Cuts = Pick<Sweep, "rest" | "best">;

/** `sweeps xs` is the start and length of the leftmost longest balanced segment, by a running sum from each end. */
export const sweeps = (xs: Parens): Segment =>
  bestOf(fromLeft(BEGIN, xs), fromRight(xs), xs.length);
