/** The list of laws, whole or for one section, and the parts of the paper that no law states. */

import type { PaperItem } from "../../../laws/kit/internal.ts";
import { claimLines, table, titled, wrap } from "../../terminal/layout.ts";
import { colour } from "../../terminal/streams.ts";
import { type DerivationView, lawIn } from "../../views/derivation.ts";
import { FIGURE_1, FIGURE_HEADINGS, figure1 } from "../../views/trace.ts";
import type { Paragraphs } from "./law.ts";

export const contents = (whole: DerivationView): Paragraphs =>
  whole.sections.map(({ title, ids }) =>
    titled(
      title,
      ids.flatMap((id) => entry(whole, id)),
    ),
  );

function entry(whole: DerivationView, id: string): readonly string[] {
  const law = lawIn(whole, id);
  if (!law) return [];
  const { text, premise } = law.asPrinted ?? law.statement;
  const claim = { text: law.kind === "false claim" ? `false: ${text}` : text, premise };
  return claimLines(`  ${id.padEnd(24)} `, claim, "provided:");
}

/** What the paper has in a section, and then the ids of what we added. There is nothing if there is no such section. */
export function sectionParagraphs(
  paper: readonly PaperItem[],
  whole: DerivationView,
  number: string,
): Paragraphs {
  const section = whole.sections.find(({ title }) => title.split(" ")[0] === `§${number}`);
  if (!section) return [];
  const items = paper.filter((item) => item.section === number);
  if (items.length === 0) return contents({ ...whole, sections: [section] });
  const added = section.ids.filter((id) => lawIn(whole, id)?.isAdded);
  return [
    [colour.bold(section.title)],
    ...items.map(({ title, laws, note }) => [
      colour.cyan(title),
      ...laws.flatMap((id) => entry(whole, id)),
      ...(note ? [wrap("  ", note)] : []),
    ]),
    added.length > 0 ? [wrap("", `This project adds ${added.join(", ")}.`)] : [],
    ["Give lbs explain the id of any law to see it in full."],
  ];
}

/** Figure 1 is drawn for the given string, or else for the paper's. */
export function itemParagraphs(item: PaperItem, input: unknown): Paragraphs {
  const { title, section, note = "", names = [] } = item;
  const text = Array.isArray(input) ? input.join("") : FIGURE_1;
  const figure = [table([FIGURE_HEADINGS, ...figure1(text)]), "  J is Just, N is Nul, B is Bin."];
  return [
    [`${colour.bold(title)}  §${section}`],
    names.includes("Figure 1") ? figure : [],
    [wrap("  ", note)],
  ];
}
