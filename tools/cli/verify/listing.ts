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
import { type DerivationView, type LawView, mainOf, paperFirst } from "../../views/derivation.ts";
import { amountTried, caveats, evidence, facts, onlyTestedFacts } from "../../views/evidence.ts";
import { causeOf, causesIn, isBroken, type Result } from "../../views/report.ts";

/** What the paper has comes first. A user's derivation follows no paper, so none of its laws is added. */
const GROUPS: Readonly<Record<string, (law: LawView) => boolean>> = {
  "The derivation": (law) => law.kind === "calculation" && !law.isAdded,
  "The laws": (law) => law.kind === "law" && !law.isAdded,
  "Calculations that the paper omits": (law) => law.kind === "calculation",
  "Laws that this project adds": (law) => law.kind === "law",
  "Lemmas of the proof": (law) => law.kind === "lemma",
  "False claims, refuted by search": (law) => law.kind === "false claim",
};

/** Says which of the facts that a calculation rests on are to be listed. */
type Facts = typeof facts;

/**
 * Paragraphs. A law that passes gets one line, and a calculation gets its lines and hints as well,
 * unless we added it to the paper's. All the evidence is shown if a law is broken, or was asked for
 * by name, or if the listing is verbose. But a broken law that rests on another gets only its
 * title, unless it is a calculation.
 */
export function listing(
  { laws, lemmas }: DerivationView,
  results: readonly Result[],
  isNamed: (id: string) => boolean,
  isVerbose = false,
): readonly string[] {
  const followsPaper = laws.some((law) => law.inPaper !== undefined || law.isAdded);
  // `lbs prove` proves all the pearl's facts. A user needs to know which of theirs are only tested.
  const factsOf: Facts = isVerbose ? facts : followsPaper ? () => [] : onlyTestedFacts;
  const main = followsPaper ? undefined : mainOf(laws);
  const order = [...new Set([main, ...paperFirst(laws), ...lemmas])];
  const inOrder = results.toSorted((a, b) => order.indexOf(a.law) - order.indexOf(b.law));
  const causes = causesIn(results);
  function entry(result: Result): readonly string[] {
    const isAsked = isNamed(result.law.id);
    if (!isVerbose && !isAsked && !isBroken(result)) return brief(result, factsOf);
    const cause = isBroken(result) && !causes.includes(result) && causeOf(result, causes);
    const aside = cause ? `  (fails, but see ${cause.law.id} first)` : "";
    if (result.law.kind === "calculation")
      return [title(result, aside), ...calculation(result, factsOf)];
    return cause ? [title(result, aside)] : full(result, isAsked, factsOf);
  }
  const headings = Object.keys(GROUPS);
  return headings.flatMap((heading) => {
    const entries = inOrder
      .filter(({ law }) => headings.find((each) => GROUPS[each]?.(law)) === heading)
      .map(entry);
    // Only entries of one line stand together with no blank line between them.
    const body = entries.flatMap((lines, i) =>
      i > 0 && (lines.length > 1 || entries[i - 1]?.length !== 1) ? ["", ...lines] : lines,
    );
    return body.length > 0 ? [colour.bold(colour.underline(heading)), body.join("\n")] : [];
  });
}

const title = ({ law, report }: Result, aside = ""): string =>
  wrap(`${mark(report)} `, `${colour.bold(law.id)}  ${law.place}${colour.dim(aside)}`, 4);

function brief(result: Result, factsOf: Facts): string[] {
  const { law, report } = result;
  const tried =
    report.status === "refuted"
      ? `false ${report.checks[0]?.measured ? "on" : "at"} ${report.counterexample?.input}`
      : amountTried(report.checks, true);
  return [
    title(result, `  ${tried}`),
    ...small(caveats(report.checks)),
    ...(law.kind === "calculation" && !law.isAdded
      ? [...goalLines(law), ...calculationLines(law)]
      : []),
    ...small(factsOf(report.checks)),
  ];
}

function full(result: Result, isByCheck: boolean, factsOf: Facts): string[] {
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
  if (isByCheck) return [heading, ...eachCheck(result, factsOf).flat()];
  return [heading, ...statementLines(law), ...small(evidence(law, checks, factsOf))];
}

function calculation(result: Result, factsOf: Facts): string[] {
  const { law, report } = result;
  const remarks = report.checks.map((checked) => {
    const [amount = "", ...rest] = evidence(law, [checked], factsOf);
    return [wrap(`      ${mark(checked)} `, colour.dim(amount)), ...small(rest, 8)];
  });
  return [
    ...(law.steps.length > 0 ? [""] : []),
    ...goalLines(law),
    ...calculationLines(law, (i) => remarks[i] ?? []),
    ...eachCheck(result, factsOf)
      .slice(law.steps.length)
      .flatMap((lines) => ["", ...lines]),
  ];
}

const eachCheck = ({ law, report }: Result, factsOf: Facts): string[][] =>
  report.checks.map((checked, i) => [
    ...claimLines(`  ${mark(checked)} `, law.claims[i] ?? law.statement),
    ...small(evidence(law, [checked], factsOf)),
  ]);

const small = (texts: readonly string[], indent = 6): string[] =>
  texts.map((text) => wrap(" ".repeat(indent), colour.dim(text), 2));

const mark = ({ status }: Pick<LawReport, "status">): string =>
  status === "broken" ? colour.red("✗") : colour.green("✓");
