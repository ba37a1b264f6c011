/** A calculation as the text that answer.ts reads. */

import type { Law } from "../../laws/kit/index.ts";
import {
  type Equality,
  equalityOf,
  hasCases,
  hintName,
  isTruth,
  pieceOfEquation,
  print,
  printSide,
  type Step,
} from "../../laws/kit/internal.ts";

/** Elsewhere `p = True` is printed as p. On a sheet that would look cut off, and an `=` in p would be misread. */
export function claimText({ left, right }: Equality): string {
  return isTruth(right, true) ? `${printSide(left)} = True` : pieceOfEquation(left, right).text;
}

/** `title` is "goal" or "lemma NAME". With `isBlank`, each step has a `?` in place of its hints. */
export function textOf(law: Law, title = "goal", isBlank = false): string {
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
