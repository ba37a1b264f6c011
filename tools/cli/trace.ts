import { inPaperNotation } from "../../laws/vocabulary/notation.ts";
import { last } from "../../spec/list.ts";
import { readString } from "../input/read.ts";
import { table } from "../terminal/layout.ts";
import { colour, note, say, underline } from "../terminal/streams.ts";
import { FIGURE_HEADINGS, figure1, scan, studied } from "../views/trace.ts";

export async function trace(typed: string): Promise<void> {
  const text = studied(await readString(typed, note));
  const moments = scan(text);
  const rows = moments.map(({ at, clause, forest, best }) => [
    at < text.length ? String(at) : "",
    text.charAt(at),
    clause,
    inPaperNotation(forest),
    `"${text.slice(best.start, best.start + best.length)}"`,
  ]);
  const { start, length } = last(moments).best;
  const marked = length > 0 ? underline(text, start, length) : [];
  const paragraphs = [
    colour.bold("Each prefix, as in Figure 1 (J = Just, N = Nul, B = Bin)"),
    table([FIGURE_HEADINGS, ...figure1(text)]),
    colour.bold("The scan, from right to left"),
    table([["at", "x", "clause", "forest", "best so far"], ...rows]),
    colour.bold(`The answer: start ${start}, length ${length}`),
    marked.map((line) => `  ${line}`).join("\n"),
  ];
  await say(paragraphs.join("\n\n").trimEnd());
}
