/** The lines of a calculation, each beneath its hints or the heading of its case. */

import type { JSX } from "preact";
import type { LawView, LineView } from "../../views/derivation.ts";
import { hints, OTHER_SIDE } from "../../views/wording.ts";
import { isolated } from "./isolated.tsx";
import { Standing } from "./standing.tsx";
import { FormulaLine, Named } from "./text.tsx";

const VACUOUS = "The premise is false in this case, so there is nothing more to show.";
const SAME = "It needs no steps, because its two sides are already the same.";

interface Props {
  readonly law: LawView;
  /** What the step to this line rewrites is marked, in it and in the line before it. */
  readonly chosen?: number;
  choose(line: number): void;
}

/** What stands above a line that no step leads to. A case may have only its chain from the other side. */
function titleOf({ heading, isOtherSide }: LineView): string {
  const parts = [heading && `case ${heading}`, isOtherSide && OTHER_SIDE];
  return parts.filter(Boolean).join(", ") || "the first line";
}

export function Lines({ law, chosen = -1, choose }: Props): JSX.Element[] {
  const { id, lines, steps, emptyCases } = law;
  const { before, after } = steps[lines[chosen]?.step ?? -1] ?? {};
  const numbered = lines.map((line, i) => {
    const step = steps[line.step ?? -1];
    const title = titleOf(line);
    const [start, end] = (i === chosen ? after : i === chosen - 1 ? before : undefined) ?? [0, 0];
    const Mark = i === chosen ? "ins" : "mark";
    return (
      <li key={`${id}.${i}`} aria-current={i === chosen && "step"} class={line.heading && "case"}>
        <button type="button" class="hint" onClick={() => choose(i)}>
          <b>{step && "="}</b> {isolated(step ? `{ ${hints(step)} }` : title)}
          {step && <Standing id={id} check={line.step} />}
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
        {line.isVacuous && <p class="aside">{VACUOUS}</p>}
      </li>
    );
  });
  // These come last and have no number, so that a link to a line counts only lines.
  const empty = emptyCases.map(({ heading, isVacuous, claim }) => (
    <li key={`${id} ${heading}`} class="case">
      <span class="hint">case {isolated(heading)}</span>
      <FormulaLine formula={claim} />
      <p class="aside">{isVacuous ? VACUOUS : SAME}</p>
    </li>
  ));
  return [...numbered, ...empty];
}
