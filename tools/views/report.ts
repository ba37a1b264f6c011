/** A run's report, joined to the laws that it is about. */

import type { LawReport } from "../../laws/kit/index.ts";
import { type DerivationView, type LawView, lawIn, marked } from "./derivation.ts";
import { hints, plural } from "./wording.ts";

export interface Result {
  readonly law: LawView;
  readonly report: LawReport;
}

/** In the order of the reports, which is that of blame. */
export const resultsOf = (view: DerivationView, reports: readonly LawReport[]): Result[] =>
  reports.flatMap((report) => {
    const law = lawIn(view, report.id);
    return law ? { law, report } : [];
  });

export const isBroken = ({ report }: Result): boolean => report.status === "broken";

/** What a maintainer needs to know about a broken law, by label. */
export function failureOf({ law, report }: Result): Record<string, string> {
  const index = report.checks.findIndex(({ status }) => status === "broken");
  const [checked, step] = [report.checks[index], law.steps[index]];
  const line = law.lines.findIndex(({ step }) => step === index);
  const labelled = {
    case: step && law.lines.slice(0, line).findLast(({ heading }) => heading)?.heading,
    step: step && `${index + 1}, { ${hints(step)} }`,
    claim: checked ? marked(law, checked.claim) : law.statement.text,
    problem: checked?.problem,
    ...checked?.clues,
    ...checked?.counterexample,
    law: law.module,
    code: law.code.join(", "),
  };
  return Object.fromEntries(
    Object.entries(labelled).flatMap(([label, text]) => (text ? [[label, text]] : [])),
  );
}

/** "36 laws and 3 calculations hold; 6 false claims refuted", or which broke first. */
export function summaryOf(results: readonly Result[]): string {
  const [first, ...later] = results.filter(isBroken);
  if (first)
    return `First broken: ${first.law.id}${later.length > 0 ? `; ${later.length} more broke after it` : ""}`;
  const n = (kind: LawView["kind"]): number =>
    results.filter(({ law }) => law.kind === kind).length;
  const some = (kind: LawView["kind"]): string[] => (n(kind) > 0 ? [plural(n(kind), kind)] : []);
  const holding = [...some("law"), ...some("lemma"), ...some("calculation")].join(" and ");
  const verb = n("law") + n("lemma") + n("calculation") === 1 ? "holds" : "hold";
  return [
    ...(holding ? [`${holding} ${verb}`] : []),
    ...some("false claim").map((text) => `${text} refuted`),
  ].join("; ");
}

/** How many cases were left out for want of stack. */
export const tooDeep = (results: readonly Result[]): number =>
  results.flatMap(({ report }) => report.checks).reduce((sum, { tooDeep = 0 }) => sum + tooDeep, 0);
