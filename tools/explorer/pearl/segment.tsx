import type { JSX } from "preact";
import { print, type Term } from "../../../laws/kit/index.ts";
import { type Located, segmentsOn } from "../../views/segments.ts";
import { stagesIn } from "../../views/stages.ts";
import { Stages } from "../page/stages.tsx";
import { DrawnTree } from "./tree.tsx";

interface Props {
  readonly line: Term;
  readonly before: Term | undefined;
  readonly text: string;
}

export function DrawnStages({ line, before, text }: Props): JSX.Element {
  const stages = segmentsOn(line, text);
  const hasSizes = stages.some(({ columns }) =>
    columns.flat().some(({ sizes = [] }) => sizes.some((size) => size !== undefined)),
  );
  return (
    <Stages
      input={`"${text}"`}
      stages={stages}
      earlier={before && stagesIn(before).map(print)}
      top={<div class={text.length > 24 ? "source long" : "source"}>{text.padEnd(1)}</div>}
      item={(item) => <Segment item={item} text={text} />}
      legend={
        hasSizes
          ? "Each value lies under its part of the input: ● is Bin, □ is Nul, and after each tree is its size."
          : "Each value lies under its part of the input: ✗ is Nothing, J is Just, ● is Bin and □ is Nul."
      }
    />
  );
}

function Segment({
  item: { start, end, kind, trees, isForest, sizes = [] },
  text,
}: {
  item: Located;
  text: string;
}): JSX.Element {
  const failed = kind === "parse" && trees.length === 0;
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
          {!failed && (
            <span class={isForest ? "trees listed" : "trees"}>
              {trees.map((tree, i) => [
                <DrawnTree key={i} tree={tree} small />,
                sizes[i] !== undefined && <span class="size">{sizes[i]}</span>,
              ])}
            </span>
          )}
        </span>
      )}
    </>
  );
}
