import { type Law, verify } from "../../laws/kit/index.ts";
import { moduleOf } from "../../laws/pearl.ts";
import { paperNotation } from "../../laws/vocabulary/notation.ts";
import { readString } from "../input/read.ts";
import { sourceOf } from "../package.ts";
import { exampleOf } from "../views/example.ts";
import { sections, usersOf } from "../views/outline.ts";
import { studied } from "../views/trace.ts";
import { prose } from "../views/wording.ts";
import { findLaw } from "./find-law.ts";
import { field, fields, formula, wrap } from "./layout.ts";
import { stepLines } from "./steps.ts";
import { colour, note, say } from "./terminal.ts";

export async function explain(id: string | undefined, typed: string | undefined): Promise<void> {
  if (id === undefined) return say(contents());
  const law = findLaw(id);
  const text = typed === undefined ? undefined : studied(await readString(typed, note));
  const isFalse = law.kind === "false claim";
  const paragraphs = [
    [`${colour.bold(law.id)}  §${law.section}, a ${law.kind}`],
    statement(law),
    [wrap("  ", prose(law.why))],
    relations(law),
    isFalse ? refutation(law) : [],
    isFalse && text === undefined ? [] : example(law, text),
    [colour.bold(moduleOf(law)), "", sourceOf(moduleOf(law))],
  ];
  await say(paragraphs.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n"));
}

const contents = (): string =>
  sections
    .map(({ title, laws }) =>
      [
        colour.bold(title),
        ...laws.map((law) =>
          formula(
            `  ${law.id.padEnd(25)}`,
            (law.kind === "false claim" ? "false: " : "") + law.statement,
          ),
        ),
      ].join("\n"),
    )
    .join("\n\n");

function statement({ steps, statement, sideCondition }: Law): readonly string[] {
  if (steps.length === 0)
    return [
      formula("    ", statement),
      ...(sideCondition ? [wrap("    provided: ", sideCondition)] : []),
    ];
  return steps.flatMap((step, i) => stepLines(step, i));
}

const relations = (law: Law): readonly string[] =>
  Object.entries({
    "rests on": law.uses.map(({ id }) => id),
    "used by": usersOf(law).map(({ id }) => id),
    code: law.code,
  }).flatMap(([label, names]) => (names.length > 0 ? field(label, names.join(", ")) : []));

function refutation(law: Law): readonly string[] {
  const checks = verify([law], { notation: paperNotation }).laws[0]?.checks ?? [];
  return [
    ...checks.flatMap(({ claim, counterexample, problem }) => [
      colour.bold("Witness"),
      formula("  against   ", claim),
      ...fields(counterexample ?? { problem }),
      "",
    ]),
    colour.bold("Repair"),
    wrap("  ", `${law.repair?.text} See ${law.repair?.law.id}.`),
  ];
}

function example(law: Law, text: string | undefined): readonly string[] {
  const { claim, values, remark } = exampleOf(law, text);
  return [
    colour.bold("Example"),
    ...(remark ? [wrap("  ", remark)] : []),
    formula("  claim     ", claim),
    ...fields(values),
  ];
}
