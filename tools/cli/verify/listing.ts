/** The derivation as the paper lays it out, with a verdict and evidence at each step. */

import type { Law, LawReport } from "../../../laws/kit/index.ts";
import type { Counterexample } from "../../../laws/kit/search.ts";
import { laws } from "../../../laws/pearl.ts";
import { conditionsMet, evidence } from "../../views/wording.ts";
import { formula, wrap } from "../layout.ts";
import { stepLines } from "../steps.ts";
import { colour } from "../terminal.ts";

type Result = { readonly law: Law; readonly report: LawReport };
type Checked = LawReport["checks"][number];

const HEADINGS = {
  calculation: "The derivation",
  law: "The laws",
  "false claim": "False claims, refuted by search",
} as const;

/** Paragraphs. Laws asked for by name are shown check by check. */
export function listing(
  results: readonly Result[],
  firstBroken: string | null,
  named: readonly string[],
): readonly string[] {
  const inOrder = results.toSorted((a, b) => laws.indexOf(a.law) - laws.indexOf(b.law));
  return Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const entries = inOrder
      .filter(({ law }) => law.kind === kind)
      .map((result) => entry(result, firstBroken, named.includes(result.law.id)).join("\n"));
    return entries.length > 0 ? [colour.bold(colour.underline(heading)), ...entries] : [];
  });
}

function entry({ law, report }: Result, firstBroken: string | null, inFull: boolean): string[] {
  const follows = report.status === "broken" && law.id !== firstBroken;
  const several =
    law.kind === "law" && report.checks.length > 1 ? `, ${report.checks.length} checks` : "";
  const aside = follows ? `  (fails, but see ${firstBroken} first)` : several;
  const title = wrap(
    `${mark(report)} `,
    `${colour.bold(law.id)}  §${law.section}${colour.dim(aside)}`,
  );
  if (law.kind === "calculation") return [title, "", ...calculation(law, report)];
  if (follows) return [title];
  const statement = formula("    ", law.statement);
  if (report.status === "refuted") return [title, statement, ...report.checks.flatMap(refutation)];
  if (inFull) return [title, ...report.checks.flatMap(check)];
  return [title, statement, ...small([evidence(report.checks), ...conditionsMet(report.checks)])];
}

function calculation(law: Law, report: LawReport): string[] {
  return report.checks.flatMap((checked, i) => {
    const step = law.steps[i];
    if (!step) return ["", ...check(checked)];
    return stepLines(step, i, [
      wrap(`      ${mark(checked)} `, colour.dim(evidence([checked]))),
      ...small(conditionsMet([checked]), 8),
    ]);
  });
}

const check = (checked: Checked): string[] => [
  formula(`  ${mark(checked)} `, checked.claim),
  ...small([evidence([checked]), ...conditionsMet([checked])]),
];

const refutation = ({ counterexample }: Checked): string[] =>
  counterexample ? [wrap("      ", witness(counterexample), 2)] : [];

const witness = ({ input, left, right }: Counterexample): string =>
  `at ${input}:  ${left}  ≠  ${right}`;

const small = (texts: readonly string[], indent = 6): string[] =>
  texts.map((text) => wrap(" ".repeat(indent), colour.dim(text), 2));

const mark = ({ status }: Pick<LawReport, "status">): string =>
  status === "broken" ? colour.red("✗") : colour.green("✓");
