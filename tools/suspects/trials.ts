/** Runs each check on a few small inputs, and notes whether it failed and which functions ran. */

import * as fc from "fast-check";
import type { Check, Domain, Law } from "../../laws/kit/index.ts";
import { isAboutCost, onceFor, Snapshot, take, withinTime } from "../../laws/kit/internal.ts";
import type { Code, Tracer } from "./tracers.ts";

export interface Trial {
  /** Undefined if it ran out of time, which shows nothing either way. */
  readonly hasFailed: boolean | undefined;
  readonly ran: readonly Code[];
}

type Inputs = readonly unknown[];

/** The milliseconds for one check. The broken code may never end. */
const LIMIT = 250;

/** Making the inputs may run the broken code too, so they are all made before anything is traced. */
export const smallCasesOf = (laws: readonly Law[]): readonly (readonly [Check, Inputs])[] =>
  laws
    .filter((law) => law.kind !== "false claim" && !isAboutCost(law))
    .flatMap(({ checks, steps }) => checks.slice(steps.length)) // a step only repeats the laws that it cites
    .filter(({ role }) => role !== "stress" && role !== "cover")
    .map((check) => [check, fewValues(check.domain)]);

/** If an input fails, only what ran on that one is noted. */
export function tried(check: Check, inputs: Inputs, trace: Tracer): Trial {
  let failing: number | undefined;
  const ran = trace(check, () => {
    failing = withinTime(LIMIT, () => inputs.findIndex((input) => fails(check, input)));
  });
  if (failing === undefined || inputs.length === 0) return { hasFailed: undefined, ran };
  if (failing > 0) return tried(check, [inputs[failing]], trace);
  return { hasFailed: failing === 0, ran };
}

/** Several checks share an input, so any change to it is undone. */
function fails(check: Check, input: unknown): boolean {
  try {
    return new Snapshot(input).undoing(() => check.test(input)).verdict === "differ";
  } catch {
    return true;
  }
}

/** Some of each small size, and some that are large enough to reach most branches. */
const fewValues = onceFor((domain: Domain<unknown>): Inputs => {
  const values = (): Inputs => [
    ...[0, 1, 2, 3, 4].flatMap((size) => take(6, domain.ofSize(size))),
    ...fc.sample(domain.arbitrary(20), { seed: 1, numRuns: 8, unbiased: true }),
  ];
  try {
    return withinTime(LIMIT, values) ?? [];
  } catch {
    return []; // the broken code helps to make these values
  }
});
