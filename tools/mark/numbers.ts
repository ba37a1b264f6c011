/** The checker takes every number for an integer. It runs no code, so this tests that, to warn the teacher. */

import {
  citableIn,
  resolved,
  type Syntax,
  show,
  smallValues,
  subterms,
  translate,
  type Wrap,
} from "../../laws/kit/internal.ts";
import { termsGiven } from "../reader/given.ts";
import type { Task } from "./task.ts";

export function warningAboutNumbers(task: Task): string | undefined {
  const [first] = [...oddConstants(task), ...oddResults(task)];
  return (
    first &&
    `${first}, but the marker takes every number for an integer. So a pass is a proof only if your laws about integers, and any arithmetic, hold of that value too`
  );
}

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
        ? `${term.name} is ${show(term.value)}`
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
        found.push(`${name} can give ${result}`);
      return result;
    };
  for (const check of [...clauses.flatMap(({ checks }) => checks), ...laws.flatMap(citableIn)])
    for (const input of smallValues(check.domain)) check.test(input, undefined, watched);
  return found;
}
