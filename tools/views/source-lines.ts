/** Finds the line of a module on which a calculation went wrong. */

import { isIdentifier, isObjectProperty, isStringLiteral, type Node } from "@babel/types";
import { type Derivation, type Law, type LawReport, print } from "../../laws/kit/index.ts";
import { nodesIn, statementsIn } from "./declarations.ts";
import type { LocatedReport } from "./report.ts";

/** Adds a line to the report of each broken calculation. `read` gives the text of a file. */
export const withLines = (
  { laws, moduleOf }: Derivation,
  reports: readonly LawReport[],
  read: (file: string) => string,
): readonly LocatedReport[] =>
  reports.map((report) => {
    const law = laws.find(({ id }) => id === report.id);
    const broken = report.checks.findIndex(({ status }) => status === "broken");
    if (law?.kind !== "calculation" || broken < 0 || !moduleOf) return report;
    return { ...report, line: lineOf(law, broken, read(moduleOf(law))) };
  });

/**
 * A step is a plain object, so nothing records where it was written. But the source has an object
 * with the law's `id`, and the nth `by` within that object belongs to the nth step. If the steps
 * are not all written there, or the check is not a step, the line is that of the whole object.
 */
export function lineOf({ id, steps }: Law, check: number, source: string): number | undefined {
  const whole = objectsIn(statementsIn(source), "id", id).slice(0, 1);
  const written = objectsIn(whole, "by");
  // For a case whose premise cannot hold, the kit may have supplied the one step, to False.
  const own = steps.filter(
    ({ heading, to }) => written.length === steps.length || !heading || print(to) !== "False",
  );
  const step = own.length === written.length && written.find((_, i) => own[i] === steps[check]);
  return (step || whole[0])?.loc?.start.line;
}

/** The object literals that have this key, and this value if one is given, in the source's order. */
function objectsIn(roots: readonly Node[], name: string, value?: string): readonly Node[] {
  const isIt = (field: Node): boolean =>
    isObjectProperty(field) &&
    isIdentifier(field.key, { name }) &&
    (!value || isStringLiteral(field.value, { value }));
  return roots
    .flatMap(nodesIn)
    .filter((node) => node.type === "ObjectExpression" && node.properties.some(isIt));
}
