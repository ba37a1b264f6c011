/** Counted work, in the words that both the terminal and the page use. */

import type { CostStage, Measurement } from "../../laws/kit/internal.ts";
import type { Result } from "./report.ts";
import { count, plural } from "./wording.ts";

export const WHAT_WORK_IS = `Work is a count of the times that code ran, and of the elements that \
built-in functions went through. Where allocated memory grows faster than that, it is counted instead. \
It is measured at these sizes, and not proved. It cannot tell n log n from n.`;

/** "n^1.95" */
const rate = ({ exponent }: Measurement): string => `n^${exponent.toFixed(2)}`;

/** "1,065 at size 64; 4,140 at 256" */
const workBySize = (sizes: readonly number[], work: readonly number[]): string =>
  work.map((n, i) => `${count(n)} at ${i === 0 ? "size " : ""}${count(sizes[i] ?? 0)}`).join("; ");

export const evidenceOfCost = (measured: Measurement): string =>
  `${measured.program} grew like ${rate(measured)}. On the worst of ${plural(measured.inputs, "input")}, its work was ${workBySize(measured.sizes, measured.work)}`;

/** Why a claim about cost is false, by label. */
export function excessOf(measured: Measurement | undefined): Record<string, string> {
  if (!measured?.fastest) return {};
  const { worst, sizes, fastest } = measured;
  return {
    input: `the shape ${worst.shape}`,
    work: workBySize(sizes, worst.work),
    growth: `like ${rate(measured)}, most of all in ${fastest.name} (${fastest.file}:${fastest.line})`,
  };
}

/** A program that was measured, and where it stands in the derivation if its law says so. */
export interface Costed extends Measurement {
  /** The claim that it was measured for: the id of a law, and a place among that law's checks. */
  readonly law: string;
  readonly check: number;
  readonly stage?: CostStage | undefined;
}

/**
 * One for each claim, since a program may be linear on some inputs and not on others. The costliest
 * comes first. If some are stages of the derivation, it is those, in their order.
 */
export function stagesIn(results: readonly Result[]): readonly Costed[] {
  const reach = ({ sizes }: Measurement): number => sizes.at(-1) ?? 0;
  const perElement = (measured: Measurement): number =>
    (measured.work.at(-1) ?? 0) / reach(measured);
  const all = results.flatMap(({ law, report }) =>
    report.checks.flatMap(({ measured }, i) =>
      measured ? { ...measured, law: law.id, check: i, stage: law.stages?.[i] } : [],
    ),
  );
  const stages = all.filter(({ stage }) => stage);
  if (stages.length > 0) return stages.sort((a, b) => (a.stage?.rank ?? 0) - (b.stage?.rank ?? 0));
  return all.sort(
    (a, b) => Math.round(b.exponent) - Math.round(a.exponent) || perElement(b) - perElement(a),
  );
}

/** "§5: find that prefix by one fold" */
export const changeOf = ({ section, change }: CostStage): string => `§${section}: ${change}`;

/** "main-derivation, step 3" */
export const sourceOf = ({ law, step }: CostStage): string => (step ? `${law}, step ${step}` : law);

/** A heading, and a row for each program. */
export const costTable = (stages: readonly Measurement[]): readonly (readonly string[])[] => [
  ["program", "grows like", "most work", "at size", "on the shape"],
  ...stages.map((measured) => [
    measured.program,
    rate(measured),
    count(measured.work.at(-1) ?? 0),
    count(measured.sizes.at(-1) ?? 0),
    measured.worst.shape,
  ]),
];
