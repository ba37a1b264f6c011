/** Marks an answer that is a text. The text is read, and nothing in it is run. */

import { readAnswer } from "../reader/answer.ts";
import { Mistake, positionIn } from "../reader/mistake.ts";
import { tidied } from "../reader/tokens.ts";
import type { Flaw } from "./flaw.ts";
import { Marker } from "./marker.ts";
import type { Task } from "./task.ts";

/** The start of an RTF, Word, OpenDocument or PDF file, or else a character that no text has. */
const NOT_PLAIN = /^(\{\\rtf|PK\p{Cc}|%PDF)|\0/u;

/** Its text starts with the line and the column. */
export function flawInText(task: Task, typed: string): Flaw | undefined {
  const text = tidied(typed);
  const flaw: Flaw | undefined = NOT_PLAIN.test(text)
    ? { text: "this is not plain text: in the editor, save it as plain text (.txt)" }
    : flawIn(task, text);
  if (!flaw) return undefined;
  const position = positionIn(text, flaw.offset ?? 0);
  const place = `line ${position.line}, column ${position.column}`;
  return { ...flaw, text: `${place}: ${flaw.text}`, position };
}

function flawIn(task: Task, text: string): Flaw | undefined {
  const marker = new Marker(task);
  try {
    return marker.flawIn(readAnswer(text, task, marker.calculation).slice(-1));
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    return { text: error.message, offset: error.offset };
  }
}
