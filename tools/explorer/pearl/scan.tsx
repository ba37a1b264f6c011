import type { JSX } from "preact";
import { pr } from "../../../derived/print.ts";
import { toList } from "../../../derived/stack.ts";
import { stepClauses } from "../../../laws/vocabulary/clauses.ts";
import { last } from "../../../spec/list.ts";
import { aligned } from "../../views/formula.ts";
import { FIGURE_HEADINGS, figure1, scan } from "../../views/trace.ts";
import { clamped } from "../page/address.ts";
import { usePage } from "../page/context.ts";
import { useArrows } from "../page/viewport.ts";
import { DrawnTree } from "./tree.tsx";

/** In the order of the clauses of `step`. */
const CLAUSE_NAMES = ["shift", "reset", "reduce"] as const;

export function Scan({ text }: { text: string }): JSX.Element {
  const { address, go } = usePage();
  const read = clamped(address.scan, text.length);
  const { at, clause, forest, best } = last(scan(text).slice(0, read + 1));
  const within = (to: number): number => clamped(to, text.length);
  const move = (to: number): void => go({ scan: String(within(to)), view: "scan" });
  const moves = { Start: 0, "← Back": read - 1, "Next →": read + 1, End: text.length };
  useArrows("scan", (by) => {
    const to = read + by;
    if (to === within(to)) move(to);
    else go({ view: to < 0 ? "calculations" : "cost" });
    return true;
  });
  const clauses = aligned(stepClauses);
  const rows = figure1(text.slice(at));
  const lastKept = rows.findLastIndex(([, , kept]) => kept !== "");

  const classOf = (i: number): string =>
    [
      i < at && "unread",
      i === at && "cursor",
      i >= best.start && i < best.start + best.length && "best",
    ]
      .filter(Boolean)
      .join(" ");
  return (
    <div class="beside">
      <div>
        <p>
          The scan reads from the right. The caret marks the character just read, and the line marks
          the best segment so far.
        </p>
        <p class={text.length > 16 ? "tape long" : "tape"} aria-hidden="true">
          {[...text].map((x, i) => (
            <span key={`${i}${x}`} class={classOf(i)}>
              {x}
            </span>
          ))}
        </p>
        <p class="controls">
          {Object.entries(moves).map(([label, to]) => (
            <button
              key={label}
              type="button"
              aria-disabled={within(to) === read}
              onClick={() => move(to)}
            >
              {label}
            </button>
          ))}
          <span class="aside">or the arrow keys</span>
        </p>
        <p role="status">
          Read {read} of {text.length}: <b>{clause}</b>. Best so far:{" "}
          <code>"{text.slice(best.start, best.start + best.length)}"</code>
        </p>
        <ul class="clauses">
          {CLAUSE_NAMES.map((name, i) => (
            <li key={name} aria-current={name === clause}>
              <span>{name}</span> <span class="formula">{clauses[i]}</span>
            </li>
          ))}
        </ul>
        <h3>
          The forest <small>head first; a disc is Bin, and a square is Nul</small>
        </h3>
        <ol class="forest">
          {toList(forest).map((tree, i) => (
            <li key={`${i}${pr(tree)}`}>
              <DrawnTree tree={tree} />
              <code>"{pr(tree)}"</code>
            </li>
          ))}
        </ol>
      </div>
      <table class="figure">
        <caption>
          Figure 1, for what has been read. Its last forest is all that the scan keeps. J is Just, N
          is Nul, B is Bin.
        </caption>
        <thead>
          <tr>
            {FIGURE_HEADINGS.map((heading) => (
              <th key={heading} scope="col" class="formula">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([prefix, parsed, kept], i) => (
            <tr key={prefix} aria-current={i === lastKept}>
              <td>{prefix}</td>
              <td>{parsed}</td>
              <td>{kept}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
