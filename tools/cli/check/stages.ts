/** The order of questions: every short string, shaped random ones, then ever larger ones. */

import { texts } from "../../../laws/vocabulary/domains.ts";
import { seeded, shapes } from "../../../laws/vocabulary/shapes.ts";
import { maxBy } from "../../../spec/list.ts";
import { count } from "../../views/wording.ts";
import type { Examiner } from "./examiner.ts";
import { type Growth, noiseFloor, superlinear, type Timing, threshold } from "./growth.ts";
import { type Finding, investigate } from "./investigate.ts";

interface Budget {
  readonly depth: number;
  readonly randomPerShape: number;
  readonly large: Partial<typeof shapes>;
}

export const FULL: Budget = { depth: 12, randomPerShape: 40, large: shapes };

const { random, nested, flat, planted } = shapes;

/** For one process an input. */
export const SPARING: Budget = {
  depth: 4,
  randomPerShape: 2,
  large: { random, nested, flat, planted, "all-open": shapes["all-open"] },
};

export interface Plan extends Budget {
  readonly maxLength: number;
  readonly growth: boolean;
  readonly seed: number;
  readonly onStage: (stage: string) => void;
  readonly onPassed: (inputs: readonly string[]) => void;
}

const RANDOM_LENGTH = 100;
const FIRST_LARGE = 270;

export async function examine(
  examiner: Examiner,
  plan: Plan,
): Promise<Finding | Growth | undefined> {
  const atOnce = await examiner.calibrate();
  if (atOnce) return investigate(examiner, [""], atOnce);

  const depth = Math.min(plan.depth, plan.maxLength);
  const short = Array.from({ length: depth + 1 }, (_, n) => [...texts.ofSize(n)]).flat();
  const dice = seeded(plan.seed);
  const shaped = Array.from({ length: plan.randomPerShape }).flatMap(() =>
    Object.values(shapes).map((shape) =>
      shape(Math.ceil(dice() * Math.min(RANDOM_LENGTH, plan.maxLength)), dice),
    ),
  );
  const batches = { [`every string up to length ${depth}`]: short, "random strings": shaped };
  for (const [stage, inputs] of Object.entries(batches)) {
    plan.onStage(stage);
    const { fault } = await examiner.ask(inputs);
    if (fault) return investigate(examiner, inputs, fault, inputs === short);
    plan.onPassed(inputs);
  }
  return climb(examiner, plan);
}

/**
 * Every shape at each length, in one batch. Only if a batch is slow, and slower by the character
 * than before, can a shape be superlinear; then the slowest is looked at closely.
 */
async function climb(examiner: Examiner, plan: Plan): Promise<Finding | Growth | undefined> {
  const makers = Object.entries(plan.large).map(([shape, make]) => ({
    shape,
    inputOf: (length: number): string => make(length, seeded(plan.seed + length)),
  }));
  let cheapest = Infinity;
  for (let length = Math.min(FIRST_LARGE, plan.maxLength); ; ) {
    plan.onStage(`each shape at length ${count(length)}`);
    const inputs = makers.map(({ inputOf }) => inputOf(length));
    const { ms, times, fault } = await examiner.ask(inputs);
    if (fault && fault.verdict !== "timeout") return investigate(examiner, inputs, fault);

    if (fault || (plan.growth && ms > threshold(examiner) && ms / length > 1.5 * cheapest)) {
      const found = await slowest(
        examiner,
        plan,
        makers.map((maker) => ({ ...maker, length })),
        times,
      );
      if (found) return found;
    }
    plan.onPassed(inputs);
    if (length === plan.maxLength) return undefined;

    // Smaller steps once it is slow, so that quadratic time is measured before it is a timeout.
    cheapest = Math.min(cheapest, Math.max(ms, noiseFloor(examiner)) / length);
    const wary = fault || (ms > threshold(examiner) / 3 && ms / length > 1.5 * cheapest);
    length = Math.min(plan.maxLength, length * (wary ? 2 : 4));
  }
}

/** Times each shape, unless the batch told its times apart, and measures the slowest one's growth. */
async function slowest(
  examiner: Examiner,
  { growth, maxLength }: Plan,
  shapes: readonly Omit<Timing, "ms">[],
  times: readonly number[] = [],
): Promise<Finding | Growth | undefined> {
  const timings: Timing[] = [];
  for (const shape of shapes) {
    const input = [shape.inputOf(shape.length)];
    const known = times[timings.length];
    const { ms, fault } =
      known === undefined ? await examiner.ask(input) : { ms: known, fault: undefined };
    if (fault) {
      const slow =
        growth &&
        fault.verdict === "timeout" &&
        (await superlinear(examiner, { ...shape, ms }, maxLength));
      return slow || investigate(examiner, input, fault);
    }
    timings.push({ ...shape, ms });
  }
  return growth
    ? superlinear(
        examiner,
        maxBy(({ ms }) => ms, timings),
        maxLength,
      )
    : undefined;
}
