/** The sheet to hand out: all that a student needs to know of a task, in the notation of an answer. */

import { match } from "ts-pattern";
import type { Claim, Domain } from "../../laws/kit/index.ts";
import {
  applied,
  constructorsOf,
  equalityOf,
  isExpression,
  isOfAnyType,
  isStatement,
  isVariable,
  makingOf,
  nameOf,
  print,
  show,
  smallValues,
  statementOf,
  textOf,
  type Unknown,
  unknownsIn,
} from "../../laws/kit/internal.ts";
import { type Given, termsGiven } from "../reader/given.ts";
import { claimText } from "../reader/write.ts";
import type { Task } from "./task.ts";

/** A hint's name, and the equations that it rewrites by. */
export type Entry = readonly [name: string, equations: readonly string[]];

export const entriesOf = ({ clauses, laws }: Given): readonly Entry[] => [
  ...clauses.map(
    ({ name, checks }): Entry => [
      `definition of ${name}`,
      checks.flatMap(({ sides }) => linesOf(sides)),
    ],
  ),
  ...laws
    .map((law): Entry => [law.id, linesOf(statementOf(law), law.sideCondition)])
    .filter(([, lines]) => lines.length > 0),
];

function linesOf(
  claim: Claim<never, unknown> | undefined,
  sideCondition?: string,
): readonly string[] {
  if (!isStatement(claim)) return [];
  const { premise, ...sides } = equalityOf(claim);
  const provided = premise ? textOf(premise) : sideCondition;
  return [claimText(sides), ...(provided ? [`  provided: ${provided}`] : [])];
}

export function sheetOf(task: Task): string {
  const goals =
    task.stated === task.goal
      ? []
      : ["or, applied to a variable for an induction:", ...linesOf(task.goal)];
  const arithmetic: Entry = ["arithmetic", ["the laws of +, - and * on integers"]];
  const entries = [...entriesOf(task), ...(task.hasArithmetic ? [arithmetic] : [])];
  return [
    section("Show that", [...linesOf(task.stated), ...goals]),
    section("Variables", variableLines(task)),
    section(
      "You may cite",
      entries.flatMap(([name, lines]) => [`{ ${name} }`, ...indented(lines)]),
    ),
    section("Where they apply, you may also cite", [
      "{ induction hypothesis }, { this case }, { assumption } and your own lemmas",
    ]),
  ].join("\n\n");
}

const indented = (lines: readonly string[]): readonly string[] => lines.map((line) => `  ${line}`);

const section = (title: string, lines: readonly string[]): string =>
  [title, ...indented(lines)].join("\n");

/** A name stands for the first variable that has it. Variables of one kind share a line. */
function variableLines(task: Task): readonly string[] {
  const all = unknownsIn(termsGiven(task));
  const firsts = all.filter((x) => x === all.find(({ name }) => name === x.name));
  const kinds = [...new Set(firsts.map(kindOf))];
  const lines = kinds.map((kind) => {
    const names = firsts.filter((x) => kindOf(x) === kind).map(nameOf);
    return `${names.join(", ")}: ${kind}`;
  });
  const [x] = firsts.filter(isVariable);
  return [
    ...lines,
    ...(x ? [`For more of a kind, add a prime or a digit, as in ${x.name}' or ${x.name}2.`] : []),
  ];
}

const kindOf = (x: Unknown): string =>
  isVariable(x) ? described(x.domain) : isExpression(x) ? "any value" : "any function";

const described = (domain: Domain<unknown>): string =>
  match(makingOf(domain))
    .with({ kind: "integers" }, () => "integers")
    .with({ kind: "naturals" }, () => "natural numbers")
    .with({ kind: "list" }, ({ of }) => `lists of ${described(of)}`)
    .with({ kind: "non-empty" }, ({ of }) => `non-empty ${described(of)}`)
    .with({ kind: "same type" }, ({ of }) => described(of))
    .otherwise(() => {
      if (isOfAnyType(domain)) return "any values";
      const forms = constructorsOf(domain)?.map(({ head, fields }) => print(applied(head, fields)));
      const examples = smallValues(domain, 2)
        .slice(0, 4)
        .map((value) => show(value));
      return forms
        ? `values of the form ${forms.join(" or ")}`
        : `values such as ${examples.join(", ")}`;
    });
