/** What each step of the derivation buys: time against length, for five of its stages. */

import { lbsPlain, lbsSized } from "../../derived/index.ts";
import { longestSegment } from "../../index.ts";
import { prefixSuffix } from "../../laws/2-prefixes/prefix-suffix.ts";
import { lbs } from "../../spec/index.ts";
import { MAX_LBS_LENGTH, MAX_PARSE_LENGTH } from "../../spec/limits.ts";
import { onText } from "../../spec/parens.ts";
import { exponent, inputOf, type ShapeName, time } from "./measure.ts";

export interface Curve {
  readonly stage: string;
  readonly shape: ShapeName;
  readonly points: readonly { length: number; ms: number }[];
  /** Fitted to the five longest inputs. */
  readonly exponent: number;
}

const LONGEST = 2 ** 22;
const SLOW_MS = 400;

const STAGES: readonly (readonly [string, (text: string) => unknown, number])[] = [
  ["spec", lbs, MAX_LBS_LENGTH],
  ["prefix-suffix", onText(prefixSuffix.at().right), MAX_PARSE_LENGTH],
  ["plain scan", lbsPlain, LONGEST],
  ["sized scan", lbsSized, LONGEST],
  ["tuned", longestSegment, LONGEST],
];

/** Each length is twice the last, until a call is slow or the stage reaches its limit. */
export const curves = (shape: ShapeName): readonly Curve[] =>
  STAGES.map(([stage, run, limit]) => {
    const points: { length: number; ms: number }[] = [];
    for (let length = 16; length <= limit && (points.at(-1)?.ms ?? 0) < SLOW_MS; length *= 2) {
      const text = inputOf(shape, length);
      points.push({ length, ms: time(() => run(text)) });
    }
    return { stage, shape, points, exponent: exponent(points.slice(-5)) };
  });
