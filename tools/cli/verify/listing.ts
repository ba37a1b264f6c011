/** The derivation as the paper lays it out, with a verdict on each law and the evidence for it. */

import type { LawReport } from "../../../laws/kit/index.ts";
import {
  calculationLines,
  claimLines,
  goalLines,
  statementLines,
  wrap,
} from "../../terminal/layout.ts";
import { colour } from "../../terminal/streams.ts";
import { type DerivationView, mainOf } from "../../views/derivation.ts";
import { amountTried, caveats, evidence, facts } from "../../views/evidence.ts";
import { causeOf, causesIn, isBroken, type Result } from "../../views/report.ts";

const HEADINGS = {
  calculation: "The derivation",
  law: "The laws",
  lemma: "Lemmas of the proof",
  "false claim": "False claims, refuted by search",
} as const;

/**
 * Paragraphs, with the main derivation first. A law that passes gets one line, and a calculation
 * gets its lines and hints as well. All the evidence is shown if a law is broken, or was asked for
 * by name, or if the listing is verbose. But a broken law that rests on another gets only its
 * title, unless it is a calculation.
 */
export function listing(
  { laws }: DerivationView,
  results: readonly Result[],
  isNamed: (id: string) => boolean,
  isVerbose = false,
): readonly string[] {
  const [main, causes] = [mainOf(laws), causesIn(results)];
  const rank = ({ law }: Result): number => (law === main ? -1 : laws.indexOf(law));
  const inOrder = results.toSorted((a, b) => rank(a) - rank(b));
  function entry(result: Result): readonly string[] {
    const isAsked = isNamed(result.law.id);
    if (!isVerbose && !isAsked && !isBroken(result)) return brief(result);
    const cause = isBroken(result) && !causes.includes(result) && causeOf(result, causes);
    const aside = cause ? `  (fails, but see ${cause.law.id} first)` : "";
    if (result.law.kind === "calculation") return [title(result, aside), ...calculation(result)];
    return cause ? [title(result, aside)] : full(result, isAsked);
  }
  return Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const entries = inOrder.filter(({ law }) => law.kind === kind).map(entry);
    // Only entries of one line stand together with no blank line between them.
    const body = entries.flatMap((lines, i) =>
      i > 0 && (lines.length > 1 || entries[i - 1]?.length !== 1) ? ["", ...lines] : lines,
    );
    return body.length > 0 ? [colour.bold(colour.underline(heading)), body.join("\n")] : [];
  });
}

const title = ({ law, report }: Result, aside = ""): string =>
  wrap(`${mark(report)} `, `${colour.bold(law.id)}  ${law.place}${colour.dim(aside)}`, 4);

function brief(result: Result): string[] {
  const { law, report } = result;
  const tried =
    report.status === "refuted"
      ? `false ${report.checks[0]?.measured ? "on" : "at"} ${report.counterexample?.input}`
      : amountTried(report.checks, true);
  return [
    title(result, `  ${tried}`),
    ...small(caveats(report.checks)),
    ...(law.kind === "calculation" ? [...goalLines(law), ...calculationLines(law)] : []),
    ...small(fewFacts(report)),
  ];
}

/** More than two facts are only counted. */
function fewFacts({ checks }: LawReport): readonly string[] {
  const all = facts(checks);
  const tested = all.filter((fact) => fact.startsWith("only tested")).length;
  const counted = `facts: ${all.length - tested} decided, ${tested} only tested; --verbose lists them`;
  return all.length > 2 ? [counted] : all;
}

function full(result: Result, isByCheck: boolean): string[] {
  const { law, report } = result;
  const { checks } = report;
  const heading = title(
    result,
    law.kind === "law" && checks.length > 1 ? `, ${checks.length} checks` : "",
  );
  if (report.status === "refuted" && !checks.some(({ measured }) => measured)) {
    const witnesses = checks
      .flatMap(({ counterexample }) => counterexample ?? [])
      .map(({ input, left, right }) => wrap("      ", `at ${input}:  ${left}  ≠  ${right}`, 2));
    return [heading, ...statementLines(law), ...witnesses];
  }
  if (isByCheck) return [heading, ...eachCheck(result).flat()];
  return [heading, ...statementLines(law), ...small(evidence(law, checks))];
}

function calculation(result: Result): string[] {
  const { law, report } = result;
  const remarks = report.checks.map((checked) => {
    const [amount = "", ...rest] = evidence(law, [checked]);
    return [wrap(`      ${mark(checked)} `, colour.dim(amount)), ...small(rest, 8)];
  });
  return [
    ...(law.steps.length > 0 ? [""] : []),
    ...goalLines(law),
    ...calculationLines(law, (i) => remarks[i] ?? []),
    ...eachCheck(result)
      .slice(law.steps.length)
      .flatMap((lines) => ["", ...lines]),
  ];
}

const eachCheck = ({ law, report }: Result): string[][] =>
  report.checks.map((checked, i) => [
    ...claimLines(`  ${mark(checked)} `, law.claims[i] ?? law.statement),
    ...small(evidence(law, [checked])),
  ]);

const small = (texts: readonly string[], indent = 6): string[] =>
  texts.map((text) => wrap(" ".repeat(indent), colour.dim(text), 2));

const mark = ({ status }: Pick<LawReport, "status">): string =>
  status === "broken" ? colour.red("✗") : colour.green("✓");
