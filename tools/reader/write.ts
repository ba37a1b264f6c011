/** A calculation as the text that answer.ts reads. */

import type { Law } from "../../laws/kit/index.ts";
import {
  applied,
  binding,
  type Clause,
  EQUALS,
  type Equality,
  equalityOf,
  hasCases,
  hintName,
  isTruth,
  isVariable,
  pieceOfEquation,
  print,
  printSide,
  type Step,
  type Syntax,
  substitute,
} from "../../laws/kit/internal.ts";

/** Elsewhere `p = True` is printed as p. On a sheet that would look cut off, and an `=` in p would be misread. */
export function claimText({ left, right }: Equality): string {
  return isTruth(right, true) ? `${printSide(left)} = True` : pieceOfEquation(left, right).text;
}

/** One equation of a derived program. A case of a variable is put into the call, and any other case is a guard. */
export function clauseText(call: Syntax, { cases, result }: Clause): string {
  let left = call;
  let guards: readonly Syntax[] = [];
  for (const [subject, pattern] of cases) {
    const inCase = (term: Syntax): Syntax => substitute(term, binding([subject], [pattern]));
    if (isVariable(subject)) {
      left = inCase(left);
      guards = guards.map(inCase);
    } else guards = [...guards, applied(EQUALS, [subject, pattern])];
  }
  const provided = guards.length > 0 ? `, if ${guards.map(print).join(" and ")}` : "";
  return claimText({ left, right: result }) + provided;
}

/** `title` is "goal" or "lemma NAME". With `isBlank`, each step has a `?` in place of its hints. */
export function asAnswerText(law: Law, title = "goal", isBlank = false): string {
  const { asserts, steps, checks } = law;
  const statement = asserts?.sides && equalityOf(asserts.sides);
  if (!statement) throw new Error("only a calculation can be written as text");
  const induction = asserts.reasoning?.induction;
  const emptyCases = checks.flatMap((check) =>
    "emptyCase" in check ? ["", `  case ${check.emptyCase}`] : [],
  );
  return [
    title,
    `  ${claimText(statement)}`,
    ...(statement.premise ? [`  provided: ${print(statement.premise)}`] : []),
    ...(hasCases(law) ? [induction ? `  by induction on ${print(induction)}` : "  by cases"] : []),
    ...steps.flatMap((step, i) => [
      ...(i === 0 || step.heading || step.isOtherSide ? opening(step) : []),
      `  =   { ${isBlank ? "?" : [...new Set(step.hints.map(hintName))].join(", ")} }`,
      `    ${print(step.to.syntax)}`,
    ]),
    ...emptyCases,
    "",
  ].join("\n");
}

/** What stands above the first step of a chain. */
function opening({ heading, from }: Step): readonly string[] {
  return ["", ...(heading ? [`  case ${heading}`] : []), `    ${print(from.syntax)}`];
}
