/**
 * The checker infers types from the task's statements, and takes every number for an integer. It runs no
 * code, so it cannot see a value that belies its type. This looks for one, to warn the teacher.
 */

import {
  citableIn,
  isVariable,
  resolved,
  type Syntax,
  show,
  smallValues,
  subterms,
  translate,
  unknownsIn,
  type Wrap,
} from "../../laws/kit/internal.ts";
import { termsGiven } from "../reader/given.ts";
import type { Task } from "./task.ts";

export function warningAboutValues(task: Task): string | undefined {
  const [first] = [...oddConstants(task), ...oddResults(task), ...oddVariables(task)];
  return (
    first &&
    `${first}. So a pass is a proof only if your laws about that type, and any arithmetic, hold of this value too`
  );
}

const AS_INTEGER = "which the marker takes for an integer";

/** How to tell the values of the types that JavaScript has too. */
const TESTS = new Map<unknown, (value: unknown) => boolean>([
  ["number", Number.isInteger],
  ["list", Array.isArray],
  ["truth value", (value) => typeof value === "boolean"],
]);

/** Those whose type was inferred from their uses, and is not that of their values. */
const oddVariables = (task: Task): readonly string[] =>
  unknownsIn(termsGiven(task))
    .filter(isVariable)
    .flatMap(({ name, domain }) => {
      const type = resolved(task.theory.checker.typeOfDomain(domain)).name;
      const odd = smallValues(domain).filter((value) => TESTS.get(type)?.(value) === false);
      const kind = type === "number" ? AS_INTEGER : `which the marker takes for a ${type}`;
      return odd.map((value) => `${name} can be ${show(value)}, ${kind}`);
    });

/** Those that stand where a number does. */
function oddConstants(task: Task): readonly string[] {
  function isNumber(term: Syntax): boolean {
    const constant = translate(term);
    const types = constant.kind === "constant" ? task.theory.checker.signaturesOf(constant) : [];
    return types.some((type) => resolved(type).name === "number");
  }
  return termsGiven(task)
    .flatMap(subterms)
    .flatMap((term) =>
      term.kind === "constant" && isNumber(term) && !Number.isInteger(term.value)
        ? `${term.name} is ${show(term.value)}, ${AS_INTEGER}`
        : [],
    );
}

/** What the functions give when the clauses and laws are run on a few small inputs. */
function oddResults({ clauses, laws }: Task): readonly string[] {
  const found: string[] = [];
  const watched: Wrap =
    (name, run) =>
    (...args) => {
      const result = run(...args);
      if (typeof result === "number" && !Number.isInteger(result))
        found.push(`${name} can give ${result}, ${AS_INTEGER}`);
      return result;
    };
  for (const check of [...clauses.flatMap(({ checks }) => checks), ...laws.flatMap(citableIn)])
    for (const input of smallValues(check.domain)) check.test(input, undefined, watched);
  return found;
}
