/**
 * Some solutions are quadratic only on a comb, such as "("×k + "())"×k. There are too many such shapes
 * to climb each, so all are timed on short inputs, and only the slowest go on.
 */

import type { Examiner } from "./examiner.ts";
import { investigate } from "./investigate.ts";
import type { NamedShape } from "./timing.ts";

/** Every string up to this length that is not a shorter one repeated. */
function patterns(longest: number): readonly string[] {
  const all = ["(", ")"];
  for (const pattern of all) if (pattern.length < longest) all.push(`${pattern}(`, `${pattern})`);
  return all.filter((pattern) => !/^(.+)\1+$/.test(pattern));
}

function comb(u: string, v: string): NamedShape {
  const inputOf = (length: number): string => {
    const k = Math.floor(length / (u.length + v.length));
    return (u.repeat(k) + v.repeat(k)).padEnd(length, "(");
  };
  return { name: `"${u}"×k + "${v}"×k`, inputOf };
}

const rise = (pattern: string): number => 2 * pattern.replaceAll(")", "").length - pattern.length;

/** A program is started afresh for each, so it gets only those that do not fall and then rise. */
function combsFor(isFunction: boolean): readonly NamedShape[] {
  const all = patterns(isFunction ? 4 : 3);
  return all.flatMap((u) =>
    all
      .filter((v) => u !== v && (isFunction || (rise(u) >= 0 && rise(v) <= 0)))
      .map((v) => comb(u, v)),
  );
}

/** Each round gives a length, and how many of the slowest go on. A program is timed too roughly for short ones. */
const ROUNDS = {
  function: [
    { length: 2000, kept: 120 },
    { length: 8000, kept: 24 },
    { length: 32_000, kept: 3 },
  ],
  program: [{ length: 60_000, kept: 3 }],
};

/** One that takes this long, in ms, stands out already. */
const SLOW = 50;
const PATIENCE = 1000;

interface Screening {
  readonly slowest: readonly NamedShape[];
  /** How many were timed. One that runs out of time ends the search, perhaps before the rest. */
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
