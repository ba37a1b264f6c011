import { expect } from "vitest";
import { onceFor } from "../../../laws/kit/internal.ts";
import { fromPortable, toPortable } from "../../mark/portable.ts";
import { markText } from "../../mark/text.ts";

const onPage = onceFor((task) => fromPortable(JSON.parse(JSON.stringify(toPortable(task)))));

/** All but the wording, to which only the command can add a counterexample. */
const verdictsIn = ({ verdict, derived, accepted, parts, flaws }) => ({
  verdict,
  derived,
  accepted,
  parts: parts.map((part) => [part.name, part.verdict]),
  flaws: flaws.map(({ offset }) => offset),
});

/** The mark for a text, once it has seen that the homework page gives the same. */
export function marked(task, text) {
  const outcome = markText(task, text);
  expect(verdictsIn(markText(onPage(task), text))).toEqual(verdictsIn(outcome));
  return outcome;
}

/** "pass", or else the first flaw of the text. */
export function said(task, text) {
  const { verdict, message } = marked(task, text);
  return verdict === "pass" ? verdict : message;
}
