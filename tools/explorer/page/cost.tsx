/** The counted work of each stage, as a chart and as a table. */

import type { JSX } from "preact";
import type { CostStage, Measurement } from "../../../laws/kit/internal.ts";
import {
  type Costed,
  changeOf,
  costTable,
  sourceOf,
  stagesIn,
  WHAT_WORK_IS,
} from "../../views/cost.ts";
import { isBroken, resultsOf } from "../../views/report.ts";
import { count } from "../../views/wording.ts";
import { link } from "./address.ts";
import { usePage } from "./context.ts";
import { isolated } from "./isolated.tsx";
import { Standing } from "./standing.tsx";
import { LawLink } from "./text.tsx";
import { useArrows } from "./viewport.ts";

export function Cost(): JSX.Element {
  const { data, go } = usePage();
  useArrows("cost", (by) => {
    const isBackToScan = by < 0 && document.getElementById("scan") !== null;
    if (isBackToScan) go({ view: "scan" });
    return isBackToScan;
  });
  const results = resultsOf(data, data.reports);
  const stages = stagesIn(results);
  const [headings = [], ...rows] = costTable(stages);
  const broken = results.filter((each) => each.law.isAboutCost && isBroken(each));
  return (
    <>
      <p>A browser cannot count work, so these figures were counted when this page was built.</p>
      {broken.map(({ law }) => (
        <p key={law.id} class="mistake">
          ✗ <LawLink id={law.id} /> was broken then.
        </p>
      ))}
      <div class="cost">
        <Chart stages={stages} />
        <table>
          <thead>
            <tr>
              {headings.map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([program, ...cells], i) => (
              <tr key={i}>
                <th scope="row" class={penOf(i)}>
                  {i + 1}. {isolated(program)}
                  <Source costed={stages[i]} />
                </th>
                {cells.map((cell, j) => (
                  <td key={j}>{isolated(cell)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="aside">{WHAT_WORK_IS}</p>
    </>
  );
}

/** The law that makes a row's claim or, for a stage of the derivation, what changed from the row above. */
function Source({ costed }: { costed: Costed | undefined }): JSX.Element | null {
  if (!costed) return null;
  return (
    <small>
      {costed.stage ? (
        <Change stage={costed.stage} />
      ) : (
        <LawLink id={costed.law} isMarked={false} />
      )}
      <Standing id={costed.law} check={costed.check} />
    </small>
  );
}

/** It links to the step that made the change. */
function Change({ stage }: { stage: CostStage }): JSX.Element {
  const { address } = usePage();
  const { law, step } = stage;
  return (
    <>
      {changeOf(stage)} (
      {step ? (
        <a href={link(address, { step: `${law}.${step}`, view: undefined, edit: undefined })}>
          {sourceOf(stage)}
        </a>
      ) : (
        <LawLink id={law} />
      )}
      )
    </>
  );
}

/** The colours in style.css. A curve also has its number in the table, so colour is never the only clue. */
const penOf = (i: number): string => `pen-${i % 4}`;

const PLOT = { left: 76, right: 488, top: 12, bottom: 310 };
const LINE_HEIGHT = 16;

/** A logarithmic axis from one pixel to another, which spans whole powers of ten. */
function axis(
  values: readonly number[],
  from: number,
  to: number,
): { at(n: number): number; ticks: readonly number[] } {
  const powers = values.map((n) => Math.log10(Math.max(1, n)));
  const [low, high] = [Math.floor(Math.min(...powers)), Math.floor(Math.max(...powers)) + 1];
  return {
    at: (n) => from + ((to - from) * (Math.log10(Math.max(1, n)) - low)) / (high - low),
    ticks: Array.from({ length: high - low + 1 }, (_, i) => 10 ** (low + i)),
  };
}

/** On two logarithmic axes, nᵈ is a straight line whose slope is d. */
function Chart({ stages }: { stages: readonly Measurement[] }): JSX.Element {
  const x = axis(
    stages.flatMap(({ sizes }) => sizes),
    PLOT.left,
    PLOT.right,
  );
  const y = axis(
    stages.flatMap(({ work }) => work),
    PLOT.bottom,
    PLOT.top,
  );
  const curves = stages.map(({ sizes, work }, i) => {
    const points = sizes.map((n, j) => [x.at(n), y.at(work[j] ?? 0)] as const);
    const [startX = 0, startY = 0] = points[0] ?? [];
    return { i, points, startX, startY };
  });
  // Each curve is numbered at its start. Numbers at one size are stacked, so that none overlap.
  const lowest = new Map<number, number>();
  return (
    <svg viewBox="0 0 520 360" role="img">
      <title>Work against size for each program in the table. A steeper line grows faster.</title>
      {x.ticks.map((n) => (
        <g key={n} class="grid">
          <path d={`M${x.at(n)} ${PLOT.top}V${PLOT.bottom}`} />
          <text x={x.at(n)} y={PLOT.bottom + 19} text-anchor="middle">
            {count(n)}
          </text>
        </g>
      ))}
      {y.ticks.map((n) => (
        <g key={n} class="grid">
          <path d={`M${PLOT.left} ${y.at(n)}H${PLOT.right}`} />
          <text x={PLOT.left - 6} y={y.at(n) + 4} text-anchor="end">
            {count(n)}
          </text>
        </g>
      ))}
      <text x={(PLOT.left + PLOT.right) / 2} y={PLOT.bottom + 42} text-anchor="middle">
        size of the input (across), and work (up)
      </text>
      {curves
        .sort((a, b) => a.startY - b.startY)
        .map(({ i, points, startX, startY }) => {
          const labelY = Math.max(startY + 12, (lowest.get(startX) ?? 0) + LINE_HEIGHT);
          lowest.set(startX, labelY);
          return (
            <g key={i} class={penOf(i)}>
              <polyline points={points.join(" ")} />
              <path d={`M${startX} ${startY}L${startX - 9} ${labelY}`} />
              <text x={startX - 11} y={labelY + 5} text-anchor="end">
                {i + 1}
              </text>
            </g>
          );
        })}
    </svg>
  );
}
