/** Runs a program at rising sizes, and judges how fast its work grew. */

import {
  type Answer,
  type Growth,
  type Measurement,
  MS,
  shownFile,
  withinTime,
} from "../../laws/kit/internal.ts";
import { type Allocation, allocationOf, BYTES_PER_STEP, sharesOfMemory } from "./memory.ts";
import { runOn } from "./runs.ts";
import { type Share, sharesOfSteps, stepsOfEach } from "./steps.ts";

/** How far the exponent may pass the claim. It leaves room for lower terms, and so for a factor of log n. */
const TOLERANCE = 0.3;

/** No larger size is tried once a run has done this much work, and the claim has already failed. */
const ENOUGH = 100_000;

/**
 * Work is counted in two ways, and a claim must hold by both. They are not added up, because the
 * memory that a linear part of a program allocates could then hide the steps of a quadratic part.
 */
type Measure = "steps" | "memory";

/** The work of each input at one size. */
interface Round extends Readonly<Record<Measure, readonly number[]>> {
  readonly size: number;
}

export async function measure(claim: Growth): Promise<Answer> {
  const allowed = claim.degree + TOLERANCE;
  const rounds: Round[] = [];
  let brokenBy: Measure | undefined;
  for (const size of claim.sizes) {
    const round = roundAt(claim, size, rounds.length === 0);
    if ("problem" in round) return round;
    rounds.push(round);
    const canTell = size === claim.sizes.at(-1) || Math.max(...round.memory) > ENOUGH;
    if (!canTell) continue;
    if (exponentOf(rounds, "steps") > allowed) brokenBy = "steps";
    else if (memoryOutgrows(allowed, claim, rounds)) brokenBy = "memory";
    if (brokenBy) break;
  }
  // Steps are exact, so they are what is reported, unless only memory shows how fast the work grows.
  const ofSteps = exponentOf(rounds, "steps") + TOLERANCE;
  const by = brokenBy ?? (memoryOutgrows(ofSteps, claim, rounds) ? "memory" : "steps");
  const last = rounds.at(-1)?.[by] ?? [];
  const worst = last.indexOf(Math.max(...last));
  const sizes = rounds.map(({ size }) => size);
  return {
    program: claim.name,
    sizes,
    work: rounds.map((round) => Math.max(...round[by])),
    exponent: exponentOf(rounds, by),
    inputs: claim.inputs.length,
    worst: {
      shape: claim.inputs[worst]?.shape ?? "",
      work: rounds.map((round) => round[by][worst] ?? 0),
    },
    ...(brokenBy && { fastest: await fastestIn(claim, worst, sizes, by) }),
  };
}

/**
 * How fast the work of the worst input grew, from the last size but one to the last. The memory at
 * one size can be swollen by how V8 lays out objects, so it is also compared with the size before that.
 */
function exponentOf(rounds: readonly Round[], by: Measure): number {
  const [last, ...earlier] = rounds.slice(by === "steps" ? -2 : -3).reverse();
  if (!last || earlier.length === 0) return 0;
  const since = (round: Round): number =>
    Math.log(Math.max(...last[by]) / Math.max(...round[by])) / Math.log(last.size / round.size);
  return Number(Math.max(...earlier.map(since)).toFixed(2));
}

/** More memory than this, counted in steps, is not just V8 laying out a few objects. */
const MUCH_MEMORY = 1_000_000;
const FURTHER_SIZES = 3;

/**
 * Does the memory grow faster than this exponent, and go on doing so? Adding keys to an object takes
 * quadratic memory in V8, but only up to about 1,000 keys. So a small excess is followed to larger sizes.
 */
function memoryOutgrows(exponent: number, claim: Growth, rounds: readonly Round[]): boolean {
  let last = rounds.at(-1);
  if (!last || exponentOf(rounds, "memory") <= exponent) return false;
  const worst = last.memory.indexOf(Math.max(...last.memory));
  const onWorst = { ...claim, inputs: claim.inputs.slice(worst, worst + 1) };
  const followed = [...rounds];
  for (let i = 0; i < FURTHER_SIZES && Math.max(...last.memory) < MUCH_MEMORY; i++) {
    const next = roundAt(onWorst, 4 * last.size, false);
    if ("problem" in next) break; // nothing was promised of this size, so the verdict so far stands
    followed.push(next);
    if (exponentOf(followed, "memory") <= exponent) return false;
    last = next;
  }
  return true;
}

/** A first run may set things up, so the first round starts with one that is not counted. */
function roundAt(
  claim: Growth,
  size: number,
  isFirst: boolean,
): Round | { problem: string; thrownAs?: string } {
  let doing = "making its inputs";
  function counted(): Round {
    const allocations: Allocation[] = [];
    const runs = claim.inputs.map(({ shape, ofSize }) => {
      const run = runOn(claim, ofSize(size));
      return (): void => {
        doing = `on ${shape} input of size ${size}, it`;
        allocations.push(allocationOf(run));
      };
    });
    if (isFirst) runOn(claim, claim.inputs[0]?.ofSize(size - 1))();
    const steps = stepsOfEach(runs);
    // Collections are far apart, so they will not swell two runs in a row.
    const bytes = allocations.map((first, i) => {
      if (!first.metCollection) return first.bytes;
      const second = allocationOf(runOn(claim, claim.inputs[i]?.ofSize(size)));
      return Math.min(first.bytes, second.bytes);
    });
    // Memory counts only where there is more of it than the steps account for.
    const memory = bytes.map((n, i) => Math.max(Math.round(n / BYTES_PER_STEP), steps[i] ?? 0));
    return { size, steps, memory };
  }
  try {
    const round = withinTime(MS.limitIfAskedFor, counted);
    const seconds = MS.limitIfAskedFor / 1000;
    return round ?? { problem: `${doing} was stopped after ${seconds} s. Give a smaller size` };
  } catch (error) {
    return {
      problem: `${doing} threw ${error}`,
      thrownAs: error?.constructor.name ?? String(error),
    };
  }
}

/** The function that did most work beyond what the claim allows, between the last two sizes. */
async function fastestIn(
  claim: Growth,
  worst: number,
  sizes: readonly number[],
  by: Measure,
): Promise<Measurement["fastest"]> {
  const sharesOf = by === "steps" ? sharesOfSteps : sharesOfMemory;
  const [before = [], after = []] = sizes
    .slice(-2)
    .map((size) => sharesOf(runOn(claim, claim.inputs[worst]?.ofSize(size))));
  const excess = ({ id, work }: Share): number =>
    work - 4 ** claim.degree * (before.find((share) => share.id === id)?.work ?? 0);
  const [share] = after.toSorted((a, b) => excess(b) - excess(a));
  const place = share?.place() ?? { file: "", line: 0 };
  // Naming a function takes a parser, which only a failure is worth loading.
  const { namedAround } = await import("../input/function-names.ts");
  const around = namedAround(place, share?.name);
  const name =
    around?.line === place.line
      ? around.name
      : share?.name || `a function in ${around?.name ?? claim.name}`;
  return { name, file: shownFile(place.file), line: place.line };
}
