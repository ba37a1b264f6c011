/** The lines of a calculation, each beneath its hints or the heading of its case. */

import type { JSX } from "preact";
import type { LawView } from "../../views/derivation.ts";
import { hints } from "../../views/wording.ts";
import { FormulaLine, Named } from "./text.tsx";

interface Props {
  readonly law: LawView;
  /** What the step to this line rewrites is marked, in it and in the line before it. */
  readonly chosen?: number;
  choose(line: number): void;
}

export function Lines({ law: { id, lines, steps }, chosen = -1, choose }: Props): JSX.Element[] {
  const { before, after } = steps[lines[chosen]?.step ?? -1] ?? {};
  return lines.map((line, i) => {
    const step = steps[line.step ?? -1];
    const title = line.heading ? `case ${line.heading}` : "the first line";
    const [start, end] = (i === chosen ? after : i === chosen - 1 ? before : undefined) ?? [0, 0];
    const Mark = i === chosen ? "ins" : "mark";
    return (
      <li key={`${id}.${i}`} aria-current={i === chosen && "step"} class={line.heading && "case"}>
        <button type="button" class="hint" onClick={() => choose(i)}>
          <b>{step && "="}</b> {step ? `{ ${hints(step)} }` : title}
        </button>
        {line.hypotheses.map((claim) => (
          <FormulaLine key={claim.text} label="Hypothesis" formula={claim} />
        ))}
        <span class="formula">
          <Named formula={line} span={[0, start]} />
          {end > start && (
            <Mark>
              <Named formula={line} span={[start, end]} />
            </Mark>
          )}
          <Named formula={line} span={[end, line.text.length]} />
        </span>
      </li>
    );
  });
}
