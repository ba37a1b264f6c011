/** Text set to fit 80 columns. */

import { stripVTControlCharacters } from "node:util";
import wrapAnsi from "wrap-ansi";
import { IN_WORDS } from "../../laws/kit/internal.ts";
import { type LawView, needsGoal } from "../views/derivation.ts";
import { type Claim, middleOfWords } from "../views/formula.ts";
import { methodText, type Outline } from "../views/proof.ts";
import { hints, OUR_FORM, present } from "../views/wording.ts";
import { colour, WIDTH } from "./streams.ts";

const lines = (text: string, width: number): string[] =>
  wrapAnsi(text, width, { hard: true }).split("\n");

/** A space at which no line is broken. It is a private-use character, so no real text has it. */
const GLUE = "\ue000";

const glue = (text: string): string => text.replaceAll(" ", GLUE);

const widthOf = (text: string): number => stripVTControlCharacters(text).length;

/**
 * `lead`, then the text, with later lines indented to match, and by `hang` more. The braces around
 * a hint are never left alone on a line.
 */
export function wrap(lead: string, text: string, hang = 0): string {
  const indent = widthOf(lead) + hang;
  const fits = !text.includes("\n") && widthOf(lead + text) <= WIDTH;
  const parts = fits ? [text] : lines(text.replace(/\{ | \}/g, glue), WIDTH - indent);
  return lead + parts.join(`\n${" ".repeat(indent)}`).replaceAll(GLUE, " ");
}

/** As `wrap`, but a formula breaks before its "=" or a "·" where it can, and at no other "=". */
export function formula(lead: string, text: string, middle = middleOfWords(text)): string {
  const room = WIDTH - widthOf(lead) - 2;
  const stage = (part: string): string =>
    part.length <= room ? glue(part) : part.replace(/^= | = /g, glue);
  const side = (part: string): string =>
    part.length <= room
      ? glue(part)
      : part
          .split(/ (?=· )/)
          .map(stage)
          .join(" ");
  const sides = middle === 0 ? [text] : [text.slice(0, middle - 1), text.slice(middle)];
  return wrap(lead, sides.map(side).join(" "), 2);
}

/** A premise is never broken at its "=", where it would read as one more side. */
export const premise = (lead: string, text: string): string =>
  wrap(lead, text.replaceAll(" = ", glue), 2);

export const braced = (lead: string, text: string): string => wrap(lead, `{ ${text} }`, 2);

/** Some lines under a title, or nothing if there are no lines. */
export const titled = (title: string, lines: readonly string[]): readonly string[] =>
  lines.length > 0 ? [colour.bold(title), ...lines] : [];

/** A labelled value, in a block of them. */
export const field = (label: string, text: string): string => wrap(`  ${label.padEnd(10)}`, text);

export const fields = (values: object): readonly string[] =>
  present(values).map(([label, text]) =>
    (/^(claim|hint|line|next|gives|expected)$/.test(label) ? formula : wrap)(
      `  ${label.padEnd(10)}`,
      text,
    ),
  );

/** A claim, and beneath it its premise, if it has one. `word` introduces the premise. */
export const claimLines = (lead: string, claim: Claim, word = "  if"): string[] => [
  formula(lead, claim.text, claim.middle),
  ...(claim.premise ? [premise(`${" ".repeat(widthOf(lead))}${word} `, claim.premise)] : []),
];

/** Each premise has a line of its own. Words stay together, since one mark at their end covers them all. */
export function providedLines({ text, middle, premise: all }: Claim): string[] {
  const premises = all?.endsWith(IN_WORDS) ? [all] : (all?.split("; ") ?? []);
  return [
    formula("    ", text, middle),
    ...premises.map((each, i) => premise(i === 0 ? "    provided: " : "         and: ", each)),
  ];
}

/** The statement as the paper has it, and then ours if that is more general. */
export const statementLines = ({ statement, asPrinted }: LawView): string[] => [
  ...(asPrinted ? [...providedLines(asPrinted), "", `  ${OUR_FORM}:`, ""] : []),
  ...providedLines(statement),
];

/** A calculation as the paper lays it out, with any remarks under each hint. */
export const calculationLines = (
  { lines, steps }: LawView,
  remarks: (step: number) => readonly string[] = () => [],
): string[] =>
  lines.flatMap(({ text, step: n = -1, heading, hypotheses }, i) => {
    const step = steps[n];
    const title = heading
      ? [...(i > 0 ? [""] : []), premise(`  ${colour.bold("case")} `, heading)]
      : i > 0 && !step
        ? [""]
        : []; // a chain from the other side stands apart
    const assumed = hypotheses.flatMap((claim) => claimLines("  hypothesis: ", claim));
    const hint = step ? [braced("  =   ", colour.cyan(hints(step))), ...remarks(n)] : [];
    return [...title, ...assumed, ...hint, formula("    ", text)];
  });

/** What a calculation shows, and by what method, unless its first and last lines say it all. */
export const goalLines = (law: LawView): string[] =>
  needsGoal(law)
    ? [...statementLines(law), ...(law.method ? [`  ${colour.cyan(law.method)}`] : []), ""]
    : [];

/** Columns as wide as their cells. While that is too wide, the widest gives way and wraps. */
export function table(rows: readonly (readonly string[])[]): string {
  const widths = (rows[0] ?? []).map((_, i) => Math.max(...rows.map((row) => row[i]?.length ?? 0)));
  while (widths.reduce((sum, width) => sum + width + 2, 0) > WIDTH) {
    const widest = Math.max(...widths);
    widths[widths.indexOf(widest)] = widest - 1;
  }
  return rows
    .flatMap((row) => {
      const cells = widths.map((width, i) => lines(row[i] ?? "", width));
      return Array.from({ length: Math.max(...cells.map((cell) => cell.length)) }, (_, y) =>
        widths
          .map((width, i) => `  ${(cells[i]?.[y] ?? "").padEnd(width)}`)
          .join("")
          .trimEnd(),
      );
    })
    .join("\n");
}

export const outlineLines = (outline: Outline, indent = "    "): string[] => [
  formula(indent, outline.claim, outline.middle),
  ...outline.premises.map((text) => premise(`${indent}  if `, text)),
  wrap(`${indent}  `, colour.cyan(methodText(outline)), 2),
  ...outline.also.flatMap(({ role, claim, premise: given }) => [
    formula(`${indent}  ${role}: `, claim),
    ...(given ? [premise(`${indent}    if `, given)] : []),
  ]),
];
