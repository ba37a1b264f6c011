/** The derivation as the paper lays it out, with a verdict and evidence at each step. */

import type { Counterexample } from "../../../laws/kit/checks/report.ts";
import type { LawReport } from "../../../laws/kit/index.ts";
import { calculationLines, formula, goalLines, premise, wrap } from "../../terminal/layout.ts";
import { colour } from "../../terminal/streams.ts";
import { type LawView, marked } from "../../views/derivation.ts";
import type { Result } from "../../views/report.ts";
import { conditionsMet, evidence } from "../../views/wording.ts";

type Checked = LawReport["checks"][number];

const HEADINGS = {
  calculation: "The derivation",
  law: "The laws",
  lemma: "Lemmas of the proof",
  "false claim": "False claims, refuted by search",
} as const;

/** Paragraphs. Laws asked for by name are shown check by check. */
export function listing(
  results: readonly Result[],
  firstBroken: string | null,
  named: readonly string[],
): readonly string[] {
  return Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const entries = results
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
    `${colour.bold(law.id)}  ${law.place}${colour.dim(aside)}`,
  );
  if (law.kind === "calculation") return [title, "", ...calculation({ law, report })];
  if (follows) return [title];
  const statement = formula("    ", law.statement.text);
  const given = law.sideCondition ? [premise("      if ", law.sideCondition)] : [];
  if (report.status === "refuted")
    return [title, statement, ...given, ...report.checks.flatMap(refutation)];
  if (inFull) return [title, ...report.checks.flatMap((checked) => check(law, checked))];
  return [title, statement, ...small([evidence(report.checks), ...met(law, report.checks)])];
}

const calculation = ({ law, report: { checks } }: Result): string[] => [
  ...goalLines(law),
  ...calculationLines(law, (i) =>
    checks
      .slice(i, i + 1)
      .flatMap((checked) => [
        wrap(`      ${mark(checked)} `, colour.dim(evidence([checked]))),
        ...small(met(law, [checked]), 8),
      ]),
  ),
  ...checks.slice(law.steps.length).flatMap((checked) => ["", ...check(law, checked)]),
];

const met = (law: LawView, checks: readonly Checked[]): readonly string[] =>
  conditionsMet(checks, (text) => marked(law, text));

const check = (law: LawView, checked: Checked): string[] => [
  formula(`  ${mark(checked)} `, marked(law, checked.claim)),
  ...small([evidence([checked]), ...met(law, [checked])]),
];

const refutation = ({ counterexample }: Checked): string[] =>
  counterexample ? [wrap("      ", witness(counterexample), 2)] : [];

const witness = ({ input, left, right }: Counterexample): string =>
  `at ${input}:  ${left}  ≠  ${right}`;

const small = (texts: readonly string[], indent = 6): string[] =>
  texts.map((text) => wrap(" ".repeat(indent), colour.dim(text), 2));

const mark = ({ status }: Pick<LawReport, "status">): string =>
  status === "broken" ? colour.red("✗") : colour.green("✓");
