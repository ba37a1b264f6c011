/** Once an induction has failed, finds the case that it failed in. This serves the message, and no verdict. */

import type { Check } from "../../laws/kit/index.ts";
import {
  atArgument,
  claimOf,
  equalityOf,
  instanceOf,
  type Syntax,
  textOf,
  variablesOf,
} from "../../laws/kit/internal.ts";
import { attempt, type Task } from "./attempt.ts";
import { constructorsOf, kindOf, type Sort, sortName } from "./logic/sorts.ts";
import { is, type LogicTerm, less, not, ZERO } from "./logic/terms.ts";
import { refusalIn } from "./refusal.ts";
import { goalOf } from "./statement.ts";

export interface OpenCase {
  /** "xs = x′ : xs′" */
  readonly heading: string;
  /** The statement in that case, and what the induction hypothesis offered for it. */
  readonly left: string;
}

interface Case {
  readonly pattern: string;
  /** The variables of the pattern of which the hypothesis holds. */
  readonly parts: readonly string[];
  fits(whole: LogicTerm): LogicTerm;
}

export async function openCase(task: Task, check: Check): Promise<OpenCase | undefined> {
  const { variables } = goalOf(task.cx, check);
  const name = task.on ?? "";
  const whole = variables.get("") ?? variables.get(name);
  if (!name || !whole) return undefined;
  const cases = casesOf(whole.sort, name);
  for (const { pattern, parts, fits } of cases) {
    // If all the others hold, the last case is the one, and Z3 need not fail on it again.
    const isLast = pattern === cases.at(-1)?.pattern;
    if (!isLast && (await attempt({ ...task, within: fits }, check).catch(refusalIn))) continue;
    const assumed = parts.length > 0 ? `, given the same of ${parts.join(" and ")}` : "";
    return { heading: `${name} = ${pattern}`, left: instance(check, name, pattern) + assumed };
  }
  return undefined;
}

/** The primes keep the parts apart from the statement's own variables. */
function casesOf(sort: Sort, name: string): readonly Case[] {
  const rest = `${name}′`;
  if (kindOf(sort) === "number")
    return [
      { pattern: "0", parts: [], fits: (n) => not(less(ZERO, n)) },
      { pattern: `${rest} + 1`, parts: [rest], fits: (n) => less(ZERO, n) },
    ];
  if (kindOf(sort) === "list")
    return [
      { pattern: "[]", parts: [], fits: (xs) => is(xs, "nil") },
      { pattern: `x′ : ${rest}`, parts: [rest], fits: (xs) => is(xs, "cell") },
    ];
  return constructorsOf(sort).map(({ tag, fields }) => {
    const named = [...fields].map(([field, sort]) => [`${field}′`, sortName(sort)] as const);
    return {
      pattern: [tag, ...named.map(([part]) => part)].join(" "),
      parts: named.flatMap(([part, type]) => (type === sortName(sort) ? part : [])),
      fits: (value) => is(value, tag),
    };
  });
}

/** The statement, with the pattern in the place of the variable, or as the argument of both sides. */
function instance(check: Check, name: string, pattern: string): string {
  if (!check.sides) return check.claim;
  const text = pattern.includes(" ") ? `(${pattern})` : pattern;
  const term: Syntax = { kind: "constant", name: text, value: undefined };
  const x = variablesOf(check).find((each) => each.name === name);
  const general = equalityOf(check.sides);
  const { premise, ...sides } = x
    ? instanceOf(general, new Map([[x, term]]))
    : atArgument(general, term);
  return claimOf(sides) + (premise ? `, if ${textOf(premise)}` : "");
}
