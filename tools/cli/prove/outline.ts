/** A run of the prover as a student would outline it: by section, each law above its lemmas. */

import type { Theorem } from "../../../laws/kit/index.ts";
import {
  consequenceOf,
  hintName,
  isAboutCost,
  placeOf,
  reasoningOf,
} from "../../../laws/kit/internal.ts";
import { SECTIONS } from "../../../laws/sections.ts";
import { premisesOf, stated } from "../../prove/premises.ts";
import type { Judged } from "../../prove/prove.ts";
import {
  idOf,
  type ProofReport,
  premisesOfTheorem,
  type TheoremReport,
} from "../../prove/report.ts";
import type { ProofSubject } from "../../prove/subject.ts";
import { braced, fields, formula, outlineLines, premise, wrap } from "../../terminal/layout.ts";
import { commandLine } from "../../terminal/replay.ts";
import { colour } from "../../terminal/streams.ts";
import { byInduction, lemmasUnder, type Outline, outlineOf } from "../../views/proof.ts";
import { hints, plural } from "../../views/wording.ts";

/** Paragraphs. `path` is that of the user's module. */
export function outline(
  subject: ProofSubject,
  all: readonly Judged[],
  report: ProofReport,
  path?: string,
): readonly string[] {
  const judged = all.filter(({ theorem }) => !theorem.isAssumed);
  const [first, ...later] = report.theorems.filter(({ status }) => status !== "proved");
  const isPartial = report.theorems.some(({ steps }) =>
    steps?.some(({ status }) => status === "tested"),
  );
  const rest = path && !isPartial ? "" : " The tuned program that ships is tested, not proved.";
  const costs = subject.own?.laws.filter(isAboutCost).map(({ id }) => id) ?? [];
  return [
    ...sections(subject, judged),
    ...costs.map((id) =>
      wrap("", `${id} is about cost, so it is not proved. lbs verify measures it.`),
    ),
    assumed(report),
    ...(first ? [failure(first, path)] : []),
    first
      ? `${colour.red("✗")} First unproved: ${first.id}${later.length > 0 ? `; ${later.length} more after it` : ""}.`
      : wrap(
          `${colour.green("✓")} `,
          `${plural(judged.length, "theorem")} proved for all lengths, on those assumptions, with every side defined.${rest}`,
        ),
  ];
}

/** A lemma stands beneath the first law that needs it. */
function sections(subject: ProofSubject, judged: readonly Judged[]): readonly string[] {
  const { theory } = subject.source;
  const beneath = ({ theorem, took = [] }: Judged): readonly Judged[] =>
    [
      ...lemmasUnder(theorem, theory.theorems),
      ...theory.theorems.filter(({ law }) => law.kind === "lemma" && took.includes(law)),
    ].flatMap((lemma) => judged.filter((each) => each.theorem === lemma));
  const unplaced = new Set(judged.flatMap(beneath));
  const tops = judged.filter((each) => !unplaced.has(each));
  const titles = [...new Set(tops.map((each) => titleOf(subject, each)))];
  const paragraphs: string[] = [];
  for (const title of subject.own ? titles : ORDER.filter((each) => titles.includes(each))) {
    paragraphs.push(colour.bold(colour.underline(title)));
    for (const top of tops.filter((each) => titleOf(subject, each) === title)) {
      paragraphs.push(entry(subject, top, ""));
      for (const lemma of beneath(top))
        if (unplaced.delete(lemma)) paragraphs.push(entry(subject, lemma, "    "));
    }
  }
  return paragraphs;
}

const [GENERAL, WHOLE] = ["Lists in general", "From end to end"];
const numbered = (n: string): string => `§${n} ${SECTIONS[n]}`;
const ORDER = [GENERAL, ...Object.keys(SECTIONS).map(numbered), WHOLE];

function titleOf(subject: ProofSubject, { theorem }: Judged): string {
  const file = subject.fileOf(theorem);
  if (subject.own)
    return file.startsWith("lbs-pearl/")
      ? "Laws from lbs-pearl"
      : theorem.law.section || subject.own.title;
  const [, n = ""] = /^laws\/(\d)/.exec(file) ?? [];
  if (file.startsWith("laws/general/")) return GENERAL;
  return n ? numbered(n) : WHOLE;
}

function entry(subject: ProofSubject, judged: Judged, indent: string): string {
  const { theorem, status, problem } = judged;
  const id = idOf(subject, theorem);
  const mark = status === "proved" ? colour.green("✓") : colour.red("✗");
  const title = `${indent}${mark} ${indent ? id : colour.bold(id)}${status === "proved" ? "" : `  ${status}`}`;
  return [
    title,
    ...outlineLines(asFound(subject, judged), `${indent}    `),
    ...(status === "proved" ? stepLines(theorem) : []),
    ...(problem ? [wrap(`${indent}      but `, problem)] : []),
  ].join("\n");
}

/** The plan, with what the prover chose where that was left to it. */
function asFound(subject: ProofSubject, judged: Judged): Outline {
  const { theorem, found, restricted, took = [] } = judged;
  const planned = outlineOf(theorem, (check) => premisesOf(check, restricted));
  const isDirect =
    found?.isDirect || (!reasoningOf(theorem.check) && !consequenceOf(theorem.check));
  const isPlanned = theorem.on !== undefined || theorem.using !== undefined;
  return {
    ...planned,
    premises: premisesOfTheorem(judged),
    method:
      isDirect && found
        ? byInduction(found.on)
        : isDirect && !isPlanned
          ? "tried by cases and by induction"
          : planned.method,
    using: [
      ...new Set([...planned.using, ...took.map((law) => idOf(subject, { id: law.id, law }))]),
    ],
  };
}

function stepLines({ law, check }: Theorem): readonly string[] {
  const proved = reasoningOf(check)?.steps ?? [];
  return law.steps.flatMap((step, i) => {
    const names = hints({ hints: step.hints.map((hint) => ({ name: hintName(hint) })) });
    const isProved = proved.includes(step);
    const mark = isProved ? colour.green("✓") : "–";
    return [
      ...(step.heading ? [premise("      case ", step.heading)] : []),
      braced(`      ${mark} step ${placeOf(law.steps, i).number} `, names),
      ...(isProved ? [] : [formula("        only tested: ", stated(step))]),
    ];
  });
}

function assumed({ assumptions }: ProofReport): string {
  const groups = new Map<string, Set<string>>();
  for (const { name, standsFor, law } of assumptions) {
    const what = name === law ? `: ${standsFor}` : ` for ${standsFor} (tested by ${law})`;
    groups.set(what, (groups.get(what) ?? new Set<string>()).add(name));
  }
  const lines = [...groups].map(([what, names]) => {
    const verb = what.startsWith(":") ? "" : names.size > 1 ? ": each stands" : " stands";
    return wrap("  ", [...names].join(", ") + verb + what, 2);
  });
  const always =
    "Numbers are unbounded integers, the stack and the heap have no limit, and no caller changes a constant.";
  return [colour.bold("Assumed, and only tested"), ...lines, wrap("  ", always)].join("\n");
}

function failure(
  {
    id,
    status,
    statement,
    premises,
    problem,
    obligation,
    counterexample,
    file,
    code,
  }: TheoremReport,
  path?: string,
): string {
  // A label that has no value is not printed.
  const labelled = {
    claim: statement,
    if: premises.join("; "),
    problem,
    "to prove": obligation !== statement && obligation,
    ...counterexample,
    theorem: file,
    code: code.join(", "),
  };
  return [
    colour.bold(colour.red(`${status === "refused" ? "Refused" : "Unproved"}: ${id}`)),
    ...fields(labelled),
    `  replay    ${commandLine("prove", path ? [path, id] : [id])}`,
  ].join("\n");
}
