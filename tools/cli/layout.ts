/** Text set to fit 80 columns. */

import { stripVTControlCharacters } from "node:util";
import wrapAnsi from "wrap-ansi";
import type { LawView } from "../views/derivation.ts";
import type { Outline } from "../views/proof.ts";
import { hints } from "../views/wording.ts";
import { colour, WIDTH } from "./terminal.ts";

const lines = (text: string, width: number): string[] =>
  wrapAnsi(text, width, { hard: true }).split("\n");

/** `lead`, then the text, with later lines indented to match, and by `hang` more. */
export function wrap(lead: string, text: string, hang = 0): string {
  const indent = stripVTControlCharacters(lead).length + hang;
  if (!text.includes("\n") && stripVTControlCharacters(lead + text).length <= WIDTH)
    return lead + text;
  return lead + lines(text, WIDTH - indent).join(`\n${" ".repeat(indent)}`);
}

/** As `wrap`, but a formula breaks before "=" or "·" where it can. */
export function formula(lead: string, text: string): string {
  const room = WIDTH - stripVTControlCharacters(lead).length - 2;
  const glue = (part: string): string => part.replaceAll(" ", "\u00a0");
  const split = (part: string, at: RegExp, inner: (part: string) => string): string =>
    part
      .split(at)
      .map((piece) => (piece.length <= room ? glue(piece) : inner(piece)))
      .join(" ");
  const glued = split(text, / (?== )/, (side) => split(side, / (?=· )/, (stage) => stage));
  return wrap(lead, glued, 2).replaceAll("\u00a0", " ");
}

/** A labelled value, in a block of them. */
export const field = (label: string, text: string): string => wrap(`  ${label.padEnd(10)}`, text);

export const fields = (values: object): readonly string[] =>
  Object.entries(values).map(([label, value]) =>
    (/^(claim|hint|line|gives|expected)$/.test(label) ? formula : wrap)(
      `  ${label.padEnd(10)}`,
      String(value),
    ),
  );

/** A calculation as the paper lays it out, with any remarks under each hint. */
export const calculationLines = (
  { lines, steps }: LawView,
  remarks: (step: number) => readonly string[] = () => [],
): string[] =>
  lines.flatMap(({ text }, i) => {
    const step = steps[i];
    const hint = step ? [wrap("  =   ", `{ ${colour.cyan(hints(step))} }`), ...remarks(i)] : [];
    return [formula("    ", text), ...hint];
  });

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

export const outlineLines = ({ claim, premises, method }: Outline): string[] => [
  formula("    ", claim),
  ...premises.map((premise) => wrap("      if ", premise)),
  wrap("      ", colour.cyan(method), 2),
];
