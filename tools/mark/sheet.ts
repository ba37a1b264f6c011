/** The sheet to hand out: all that a student needs to know of a task, in the notation of an answer. */

import { match } from "ts-pattern";
import type { Claim, Domain, Law } from "../../laws/kit/index.ts";
import {
  applied,
  conditionInWords,
  conditionsOf,
  conjuncts,
  constructorsOf,
  equalityOf,
  equationsOf,
  foreignOperatorsIn,
  isExpression,
  isOfAnyType,
  isStatement,
  isVariable,
  listedAs,
  makingOf,
  nameOf,
  PLUS,
  premiseText,
  print,
  SUCC,
  type Syntax,
  show,
  smallValues,
  termsOf,
  type Unknown,
  unknownsIn,
} from "../../laws/kit/internal.ts";
import { type Given, termsGiven } from "../reader/given.ts";
import { claimText } from "../reader/write.ts";
import { nameIn, type Task } from "./task.ts";

/** A hint's name, and the equations that it rewrites by. */
export type Entry = readonly [name: string, equations: readonly string[]];

export const entriesOf = ({ clauses, laws }: Given): readonly Entry[] => [
  ...clauses.map(
    ({ name, checks }): Entry => [
      `definition of ${name}`,
      checks.flatMap(({ sides }) => linesOf(sides)),
    ],
  ),
  ...laws.map((law): Entry => [law.id, linesOfLaw(law)]).filter(([, lines]) => lines.length > 0),
];

function linesOfLaw(law: Law): readonly string[] {
  const [statement, ...others] = equationsOf(law);
  const theorem = conditionsOf(law);
  if (!theorem)
    return [...linesOf(statement, law.sideCondition), ...others.flatMap((other) => linesOf(other))];
  const conditions = conjuncts(theorem.premise).map((each) =>
    conditionInWords(each, theorem.quantified),
  );
  return [...linesOf(statement), ...conditions.map((text) => `  provided: ${text}`)];
}

function linesOf(
  claim: Claim<never, unknown> | undefined,
  sideCondition?: string,
): readonly string[] {
  if (!isStatement(claim)) return [];
  const { premise, ...sides } = equalityOf(claim);
  const provided = premise ? premiseText(premise) : sideCondition;
  return [claimText(sides), ...(provided ? [`  provided: ${provided}`] : [])];
}

function goalSection(task: Task): string {
  const { stated, goal, specification } = task;
  if (!specification) {
    const applied = [
      "or, applied to a variable, which you may name, for an induction:",
      ...linesOf(goal),
    ];
    return section("Show that", [...linesOf(stated), ...(stated === goal ? [] : applied)]);
  }
  const forbidden = specification.without.map((f) => nameIn(task, f));
  const forbids = (f: Syntax): boolean => specification.without.includes(listedAs(f));
  const mayCount = forbids(PLUS) && !forbids(SUCC);
  return section("Derive a program for", [
    print(stated.left.syntax),
    ...(forbidden.length > 0 ? [`that does not use ${forbidden.join(" or ")}.`] : []),
    ...(mayCount ? ["In a case such as n + 1, you may still write + 1 for the next number."] : []),
    "Calculate from that term, by cases if you need them. Each first line and last line are one equation",
    "of the program. A recursive call must be on a part of the pattern, in the same argument throughout.",
  ]);
}

export const titleOf = ({ stated, specification }: Task): string =>
  specification
    ? `Derive ${print(stated.left.syntax)}`
    : `Show that ${claimText(equalityOf(stated))}`;

export function sheetOf(task: Task): string {
  const foreign = foreignOperatorsIn(termsGiven(task)).map(
    (name) => `but not those of this task's own ${name}`,
  );
  const arithmetic: Entry = ["arithmetic", ["the laws of +, - and * on integers", ...foreign]];
  const entries = [...entriesOf(task), ...(task.hasArithmetic ? [arithmetic] : [])];
  const local = task.specification
    ? "{ this case } and your own lemmas"
    : "{ induction hypothesis }, { this case }, { assumption } and your own lemmas";
  return [
    goalSection(task),
    section("Variables", variableLines(task)),
    section(
      "You may cite",
      entries.flatMap(([name, lines]) => [`{ ${name} }`, ...indented(lines)]),
    ),
    section("Where they apply, you may also cite", [local]),
    section("Your answer is read by a program", [
      "Write each step as = { hints }, and then the next line. Start any remark of your own with --.",
      "Put each lemma first, as lemma NAME and its equation, and then write goal above the main argument.",
    ]),
  ].join("\n\n");
}

const indented = (lines: readonly string[]): readonly string[] => lines.map((line) => `  ${line}`);

const section = (title: string, lines: readonly string[]): string =>
  [title, ...indented(lines)].join("\n");

/** A law may have further checks on samples, whose variables are none of the student's business. */
const termsShown = ({
  stated,
  goal,
  specification,
  terms,
  clauses,
  laws,
}: Task): readonly Syntax[] => [
  ...terms,
  ...[
    specification ? stated : goal,
    ...clauses.flatMap(({ checks }) => checks.map(({ sides }) => sides)),
    ...laws.flatMap(equationsOf),
  ].flatMap(termsOf),
];

/** A name stands for the first variable that has it. Variables of one kind share a line. */
function variableLines(task: Task): readonly string[] {
  const all = unknownsIn(termsGiven(task));
  const shown = unknownsIn(termsShown(task)).map(nameOf);
  const firsts = all.filter(
    (x) => shown.includes(x.name) && x === all.find(({ name }) => name === x.name),
  );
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
