import { type Derivation, type Law, verify } from "../../laws/kit/index.ts";
import { isAboutCost } from "../../laws/kit/internal.ts";
import { parens } from "../../spec/parens.ts";
import { InputError } from "../errors.ts";
import { type Opened, open } from "../input/derivation.ts";
import { isModule } from "../input/module.ts";
import { readString } from "../input/read.ts";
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
  wrap,
} from "../terminal/layout.ts";
import { colour, note, say } from "../terminal/streams.ts";
import { costTable, excessOf, stagesIn, WHAT_WORK_IS } from "../views/cost.ts";
import { withoutImports } from "../views/declarations.ts";
import { definitionView } from "../views/definitions.ts";
import {
  type DerivationView,
  type LawView,
  lawIn,
  subtitleOf,
  viewOf,
} from "../views/derivation.ts";
import { exampleOf } from "../views/example.ts";
import { type Claim, keyOf } from "../views/formula.ts";
import { proofTitle } from "../views/proof.ts";
import { failureOf, isBroken, resultsOf } from "../views/report.ts";
import { studied } from "../views/trace.ts";
import { legendFor } from "../views/wording.ts";
import { findLaw } from "./find-law.ts";

export async function explain(
  words: readonly string[],
  flags: { source?: boolean },
): Promise<void> {
  const opened = await open(isModule(words[0]) ? words[0] : undefined, "catalogue");
  const { derivation, path } = opened;
  const rest = words.slice(path ? 1 : 0);
  // Lemma 2.1 needs no quotes.
  const [id, typed, extra] =
    /^\d+\.\d+$/.test(rest[1] ?? "") && !path
      ? [rest.slice(0, 2).join(" "), ...rest.slice(2)]
      : rest;
  if (extra !== undefined)
    throw new InputError("too many arguments: give one law, and at most one input");
  const whole = viewOf(derivation);
  if (id === undefined) return say(contents(whole));

  const law = findLaw(derivation, id);
  const view = lawIn(whole, law.id) as LawView; // there is one for each law
  const input =
    typed === undefined
      ? undefined
      : path
        ? json(typed)
        : parens(studied(await readString(typed, note)));
  const isFalse = law.kind === "false claim";
  const [title, remark] = proofTitle(path !== undefined);
  // A user's law may be false, and an example on which its sides agree would hide that.
  const [failure] =
    path && !isFalse && !isAboutCost(law)
      ? resultsOf(whole, verify([law], { notation: derivation.notation }).laws).filter(
          (result) => result.law === view && isBroken(result),
        )
      : [];
  const paragraphs = [
    [`${colour.bold(law.id)}  ${subtitleOf(view)}`],
    statement(view),
    view.why ? [wrap("  ", view.why)] : [],
    relations(view),
    titled("Argument", isFalse ? [] : argument(view, whole)),
    titled(
      `${title} (${remark})`,
      view.proof.flatMap((outline) => [`  ${outline.id}`, ...outlineLines(outline)]),
    ),
    isAboutCost(law) ? costs(derivation) : [],
    isFalse ? refutation(derivation, law, view) : [],
    titled(colour.red("Broken"), failure ? fields(failureOf(failure)) : []),
    (isFalse || failure) && input === undefined ? [] : example(derivation, law, input),
    ...functions(opened, view),
    flags.source
      ? [colour.bold(view.module), "", withoutImports(opened.read(view.module))]
      : [wrap("", `It is stated in ${view.module}; --source prints it.`)],
  ];
  await say(paragraphs.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n"));
}

function json(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError(`write the input as JSON, such as '[4, 2, 1]'`);
  }
}

const titled = (title: string, lines: readonly string[]): readonly string[] =>
  lines.length > 0 ? [colour.bold(title), ...lines] : [];

const contents = ({ sections, laws }: DerivationView): string =>
  sections
    .map(({ title, ids }) =>
      titled(
        title,
        laws
          .filter(({ id }) => ids.includes(id))
          .flatMap(({ id, kind, statement: { text, premise } }) =>
            claimLines(
              `  ${id.padEnd(24)} `,
              { text: kind === "false claim" ? `false: ${text}` : text, premise },
              "provided:",
            ),
          ),
      ).join("\n"),
    )
    .join("\n\n");

const statement = (law: LawView): readonly string[] =>
  law.steps.length > 0 ? [...goalLines(law), ...calculationLines(law)] : statementLines(law);

const relations = ({ uses, usedBy, code }: LawView): readonly string[] =>
  Object.entries({ "rests on": uses, "used by": usedBy, code }).flatMap(([label, names]) =>
    names.length > 0 ? field(label, names.join(", ")) : [],
  );

/** An obligation that has been calculated comes with its calculation. */
const argument = (law: LawView, { laws }: DerivationView): readonly string[] =>
  law.argument.flatMap(({ role, claim, cases, calculation }) => {
    const shown = laws.find(({ id }) => id === calculation);
    const indent = " ".repeat(15);
    return [
      ...claimLines(`  ${role.padEnd(10)} `, claim),
      ...(shown
        ? [`${indent}by ${shown.id}:`, "", ...calculationLines(shown), ""]
        : cases.map((text) => premise(`${indent}case `, text))),
    ];
  });

/** A claim and the values of its two sides, with the key to any abbreviation in those. */
function instanceLines({ legend }: Derivation, { text, premise }: Claim, values: object): string[] {
  const key = legendFor(legend, values);
  return [
    ...fields({ claim: text, if: premise, ...values }),
    ...(key ? [colour.dim(`  ${key}`)] : []),
  ];
}

/** Every program whose cost the derivation speaks of, so that one can see what each step bought. */
function costs({ laws }: Derivation): readonly string[] {
  const reports = verify(laws.filter(isAboutCost)).laws;
  const failures = reports.flatMap(({ id, status }) =>
    status === "broken" ? [colour.red(`  ${id} is broken; lbs verify says why.`)] : [],
  );
  const lines = [table(costTable(stagesIn(reports))), "", ...failures, wrap("  ", WHAT_WORK_IS)];
  return titled("The work of each stage, as counted just now", lines);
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

/** A paragraph for each function that the law mentions: its equations, then the code that runs. */
function functions({ derivation, read }: Opened, { mentions }: LawView): (readonly string[])[] {
  const indented = (text: string, by: string): string[] =>
    text ? text.split("\n").map((line) => (by + line).trimEnd()) : [];
  return mentions
    .flatMap((key) => derivation.definitions.find((each) => keyOf(derivation, each) === key) ?? [])
    .map((definition) => definitionView(definition, read))
    .filter(({ clauses, code }) => clauses || code)
    .map(({ name, file, clauses, code }) => [
      `${colour.bold(name)}  ${colour.dim(file)}`,
      ...indented(clauses, "").map((line) => colour.cyan(wrap("    ", line, 2))),
      ...indented(code, "  │ "),
    ]);
}
