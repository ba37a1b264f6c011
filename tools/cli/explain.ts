import { type Derivation, type Law, verify } from "../../laws/kit/index.ts";
import { parens } from "../../spec/parens.ts";
import { InputError } from "../input/clean.ts";
import { isModule, type Opened, open } from "../input/derivation.ts";
import { readString } from "../input/read.ts";
import { definitionViews, withoutImports } from "../views/definitions.ts";
import { type DerivationView, type LawView, viewOf } from "../views/derivation.ts";
import { exampleOf } from "../views/example.ts";
import { studied } from "../views/trace.ts";
import { legendFor } from "../views/wording.ts";
import { findLaw } from "./find-law.ts";
import { calculationLines, field, fields, formula, outlineLines, wrap } from "./layout.ts";
import { colour, note, say } from "./terminal.ts";

export async function explain(
  words: readonly string[],
  flags: { source?: boolean },
): Promise<void> {
  const opened = await open(isModule(words[0]) ? words[0] : undefined);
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
  const view = whole.laws[derivation.laws.indexOf(law)] as LawView; // there is one for each law
  const input =
    typed === undefined
      ? undefined
      : path
        ? json(typed)
        : parens(studied(await readString(typed, note)));
  const isFalse = law.kind === "false claim";
  const paragraphs = [
    [`${colour.bold(law.id)}  ${[view.place, ...view.aliases, `a ${law.kind}`].join(", ")}`],
    statement(view),
    [wrap("  ", view.why)],
    relations(view),
    titled("Argument", isFalse ? [] : argument(view)),
    titled(
      "Proof, for all lengths (npm run prove checks it, and says what it assumes)",
      view.proof.flatMap((outline) => [`  ${outline.id}`, ...outlineLines(outline)]),
    ),
    isFalse ? refutation(derivation, law) : [],
    isFalse && input === undefined ? [] : example(derivation, law, input),
    ...functions(opened, view),
    flags.source
      ? [colour.bold(view.module), "", withoutImports(opened.read(view.module))]
      : [wrap("", `The law is stated in ${view.module}; --source prints it.`)],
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
          .map(({ id, kind, statement }) =>
            formula(
              `  ${id.padEnd(24)} `,
              (kind === "false claim" ? "false: " : "") + statement.text,
            ),
          ),
      ).join("\n"),
    )
    .join("\n\n");

const statement = (law: LawView): readonly string[] =>
  law.steps.length > 0
    ? calculationLines(law)
    : [
        formula("    ", law.statement.text),
        ...(law.sideCondition ? [wrap("    provided: ", law.sideCondition)] : []),
      ];

const relations = ({ uses, usedBy, code }: LawView): readonly string[] =>
  Object.entries({ "rests on": uses, "used by": usedBy, code }).flatMap(([label, names]) =>
    names.length > 0 ? field(label, names.join(", ")) : [],
  );

const argument = (law: LawView): readonly string[] =>
  law.argument.flatMap(({ role, claim, given, cases }) => [
    formula(`  ${role.padEnd(10)} `, claim.text),
    ...(given ? [wrap(`${" ".repeat(15)}if `, given)] : []),
    ...cases.map((text) => wrap(`${" ".repeat(15)}case `, text)),
  ]);

const key = ({ legend }: Derivation, values?: object | null): string[] =>
  [legendFor(legend, values ?? {})].filter(Boolean).map((text) => colour.dim(`  ${text}`));

function refutation(derivation: Derivation, law: Law): readonly string[] {
  const checks = verify([law], { notation: derivation.notation }).laws[0]?.checks ?? [];
  return [
    ...checks.flatMap(({ claim, counterexample, problem }, i) => {
      const given = law.checks[i]?.premise;
      return [
        ...titled(
          "Witness",
          fields({ claim, ...(given && { if: given }), ...(counterexample ?? { problem }) }),
        ),
        ...key(derivation, counterexample),
        "",
      ];
    }),
    ...titled(
      "Repair",
      law.repair ? [wrap("  ", `${law.repair.text} See ${law.repair.law?.id}.`)] : [],
    ),
  ];
}

function example(derivation: Derivation, law: Law, input: unknown): readonly string[] {
  const { claim, values, remark } = exampleOf(derivation, law, input) ?? {};
  return titled(
    "Example",
    claim === undefined
      ? []
      : [
          ...(remark ? [wrap("  ", remark)] : []),
          ...fields({ claim, ...values }),
          ...key(derivation, values),
        ],
  );
}

/** A paragraph for each function that the law mentions: its equations, then the code that runs. */
function functions({ derivation, read }: Opened, { mentions }: LawView): (readonly string[])[] {
  const all = definitionViews(derivation, read);
  const indented = (text: string, by: string): string[] =>
    text ? text.split("\n").map((line) => (by + line).trimEnd()) : [];
  return mentions
    .flatMap((key) => all[key] ?? [])
    .filter(({ clauses, code }) => clauses || code)
    .map(({ name, file, clauses, code }) => [
      `${colour.bold(name)}  ${colour.dim(file)}`,
      ...indented(clauses, "    ").map(colour.cyan),
      ...indented(code, "  │ "),
    ]);
}
