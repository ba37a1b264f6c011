/** Runs a program at rising sizes, and judges how fast its work grew. */

import {
  type Answer,
  type Growth,
  type Measurement,
  MS,
  shownFile,
  withinTime,
} from "../../laws/kit/internal.ts";
import { debugging, placeInScript } from "../input/places.ts";
import { type Count, countEach, innermost, type Share } from "./counter.ts";

/** How far the exponent may pass the claim. It leaves room for lower terms, and so for a factor of log n. */
const TOLERANCE = 0.3;

/** No larger size is tried once a run has done this much work, and the claim has already failed. */
const ENOUGH = 100_000;

/** The counts of all the inputs at one size. */
interface Round {
  readonly size: number;
  readonly counts: readonly Count[];
  /** A claim about cost is about the worst input. */
  readonly most: number;
}

export function measure(claim: Growth): Answer {
  const { sizes, inputs, degree } = claim;
  const rounds: Round[] = [];
  const isTooFast = (): boolean => exponentOf(rounds) > degree + TOLERANCE;
  for (const size of sizes) {
    const counts = countsAt(claim, size, rounds.length === 0);
    if ("problem" in counts) return counts;
    const most = Math.max(...counts.map(({ work }) => work));
    rounds.push({ size, counts, most });
    if (most > ENOUGH && isTooFast()) break;
  }
  const last = rounds.at(-1);
  const worst = last?.counts.findIndex(({ work }) => work === last.most) ?? 0;
  const counts = rounds.flatMap(({ counts }) => counts[worst] ?? []);
  return {
    program: claim.name,
    sizes: rounds.map(({ size }) => size),
    work: rounds.map(({ most }) => most),
    exponent: exponentOf(rounds),
    inputs: inputs.length,
    worst: { shape: inputs[worst]?.shape ?? "", work: counts.map(({ work }) => work) },
    ...(isTooFast() && { fastest: fastestIn(counts, degree) }),
  };
}

function exponentOf(rounds: readonly Round[]): number {
  const [a, b] = rounds.slice(-2);
  if (!a || !b) return 0;
  return Number((Math.log(b.most / a.most) / Math.log(b.size / a.size)).toFixed(2));
}

/** A first run may set things up, so the first round starts with one that is not counted. */
function countsAt(
  { inputs, run }: Growth,
  size: number,
  isFirst: boolean,
): readonly Count[] | { problem: string } {
  let doing = "making its inputs";
  try {
    const counts = withinTime(MS.limitIfAskedFor, () => {
      const runs = inputs.map(({ shape, ofSize }) => {
        const input = ofSize(size);
        return (): void => {
          doing = `on ${shape} input of size ${size}, it`;
          if (run(input) instanceof Promise) throw new TypeError("it gives a promise");
        };
      });
      if (isFirst) run(inputs[0]?.ofSize(size - 1));
      return countEach(runs);
    });
    const seconds = MS.limitIfAskedFor / 1000;
    return counts ?? { problem: `${doing} was stopped after ${seconds} s. Give a smaller size` };
  } catch (error) {
    return { problem: `${doing} threw ${error}` };
  }
}

/** The function that did most work beyond what the claim allows, from one size to four times that size. */
function fastestIn(counts: readonly Count[], degree: number): Measurement["fastest"] {
  const [before, after] = counts.slice(-2).map(({ shares }) => shares);
  const excess = ({ scriptId, start, work }: Share): number =>
    work -
    4 ** degree * (before?.find((s) => s.scriptId === scriptId && s.start === start)?.work ?? 0);
  const [share] = (after ?? []).toSorted((a, b) => excess(b) - excess(a));
  const place = share && debugging(() => placeInScript(share.scriptId, share.start));
  const named = after?.filter(({ name }) => name) ?? [];
  const around = share && innermost(named, share.file, share.start);
  return {
    name: share?.name || (around ? `a function in ${around.name}` : "a function with no name"),
    file: shownFile(place?.file ?? ""),
    line: place?.line ?? 0,
  };
}
