/** The comment that opens a law's module. It gives the mathematics, printed from the code below it. */

import { readFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import type { Law } from "../../laws/kit/index.ts";
import { isAboutCost, statementCheck } from "../../laws/kit/internal.ts";
import { catalogue, moduleOf } from "../../laws/pearl.ts";
import { calculationLines, claimLines, statementLines, wrap } from "../terminal/layout.ts";
import { type LawView, lawIn, needsGoal, subtitleOf, viewOf } from "../views/derivation.ts";
import { meaningsIn } from "./glossary.ts";

const whole = viewOf(catalogue);
const viewFor = (id: string): LawView => lawIn(whole, id) as LawView; // there is one for each law

/** The law's module, without its opening comment. */
export const codeOf = (law: Law): string =>
  readFileSync(moduleOf(law), "utf8")
    .replaceAll("\r\n", "\n")
    .replace(/^\/\*\*.*?\*\/\n\n/s, "");

export function commentOf(law: Law): string {
  const view = viewFor(law.id);
  const mathematics = [
    // The first and last lines of a plain calculation are its statement.
    ...(view.lines.length > 0 && !needsGoal(view)
      ? calculationLines(view)
      : [...statementLines(view), ...titled("The calculation:", calculationLines(view))]),
    // Where the paper's form comes first, the argument for ours would bury it.
    ...titled(headingOfChecks(law, view), view.asPrinted ? [] : otherChecks(view)),
  ];
  const meanings = meaningsIn(stripVTControlCharacters(mathematics.join("\n")), law);
  const lines = [
    // The place of Lemma 2.1 is "§2.1", which is no section of the paper.
    `${law.id}: ${subtitleOf(view).replace(/^(§\d+)\.\d+/, "$1")}`,
    "",
    ...mathematics,
    ...titled(
      "Names that the paper does not have:",
      meanings.map((text) => wrap("  ", text, 2)),
    ),
    ...(view.repair ? ["", `For what is true instead, see ${view.repair.id}.ts.`] : []),
    ...(view.plainTest ? ["", `A plain test of it: ${view.plainTest}`] : []),
    "",
    standingOf(law),
    "See docs/reading-a-law.md. `npm run docs` writes this comment.",
  ];
  const text = stripVTControlCharacters(lines.join("\n"));
  return `/**\n${text.replace(/^/gm, " * ").replace(/ +$/gm, "")}\n */\n\n`;
}

function headingOfChecks({ asserts }: Law, { repair, argument }: LawView): string {
  if (repair) return "Refuted:";
  if (argument.some(({ role }) => role === "base"))
    return "It rests on these, which are tested too:";
  return asserts ? "Tested with it:" : "What is tested:";
}

function standingOf(law: Law): string {
  if (law.kind === "false claim") return "False.";
  if (isAboutCost(law)) return "Measured, not proved.";
  const theorem = catalogue.theorems?.find((each) => each.law === law && !each.isAssumed);
  if (!theorem) return "Tested, not proved.";
  return theorem.check === statementCheck(law)
    ? "`npm start` tests all this, and `npm run prove` proves the main equation."
    : "`npm start` tests all this, and `npm run prove` proves every step but the last.";
}

const titled = (title: string, lines: readonly string[]): readonly string[] =>
  lines.length > 0 ? ["", title, "", ...lines] : [];

/** The checks besides the statement itself, each with its role. */
function otherChecks({ argument }: LawView): readonly string[] {
  if (argument.length > 12) return [`  ${argument.length} equations, which \`lbs explain\` lists`];
  // Written out, a fusion's two checks of its invariant would bury the paper's condition.
  const isFusion = argument.some(({ role }) => role === "base");
  const shown = argument.filter(({ role }) => !isFusion || !["at first", "kept"].includes(role));
  return [
    ...shown.flatMap(({ role, claim, calculation }) => [
      ...claimLines(`  ${role.padEnd(10)} `, claim),
      ...(calculation ? [`               calculated in ${calculation}.ts`] : []),
    ]),
    ...(shown.length < argument.length
      ? ["  invariant  that premise is true of the seed, and stays true at each step"]
      : []),
  ];
}
