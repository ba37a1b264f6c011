/** The order of questions: every short string, shaped random ones, then ever larger ones. */

import { texts } from "../../laws/vocabulary/domains.ts";
import { seeded, shapes } from "../../laws/vocabulary/shapes.ts";
import { count } from "../views/wording.ts";
import type { Examiner } from "./examiner.ts";
import { type Growth, type NamedShape, noiseFloor, superlinear, threshold } from "./growth.ts";
import { type Finding, investigate } from "./investigate.ts";

interface Budget {
  readonly depth: number;
  readonly randomPerShape: number;
  readonly large: Partial<typeof shapes>;
}

// Random input goes last, because it shows quadratic time least clearly.
const { random, ...regular } = shapes;
const { nested, flat, planted } = shapes;

export const FULL: Budget = { depth: 12, randomPerShape: 40, large: { ...regular, random } };

/** For one process an input. */
export const SPARING: Budget = {
  depth: 4,
  randomPerShape: 2,
  large: { nested, flat, "all-open": shapes["all-open"], planted, random },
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
 * Every shape at each length, in one batch. A batch may take six times what the cheapest so far
 * predicts. If it needs more, it is cut short and the shapes are tried one by one.
 */
async function climb(examiner: Examiner, plan: Plan): Promise<Finding | Growth | undefined> {
  const named = Object.entries(plan.large).map(([name, make]) => ({
    name,
    inputOf: (length: number): string => make(length, seeded(plan.seed + length)),
  }));
  let cheapest = Infinity;
  for (
    let length = Math.min(FIRST_LARGE, plan.maxLength);
    ;
    length = Math.min(plan.maxLength, 4 * length)
  ) {
    plan.onStage(`each shape at length ${count(length)}`);
    const inputs = named.map(({ inputOf }) => inputOf(length));
    const predicted = cheapest === Infinity ? 0 : cheapest * length;
    const allowance = plan.growth ? Math.max(2 * threshold(examiner), 6 * predicted) : Infinity;
    const marked = await examiner.within(allowance, inputs);
    if (marked?.fault && marked.fault.verdict !== "timeout")
      return investigate(examiner, inputs, marked.fault);
    if (marked && !marked.fault) {
      cheapest = Math.min(cheapest, Math.max(marked.ms, noiseFloor(examiner)) / length);
    } else {
      const found = await oneByOne(examiner, plan, named, length, allowance / 2);
      if (found) return found;
    }
    plan.onPassed(inputs);
    if (length === plan.maxLength) return undefined;
  }
}

/** Measures the growth of the first shape that is slow, and of any that runs past its allowance. */
async function oneByOne(
  examiner: Examiner,
  { growth, maxLength }: Plan,
  named: readonly NamedShape[],
  length: number,
  allowance: number,
): Promise<Finding | Growth | undefined> {
  let measured = !growth;
  for (const shape of named) {
    const input = [shape.inputOf(length)];
    const marked = await examiner.within(allowance, input);
    const overran = !marked || marked.fault?.verdict === "timeout";
    if (overran ? growth : !measured && marked.ms > threshold(examiner) / 4) {
      measured = true;
      const found = await superlinear(
        examiner,
        shape,
        overran ? Math.ceil(length / 4) : length,
        maxLength,
      );
      if (found) return found;
    }
    const { fault } = marked ?? (await examiner.ask(input));
    if (fault) return investigate(examiner, input, fault);
  }
  return undefined;
}
