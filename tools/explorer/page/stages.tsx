import type { ComponentChildren, JSX } from "preact";
import type { Item, StageView } from "../../views/stages.ts";

const [MAX_COLUMNS, MAX_ROWS] = [9, 16];

interface Props<I> {
  readonly input: string;
  readonly stages: readonly StageView<I>[];
  item(item: I): ComponentChildren;
  /** What stands above each column, and the key to the drawing. */
  readonly top?: ComponentChildren;
  readonly legend?: ComponentChildren;
}

/** The value after each stage of the chosen line, first stage first. A winner is never left out. */
export function Stages<I extends Item>({
  input,
  stages,
  item,
  top,
  legend,
}: Props<I>): JSX.Element {
  const wins = ({ fate }: I): boolean => fate === "winner";
  return (
    <div class="stages">
      <p class="aside">
        This line on <code>{input}</code>, stage by stage. What a stage drops is faded. {legend}
      </p>
      <ol>
        {stages.map(({ stage, summary, columns, nested }, n) => {
          const shown = columns
            .filter((column, i) => i < MAX_COLUMNS || column.some(wins))
            .map((column) => column.filter((each, i) => i < MAX_ROWS || wins(each)));
          const more = columns.flat().length - shown.flat().length;
          return (
            <li key={n}>
              <h3>
                <span class="formula">{stage}</span> <small>{summary}</small>
              </h3>
              <div class={nested ? "columns nested" : "columns"}>
                {shown.map((column, i) => (
                  <div key={i}>
                    {top}
                    <ul>
                      {column.map((each, j) => (
                        <li key={j} class={each.fate} title={each.text}>
                          {item(each)}
                        </li>
                      ))}
                    </ul>
                  </div>
                ))}
              </div>
              {more > 0 && <p class="aside">… and {more} more</p>}
            </li>
          );
        })}
      </ol>
    </div>
  );
}
