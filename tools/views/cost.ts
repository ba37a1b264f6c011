/** Counted work, in the words that both the terminal and the page use. */

import type { LawReport } from "../../laws/kit/index.ts";
import type { Measurement } from "../../laws/kit/internal.ts";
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

/** Each program that was measured, once, with the costliest first. */
export function stagesIn(reports: readonly LawReport[]): readonly Measurement[] {
  const reach = ({ sizes }: Measurement): number => sizes.at(-1) ?? 0;
  const perElement = (measured: Measurement): number =>
    (measured.work.at(-1) ?? 0) / reach(measured);
  const all = reports
    .flatMap(({ checks }) => checks.flatMap(({ measured }) => measured ?? []))
    .toSorted((a, b) => reach(a) - reach(b));
  return [...new Map(all.map((measured) => [measured.program, measured])).values()].sort(
    (a, b) => Math.round(b.exponent) - Math.round(a.exponent) || perElement(b) - perElement(a),
  );
}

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
