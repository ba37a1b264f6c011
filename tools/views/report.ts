/** A run's report, joined to the laws that it is about. */

import type { LawReport } from "../../laws/kit/index.ts";
import { reachable } from "../../laws/kit/internal.ts";
import { BeyondSpec } from "../../spec/limits.ts";
import { excessOf } from "./cost.ts";
import type { DefinitionView } from "./definitions.ts";
import { type DerivationView, type LawView, lawIn } from "./derivation.ts";
import { caveats } from "./evidence.ts";
import { hints, plural } from "./wording.ts";

/** A function that may have broken a law. */
export interface Suspect {
  readonly name: string;
  readonly file: string;
  readonly line: number;
}

export interface LocatedReport extends LawReport {
  /** Of a broken law that rests on no other: the functions to look at, with the likeliest first. */
  readonly suspects?: readonly Suspect[] | undefined;
  /** Of a broken calculation: the line of its module on which it went wrong. */
  readonly line?: number | undefined;
}

export interface Result {
  readonly law: LawView;
  readonly report: LocatedReport;
}

/** In the order of the reports, which is that of blame. */
export const resultsOf = (view: DerivationView, reports: readonly LocatedReport[]): Result[] =>
  reports.flatMap((report) => {
    const law = lawIn(view, report.id);
    return law ? { law, report } : [];
  });

export const isBroken = ({ report }: Result): boolean => report.status === "broken";

/** The broken laws, less those that rest on an earlier one and so may only have broken because of it. */
export function causesIn(results: readonly Result[]): readonly Result[] {
  const causes: Result[] = [];
  for (const result of results.filter(isBroken)) if (!causeOf(result, causes)) causes.push(result);
  return causes;
}

/** A program has to run before its work can be counted, so if it throws there, an earlier failure is the cause. */
export function causeOf({ law, report }: Result, causes: readonly Result[]): Result | undefined {
  const isUncounted = law.isAboutCost && report.checks.some(({ thrownAs }) => thrownAs);
  return causes.find((cause) => isUncounted || law.below.includes(cause.law.id));
}

/** The laws that do not hold, among those that this one rests on, however far back. */
export function unsoundUnder(
  view: DerivationView,
  reports: readonly LawReport[],
  id: string,
): readonly string[] {
  function grounds(id: string): readonly string[] {
    const { uses = [], clauses = [], argument = [], proof = [] } = lawIn(view, id) ?? {};
    const calculations = argument.flatMap(({ calculation }) => calculation ?? []);
    // One law tests all the clauses of a module. Only what cites a false clause rests on its failure.
    const testers = reports.filter(({ checks }) =>
      checks.some(({ status, claim }) => status === "broken" && clauses.includes(claim)),
    );
    return [...uses, ...calculations, ...testers.map(({ id }) => id), ...(proof[0]?.using ?? [])];
  }
  const unsound = reports.filter(({ status }) => status !== "holds").map(({ id }) => id);
  return reachable(grounds(id), grounds).filter((other) => other !== id && unsound.includes(other));
}

/** In a sentence or two. A value that no case covers is no counterexample to the statement. */
export function whyBroken({ law, report }: Result): string {
  const gaps = law.covers.flatMap((i) => {
    const { counterexample, problem } = report.checks[i] ?? {};
    return counterexample && problem
      ? `${problem.charAt(0).toUpperCase()}${problem.slice(1)}.`
      : [];
  });
  const isRefuted = report.checks.some(
    ({ counterexample }, i) => counterexample && i >= law.steps.length && !law.covers.includes(i),
  );
  const reasons = [...(isRefuted ? ["A test found a counterexample."] : []), ...gaps];
  return reasons.join(" ") || "What stands here does not show that it is true.";
}

/** The clauses of a function that its code does not meet, each with what shows that. */
export const falseClauses = (
  results: readonly Result[],
  key: string,
  { claims }: DefinitionView,
): readonly object[] =>
  results.flatMap(({ law, report }) =>
    law.argument.flatMap(({ check, claim }) => {
      const { status, problem, counterexample } = report.checks[check] ?? {};
      const isOwn = claims.includes(claim.text) && claim.names.some(([, , each]) => each === key);
      return isOwn && status === "broken"
        ? { clause: claim.text, if: claim.premise, problem, ...counterexample }
        : [];
    }),
  );

const BEYOND_SPEC =
  "The specification refused an input that large, so this shows no fault in the code. Give the law a smaller effort, such as cubic, or compare with lbsSized instead.";

/** What a maintainer needs to know about a broken law, by label. By default it tells of the first broken check. */
export function failureOf(
  { law, report }: Result,
  which?: number,
): Record<string, string | null | undefined> {
  const first = report.checks.findIndex(({ status }) => status === "broken");
  const index = which ?? first;
  const [checked, step] = [report.checks[index], law.steps[index]];
  const { text, premise } = law.claims[index] ?? law.statement;
  const isBeyondSpec = checked?.thrownAs === BeyondSpec.name;
  const isNamed = isBeyondSpec || checked?.measured?.fastest;
  const suspects = isNamed ? [] : (report.suspects ?? []);
  return {
    case: step?.heading,
    step: step && `${step.number}, { ${hints(step)} }`,
    claim: text,
    if: premise,
    problem: checked?.problem,
    thrown: checked?.thrownAt && `at ${checked.thrownAt}`,
    ...checked?.clues,
    ...checked?.counterexample,
    ...excessOf(checked?.measured),
    law: report.line && index === first ? `${law.module}, line ${report.line}` : law.module,
    advice: isBeyondSpec ? BEYOND_SPEC : undefined,
    suspects: listOf(suspects),
    code: isNamed ? undefined : (suspects.length > 0 ? law.paths : law.code).join(", "),
  };
}

const MOST_SUSPECTS = 5;

/** One on each line. */
function listOf(suspects: readonly Suspect[]): string {
  const shown = suspects.slice(0, MOST_SUSPECTS);
  const more = suspects.length - shown.length;
  return [
    ...shown.map(({ name, file, line }) => `${name} (${file}:${line})`),
    ...(more > 0 ? [`and ${more} less likely`] : []),
  ].join("\n");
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

/** On a page the summary stands far from each law's evidence, so it repeats what was left out. */
export const pageSummaryOf = (results: readonly Result[]): string =>
  `${[summaryOf(results), ...caveats(results.flatMap(({ report }) => report.checks))].join("; ")}.`;
