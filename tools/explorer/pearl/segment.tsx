import type { JSX } from "preact";
import type { Term } from "../../../laws/kit/index.ts";
import { type Located, segmentsOn } from "../../views/segments.ts";
import { Stages } from "../page/stages.tsx";
import { DrawnTree } from "./tree.tsx";

/** Past this length, trees would be too small to read. */
const MAX_DRAWN = 12;

export const DrawnStages = ({ line, text }: { line: Term; text: string }): JSX.Element => (
  <Stages
    input={`"${text}"`}
    stages={segmentsOn(line, text)}
    top={<div class={text.length > 24 ? "source long" : "source"}>{text.padEnd(1)}</div>}
    item={(item) => <Segment item={item} text={text} />}
    legend={
      <>
        Each value lies under the part of the input that it comes from: ✗ is Nothing, J is Just, a
        disc is Bin and a square is Nul.
      </>
    }
  />
);

function Segment({
  item: { start, end, kind, trees, value },
  text,
}: {
  item: Located;
  text: string;
}): JSX.Element {
  const failed = kind === "parse" && trees.length === 0;
  const { tag, value: inner, size } = Object(value);
  const isForest = [tag, inner?.tag].some((tag) => tag === "One" || tag === "Cons");
  return (
    <>
      <span class="place">
        {" ".repeat(start)}
        <span class={start === end ? "empty" : failed ? "failed" : `of-${kind}`}>
          {text.slice(start, end) || '""'}
        </span>
        {" ".repeat(Math.max(0, text.length - (start === end ? start + 2 : end)))}
      </span>
      {kind !== "string" && (
        <span class="drawn">
          {kind === "parse" && (failed ? "✗" : "J")}
          {text.length <= MAX_DRAWN && !failed && (
            <span class={isForest ? "trees listed" : "trees"}>
              {trees.map((tree, i) => (
                <DrawnTree key={i} tree={tree} small />
              ))}
            </span>
          )}
          {size}
        </span>
      )}
    </>
  );
}
