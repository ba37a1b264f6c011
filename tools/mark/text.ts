/** Marks an answer that is a text. The text is read, and nothing in it is run. This file also runs in a browser. */

import { readAnswer } from "../reader/answer.ts";
import { positionIn, Sequel } from "../reader/mistake.ts";
import { tidied } from "../reader/tokens.ts";
import { type Flaw, inOneLine } from "./flaw.ts";
import { Marker } from "./marker.ts";
import { type Outcome, outcomeOf, type Part } from "./outcome.ts";
import { acceptedSteps, type JudgedPart, partsOf } from "./parts.ts";
import type { Task } from "./task.ts";

/** The start of an RTF, Word, OpenDocument or PDF file, or else a character that no text has. */
const NOT_PLAIN = /^(\{\\rtf|PK\p{Cc}|%PDF)|\0/u;

/** Each message about a flaw starts with its line and its column. */
export function markText(task: Task, typed: string): Outcome {
  const text = tidied(typed);
  function placed(flaw: Flaw): Flaw {
    const position = positionIn(text, flaw.offset ?? 0);
    return {
      ...flaw,
      text: `line ${position.line}, column ${position.column}: ${flaw.text}`,
      position,
    };
  }
  const {
    first,
    parts,
    derived,
    accepted = [],
  } = NOT_PLAIN.test(text) ? notPlain() : judged(task, text);
  const flaws = parts.flatMap((part) => part.flaws).filter(({ isSequel }) => !isSequel);
  return {
    ...outcomeOf(first && placed(first), derived),
    accepted: accepted.map((offset) => positionIn(text, offset).line),
    parts: parts.map(({ name, flaws }) => partOf(name, flaws.map(placed))),
    flaws: flaws.toSorted((a, b) => (a.offset ?? 0) - (b.offset ?? 0)).map(placed),
  };
}

interface Judged {
  /** The flaw that the answer fails by, if it fails. A lemma that the goal does not rest on may have flaws all the same. */
  readonly first: Flaw | undefined;
  readonly parts: readonly JudgedPart[];
  readonly accepted?: readonly number[];
  readonly derived?: readonly string[] | undefined;
}

function notPlain(): Judged {
  const first = { text: "this is not plain text: in the editor, save it as plain text (.txt)" };
  return { first, parts: [{ name: "goal", flaws: [first] }] };
}

function judged(task: Task, text: string): Judged {
  const marker = new Marker(task);
  const sections = readAnswer(text, task, marker.calculation);
  const mistakes = sections.flatMap((section) => section.mistakes.map(({ mistake }) => mistake));
  const unread = mistakes.find((mistake) => !(mistake instanceof Sequel)) ?? mistakes[0];
  const goal = [sections.at(-1)?.law];
  const first = unread ? { text: unread.message, offset: unread.offset } : marker.flawIn(goal);
  return {
    first,
    parts: partsOf(sections, marker),
    accepted: acceptedSteps(sections, marker),
    derived: marker.derivedIn(goal),
  };
}

function partOf(name: string, flaws: readonly Flaw[]): Part {
  const flaw = flaws.find(({ isSequel }) => !isSequel) ?? flaws[0];
  return flaw
    ? { name, verdict: "fail", message: inOneLine(flaw) }
    : { name, verdict: "pass", message: "it holds" };
}
