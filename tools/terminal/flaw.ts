/** The line of a text on which a flaw lies, with a mark under the place, and then the flaw's evidence. */

import type { Flaw } from "../mark/flaw.ts";
import { present } from "../views/wording.ts";
import { colour } from "./streams.ts";

/** Of a long line, this much is shown on each side of the place. */
const REACH = 60;

export function flawLines({ position, evidence = {} }: Flaw): readonly string[] {
  const { line = 1, column = 1, source = "" } = position ?? {};
  const start = Math.max(0, column - 1 - REACH);
  const excerpt = [...source].slice(start, column + REACH).join("");
  const margin = `  ${line} | `;
  return [
    printable(margin + excerpt),
    " ".repeat(margin.length + column - 1 - start) + colour.red("^"),
    ...present(evidence).map(([label, text]) => printable(`  ${label.padEnd(10)}${text}`)),
  ];
}

/** Each character keeps its column. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, " ");
