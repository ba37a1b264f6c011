/** One law: what it says, why it is true, an example, and the functions that are particular to it. */

import { type Derivation, type Law, verify } from "../../../laws/kit/index.ts";
import { isAboutCost } from "../../../laws/kit/internal.ts";
import type { Opened } from "../../input/derivation.ts";
import {
  calculationLines,
  claimLines,
  field,
  fields,
  goalLines,
  outlineLines,
  premise,
  statementLines,
  table,
  titled,
  wrap,
} from "../../terminal/layout.ts";
import { colour } from "../../terminal/streams.ts";
import {
  changeOf,
  costTable,
  excessOf,
  sourceOf,
  stagesIn,
  WHAT_WORK_IS,
} from "../../views/cost.ts";
import { withoutImports } from "../../views/declarations.ts";
import { type LawView, lawIn, subtitleOf, viewOf } from "../../views/derivation.ts";
import { exampleOf } from "../../views/example.ts";
import type { Claim } from "../../views/formula.ts";
import { methodText, proofTitle } from "../../views/proof.ts";
import { failureOf, isBroken, resultsOf } from "../../views/report.ts";
import { legendFor } from "../../views/wording.ts";
import { functionsOf } from "./functions.ts";

/** Each paragraph is some lines, and one with none is left out. */
export type Paragraphs = readonly (readonly string[])[];

/** Functions are shown only while the whole keeps within this many lines. The last few say how to see more. */
const HEIGHT = { whole: 70, closing: 5 };

export function lawParagraphs(
  opened: Opened,
  law: Law,
  input: unknown,
  showsSource: boolean,
): Paragraphs {
  const { derivation, path } = opened;
  const own = viewOf(derivation, (other) => other === law);
  const view = lawIn(own, law.id) as LawView; // there is one for each law
  const isFalse = law.kind === "false claim";
  // A user's law may be false, and an example on which its sides agree would hide that.
  const [failure] =
    path && !isFalse && !isAboutCost(law)
      ? resultsOf(own, verify([law], { notation: derivation.notation }).laws).filter(isBroken)
      : [];
  const paragraphs = [
    [`${colour.bold(law.id)}  ${subtitleOf(view)}`],
    statement(view),
    view.why ? [wrap("  ", view.why)] : [],
    relations(view),
    titled("Argument", isFalse ? [] : argument(view, derivation)),
    proof(view, path !== undefined),
    isAboutCost(law) ? costs(opened, law) : [],
    isFalse ? refutation(derivation, law, view) : [],
    titled(colour.red("Broken"), failure ? fields(failureOf(failure)) : []),
    (isFalse || failure) && input === undefined ? [] : example(derivation, law, input),
  ].filter((lines) => lines.length > 0);
  const height = paragraphs.flat().join("\n").split("\n").length + paragraphs.length;
  return [
    ...paragraphs,
    ...functionsOf(opened, view, HEIGHT.whole - HEIGHT.closing - height),
    showsSource
      ? [colour.bold(view.module), "", withoutImports(opened.read(view.module))]
      : [wrap("", `It is stated in ${view.module}; --source prints it.`)],
  ];
}

/** A user's plan is outlined with its lemmas. For one of the pearl's proofs, the method names them. */
function proof({ proof: outlines }: LawView, isPlan: boolean): readonly string[] {
  const [title, remark] = proofTitle(isPlan);
  const lines = isPlan
    ? outlines.flatMap((outline) => [`  ${outline.id}`, ...outlineLines(outline)])
    : outlines.slice(0, 1).map((outline) => wrap("  ", methodText(outline)));
  return titled(`${title} (${remark})`, lines);
}

const statement = (law: LawView): readonly string[] =>
  law.steps.length > 0 ? [...goalLines(law), ...calculationLines(law)] : statementLines(law);

function relations({ uses, usedBy, code, plainTest }: LawView): readonly string[] {
  const lists = { "rests on": uses, "used by": usedBy, code, test: plainTest ? [plainTest] : [] };
  return Object.entries(lists).flatMap(([label, names]) =>
    names.length > 0 ? field(label, names.join(", ")) : [],
  );
}

/** An obligation that has been calculated comes with its calculation, or only its id if we added it to the paper's. */
const argument = (law: LawView, derivation: Derivation): readonly string[] =>
  law.argument.flatMap(({ role, claim, cases, calculation }) => {
    const [shown] = viewOf(derivation, ({ id }) => id === calculation).laws;
    const indent = " ".repeat(15);
    const lines = claimLines(`  ${role.padEnd(10)} `, claim);
    if (!shown) return [...lines, ...cases.map((text) => premise(`${indent}case `, text))];
    if (shown.isAdded) return [...lines, `${indent}calculated in ${shown.id}`];
    return [...lines, `${indent}by ${shown.id}:`, "", ...calculationLines(shown), ""];
  });

/** A claim and the values of its two sides, with the key to any abbreviation in those. */
function instanceLines({ legend }: Derivation, { text, premise }: Claim, values: object): string[] {
  const key = legendFor(legend, values);
  return [
    ...fields({ claim: text, if: premise, ...values }),
    ...(key ? [colour.dim(`  ${key}`)] : []),
  ];
}

/**
 * Every program whose cost the derivation speaks of, so that one can see what each step bought. Where
 * some laws are about the stages of the derivation, it is those, or else the one that was asked about.
 */
function costs({ derivation }: Opened, law: Law): readonly string[] {
  const whole = viewOf(derivation, isAboutCost);
  const all = derivation.laws.filter(isAboutCost);
  const staged = all.filter(({ id }) => lawIn(whole, id)?.stages?.some(Boolean));
  const chosen = staged.length === 0 ? all : staged.includes(law) ? staged : [law];
  const results = resultsOf(whole, verify(chosen).laws);
  const stages = stagesIn(results);
  const [headings = [], ...rows] = costTable(stages);
  // What changed stands under the program's name, in the room that the shape would take.
  const explained = rows.map(([program, ...cells], i) => {
    const stage = stages[i]?.stage;
    const hasTwin = rows.some(([other], j) => other === program && j !== i);
    if (!stage)
      return [hasTwin ? `${program}\n↳ see ${stages[i]?.law}` : (program ?? ""), ...cells];
    const lines = [program, `↳ ${changeOf(stage)}`, `↳ see ${sourceOf(stage)}`];
    return [lines.join("\n"), ...cells.slice(0, -1)];
  });
  const failures = results
    .filter(isBroken)
    .map(({ law }) => colour.red(`  ${law.id} is broken; lbs verify says why.`));
  const shown = table([headings.slice(0, explained[0]?.length), ...explained]);
  return titled("The work of each program, as counted just now", [
    shown,
    "",
    ...failures,
    wrap("  ", WHAT_WORK_IS),
  ]);
}

function refutation(derivation: Derivation, law: Law, view: LawView): readonly string[] {
  const checks = verify([law], { notation: derivation.notation }).laws[0]?.checks ?? [];
  const { repair, claims, statement } = view;
  return [
    ...checks.flatMap(({ counterexample, problem, measured }, i) => [
      ...titled(
        "Witness",
        instanceLines(derivation, claims[i] ?? statement, {
          ...(counterexample ?? { problem }),
          ...excessOf(measured),
        }),
      ),
      "",
    ]),
    ...titled("Repair", repair ? [wrap("  ", `${repair.text} See ${repair.id}.`)] : []),
  ];
}

function example(derivation: Derivation, law: Law, input: unknown): readonly string[] {
  const found = exampleOf(derivation, law, input);
  if (!found) return [];
  const remark = found.remark ? [wrap("  ", found.remark)] : [];
  return titled("Example", [...remark, ...instanceLines(derivation, found.claim, found.values)]);
}
