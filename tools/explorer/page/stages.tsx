import type { ComponentChildren, JSX } from "preact";
import { sharedEnds } from "../../../laws/kit/internal.ts";
import { byPriority } from "../../views/priority.ts";
import type { Item, LineValues, StageView } from "../../views/stages.ts";
import { fitValues } from "./fit.ts";
import { isolated } from "./isolated.tsx";

interface Props<I> extends LineValues<I> {
  /** The stages of the line before, if this one comes from it by a step. */
  readonly earlier?: readonly string[] | undefined;
  /** Draws an item. By default it is shown as text. */
  item?(item: I): ComponentChildren;
  /** What stands above each column, and the key to the drawing. */
  readonly top?: ComponentChildren;
  readonly legend?: ComponentChildren;
}

/** What is left when the stages that two lines share are taken from both ends. Never nothing. */
function changed(now: readonly string[], earlier: readonly string[]): [from: number, to: number] {
  const [first, last] = sharedEnds(now, earlier, (a, b) => a === b);
  const end = now.length - last;
  return first < end ? [first, end] : [first - 1, end + 1];
}

const wins = ({ fate }: Item): boolean => fate === "winner";

/** The value after each stage of a line. Those that its step changed are open, side by side. */
export function Stages<I extends Item>({
  input,
  remark,
  stages,
  earlier = [],
  isValue,
  legend,
  ...drawing
}: Props<I>): JSX.Element {
  const names = stages.map(({ stage }) => stage);
  const [from, to] = changed(names, earlier);
  // Only a line that is a function has stages. The parts of any other line have single values.
  const isStaged = stages.length > 1 && !isValue;
  const isDropping = stages.some(({ columns }) =>
    columns.flat().some(({ fate }) => fate === "dropped"),
  );
  return (
    <div class="stages">
      <p class="aside">
        {remark}{" "}
        {input ? (
          <>
            This line on <code>{isolated(input)}</code>
            {isStaged && ", stage by stage"}.
          </>
        ) : (
          isValue && "This line has no variables."
        )}{" "}
        {isDropping && "What a stage drops is faded."} {legend}
      </p>
      <ol key={names.join()} style={{ "--open": to - from }}>
        {stages.map((stage, n) => (
          <li key={n}>
            <Stage view={stage} isOpen={from <= n && n < to} {...drawing} />
          </li>
        ))}
      </ol>
    </div>
  );
}

interface StageProps<I> extends Pick<Props<I>, "item" | "top"> {
  readonly view: StageView<I>;
  readonly isOpen: boolean;
}

/** `fitValues` hides the items that there is no room for, by their ranks, and says how many. */
function Stage<I extends Item>({ view, isOpen, item, top }: StageProps<I>): JSX.Element {
  const { stage, summary, columns, nested } = view;
  const ranks = new Map(byPriority(columns).map((each, rank) => [each, rank]));
  const drawn = columns
    .map((column) => column.filter((each) => ranks.has(each)))
    .filter(({ length }) => length > 0);
  const all = columns.flat();
  const result = all.length === 1 ? all[0] : all.find(wins);
  return (
    <details open={isOpen} data-items={all.length}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: a summary is a button already */}
      <summary onClick={() => requestAnimationFrame(fitValues)}>
        <span class="formula">{isolated(stage)}</span> <small>{summary}</small>
        <small class="left-out" />
        {result && <code class="result">{isolated(result.text)}</code>}
      </summary>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div class={nested ? "columns nested" : "columns"} tabIndex={0}>
        {drawn.map((column, i) => (
          <div key={i}>
            {top}
            <ul>
              {column.map((each, j) => (
                <li key={j} class={each.fate} title={each.text} data-rank={ranks.get(each)}>
                  {item ? item(each) : <span>{isolated(each.text)}</span>}
                </li>
              ))}
            </ul>
          </div>
        ))}
      </div>
    </details>
  );
}
