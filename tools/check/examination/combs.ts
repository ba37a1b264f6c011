/**
 * A comb is one short pattern repeated k times and then another, such as "("×k + "())"×k. Some
 * solutions are quadratic only on a comb. There are too many combs to try each at full length, so
 * all are timed on short inputs, and only the slowest are judged.
 */

import { texts } from "../../../laws/vocabulary/domains.ts";
import type { Examiner } from "./examiner.ts";
import { investigate } from "./investigate.ts";
import type { NamedShape } from "./timing.ts";
import { upTo } from "./up-to.ts";

/** Every non-empty string up to this length, except those that repeat a shorter one, such as "()()". */
const patterns = (longest: number): readonly string[] =>
  upTo(longest, texts).filter((pattern) => pattern !== "" && !/^(.+)\1+$/.test(pattern));

function comb(u: string, v: string): NamedShape {
  const inputOf = (length: number): string => {
    const k = Math.floor(length / (u.length + v.length));
    return (u.repeat(k) + v.repeat(k)).padEnd(length, "(");
  };
  return { name: `"${u}"×k + "${v}"×k`, inputOf };
}

const rise = (pattern: string): number => 2 * pattern.replaceAll(")", "").length - pattern.length;

/**
 * A program is started afresh for each comb, which is slow. So it gets shorter patterns, and only
 * the combs whose nesting does not fall in the first half or rise in the second.
 */
function combsFor(isFunction: boolean): readonly NamedShape[] {
  const all = patterns(isFunction ? 4 : 3);
  return all.flatMap((u) =>
    all
      .filter((v) => u !== v && (isFunction || (rise(u) >= 0 && rise(v) <= 0)))
      .map((v) => comb(u, v)),
  );
}

/**
 * Each round times the combs at one length, and keeps the slowest for the next round. The timing of
 * a program is too rough for short inputs, so it has a single round.
 */
const ROUNDS = {
  function: [
    { length: 2000, kept: 120 },
    { length: 8000, kept: 24 },
    { length: 32_000, kept: 3 },
  ],
  program: [{ length: 60_000, kept: 3 }],
};

/** Once three combs take this long, in ms, they stand out, and no further round is needed. */
const SLOW = 50;
const PATIENCE = 1000;

interface Screening {
  readonly slowest: readonly NamedShape[];
  /** How many combs were timed. A comb that runs out of time ends the search before the rest. */
  readonly tried: number;
}

export async function slowestCombs(examiner: Examiner): Promise<Screening> {
  const isFunction = examiner.subject.kind === "function";
  let shapes = combsFor(isFunction);
  let tried = 0;
  for (const { length, kept } of isFunction ? ROUNDS.function : ROUNDS.program) {
    const timed: { shape: NamedShape; ms: number }[] = [];
    for (const batch of isFunction ? [shapes] : shapes.map((shape) => [shape])) {
      const inputs = batch.map(({ inputOf }) => inputOf(Math.min(length, examiner.plan.maxLength)));
      const { times, failure } = await examiner.ask(inputs, { patience: PATIENCE });
      const reached = failure ? failure.index + 1 : batch.length;
      tried = Math.max(tried, timed.length + reached);
      if (failure?.verdict === "timeout")
        return { slowest: batch.slice(failure.index, reached), tried };
      if (failure) throw await investigate(examiner, inputs, failure);
      examiner.credit(inputs);
      timed.push(...batch.map((shape, i) => ({ shape, ms: times[i] ?? 0 })));
    }
    timed.sort((a, b) => b.ms - a.ms);
    shapes = timed.slice(0, kept).map(({ shape }) => shape);
    if ((timed[2]?.ms ?? 0) > SLOW) return { slowest: shapes.slice(0, 3), tried };
  }
  return { slowest: shapes, tried };
}
