import type { JSX } from "preact";
import { print, type Term } from "../../../laws/kit/index.ts";
import { apply, stagesOf } from "../../../laws/kit/term.ts";
import { inPaperNotation } from "../../../laws/vocabulary/notation.ts";
import { segments } from "../../../spec/lbs.ts";
import { parens } from "../../../spec/parens.ts";
import { plural } from "../../views/wording.ts";

const MAX_SHOWN = 220;

/** The strings, trees or forests in a list, or in a list of lists. */
const items = (value: unknown): number =>
  Array.isArray(value) && typeof value[0] === "object"
    ? value.reduce((n, x) => n + items(x), 0)
    : 1;

/** The value after each stage of a line. The bars share one scale: the number of segments. */
export function Pipeline({ line, text }: { line: Term; text: string }): JSX.Element {
  let value: unknown = parens(text);
  const rows = stagesOf(line)
    .toReversed()
    .map((stage) => {
      value = apply(stage, value);
      return { stage: print(stage), value };
    });
  const most = segments(parens(text)).length;
  return (
    <div class="pipeline">
      <h3>
        This line on <code>"{text}"</code>, stage by stage
      </h3>
      <ol>
        {rows.map(({ stage, value }) => (
          <li key={stage}>
            <span class="formula">{stage}</span>
            <span class="amount">
              {Array.isArray(value) ? plural(items(value), "item") : "no list"}
              <svg viewBox={`0 0 ${most} 1`} preserveAspectRatio="none" aria-hidden="true">
                <rect width={Array.isArray(value) ? items(value) : 0} height="1" />
              </svg>
            </span>
            <code>{inPaperNotation(value, MAX_SHOWN)}</code>
          </li>
        ))}
      </ol>
    </div>
  );
}
