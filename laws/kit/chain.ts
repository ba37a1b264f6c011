/** Line, hint, line: the steps of a calculation, or of one of its cases. */

import type { Effort } from "./check.ts";
import type { Step } from "./law.ts";
import { type Cited, citationOf, type Local } from "./rule.ts";
import { checkStep, type Results, type Setting } from "./step.ts";
import type { Term } from "./term.ts";

export interface WrittenStep<Line> {
  /** Applied in order, in either direction. */
  readonly by: readonly Cited[];
  readonly to: Line;
  /** For a step whose lines can bear larger inputs than the others. */
  readonly effort?: Effort;
}

/** `place` names the calculation or the case, in messages and as the stream of its random inputs. */
export function stepsOf(
  place: string,
  from: Term,
  written: readonly WrittenStep<Term>[],
  setting: Setting,
  local: Local = {},
): readonly Step[] {
  // The steps get the same inputs, so each line between two steps need only be run once.
  const inner = written.slice(1).map((): Results => new Map());
  return written.map(({ by, to, effort = setting.effort }, i) => {
    const step = `step ${i + 1} of ${place}`;
    if (!Array.isArray(by)) throw new Error(`${step} needs a list of hints: write by: [law]`);
    const citations = by.map((cited) => citationOf(cited, local, step));
    const before = written[i - 1]?.to ?? from;
    const checked = checkStep(before, citations, to, { ...setting, effort }, [
      inner[i - 1],
      inner[i],
    ]);
    return { ...checked, stream: place };
  });
}
