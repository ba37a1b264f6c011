/** The marks, as lines for a terminal and as rows for a spreadsheet. */

import { stringify } from "csv-stringify/sync";
import { type Outcome, tallyOf } from "../../mark/outcome.ts";
import { flawLines } from "../../terminal/flaw.ts";
import { colour } from "../../terminal/streams.ts";
import { withoutControls } from "../../views/wording.ts";

export interface Mark extends Outcome {
  readonly file: string;
}

const signed = (verdict: Mark["verdict"], text: string): string =>
  `${verdict === "pass" ? colour.green("✓") : colour.red("✗")} ${withoutControls(text)}`;

/** In the list of a class, the message about a text is cut to this many characters. */
const BRIEF = 70;

export function inBrief({ file, verdict, message, parts }: Mark): string {
  if (!parts) return signed(verdict, `${file}: ${verdict}: ${message}`);
  const characters = [...message];
  const brief = characters.length > BRIEF ? `${characters.slice(0, BRIEF - 1).join("")}…` : message;
  return signed(verdict, `${file}: ${verdict}: ${brief} (${tallyOf(parts)})`);
}

/** Each flaw of a text is shown with its line and its evidence. Then, if there are several parts, comes the verdict on each. */
export function inFull({ file, verdict, message, parts = [], flaws = [] }: Mark): string {
  const first = verdict === "fail" ? flaws.find(({ text }) => message.startsWith(text)) : undefined;
  const others = flaws.filter((flaw) => flaw !== first);
  const ofParts = parts.map((part) => `  ${signed(part.verdict, part.name)}`);
  return [
    [signed(verdict, `${file}: ${verdict}: ${first?.text ?? message}`)],
    first ? flawLines(first) : [],
    ...others.flatMap((flaw) => [[signed("fail", flaw.text)], flawLines(flaw)]),
    flaws.length > 0 && parts.length > 1 ? [`${tallyOf(parts)}:`, ...ofParts] : [],
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

export const asJson = ({ file, verdict, message, parts, derived }: Mark): object => ({
  file,
  verdict,
  message,
  parts,
  derived,
});

/** An answer that is no text has no parts. */
export function asCsv(marks: readonly Mark[]): string {
  const rows = marks.map(({ file, verdict, parts = [], message }) => {
    const passed = parts.filter((part) => part.verdict === "pass");
    return [file, verdict, passed.length, parts.length, withoutControls(message)];
  });
  const header = ["file", "verdict", "parts passed", "parts in all", "message"];
  return stringify([header, ...rows], { escape_formulas: true, eof: false });
}
