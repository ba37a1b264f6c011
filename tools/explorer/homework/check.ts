/** The verdict of `lbs mark` on a text, as the editor shows it. */

import { tallyOf } from "../../mark/outcome.ts";
import type { Task } from "../../mark/task.ts";
import { markText } from "../../mark/text.ts";
import type { Checked, Verdict } from "../editor/verdicts.ts";

export function check(task: Task, text: string): Checked {
  const { verdict, message, parts = [], flaws = [], accepted = [] } = markText(task, text);
  const ticks = accepted.map(
    (line): Verdict => ({ line, state: "holds", text: "it follows from its hints" }),
  );
  const mistakes = flaws.map(
    ({ text, cause, evidence, position }): Verdict => ({
      line: position?.line ?? 1,
      state: "broken",
      text: cause ?? text.replace(/^line \d+, /, ""), // the editor gives the line
      values: evidence,
    }),
  );
  const summary =
    verdict === "pass"
      ? `✓ pass: ${message}. Save it as a file, and hand that in.`
      : `✗ fail: ${tallyOf(parts)}`;
  return {
    summary: text.trim() ? summary : "Write your answer in the box.",
    verdicts: text.trim() ? [...mistakes, ...ticks].toSorted((a, b) => a.line - b.line) : [],
  };
}
