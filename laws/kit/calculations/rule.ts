/** What a step may cite, and the rewrites that each allows. */

import { isTerm } from "../builders/term.ts";
import { variablesOf } from "../checks/check.ts";
import {
  atArgument,
  type Equality,
  equalityOf,
  instanceOf,
  isStatement,
  termsOf,
} from "../checks/equation.ts";
import { citedAs, hintName } from "../checks/law.ts";
import type { Clauses, Hint, Law, Move } from "../checks/types.ts";
import { abstracted, plain } from "../terms/point-free.ts";
import { print } from "../terms/print.ts";
import { type Bindings, binding } from "../terms/substitute.ts";
import {
  isExpression,
  isVariable,
  type Syntax,
  type Unknown,
  unknownsIn,
} from "../terms/syntax.ts";
import { choice } from "../values/domain.ts";
import { isClauses } from "./clauses.ts";

/** A hint for a case of an induction: the statement itself, for a part of that case's pattern. */
export const hypothesis = { kind: "hypothesis" } as const;

/** A hint for a case of an expression: that the expression equals the pattern. */
export const thisCase = { kind: "this case" } as const;

export type Cited = Hint | Law | Clauses | typeof hypothesis | typeof thisCase;

/** One equation that a hint may rewrite by. */
export interface Rule extends About {
  readonly hint: Hint;
  /** The hint with holes for its variables, perhaps in the other style. */
  readonly pattern: Equality;
  /** The variable that each hole stands for. */
  readonly holes: ReadonlyMap<Unknown, Unknown>;
}

interface About extends Pick<Move["rule"], "warrant"> {
  /** Of the hypothesis: what is wrong with an instance of its variables, if anything. */
  readonly objection?: ((instance: Bindings) => string | undefined) | undefined;
}

export interface Citation {
  readonly name: string;
  readonly rules: readonly Rule[];
  readonly clauses?: Clauses;
}

/** Where a step stands. */
export interface Place {
  /** "step 2 of append-nil, xs = x : xs" */
  readonly name: string;
  /** The unknowns that its lines may mention. */
  readonly scope: readonly Unknown[];
  /** What `hypothesis` and `thisCase` mean there. */
  readonly local: Partial<Record<(typeof hypothesis | typeof thisCase)["kind"], Citation>>;
}

export function citationOf(cited: Cited, { name, scope, local }: Place): Citation {
  if (cited instanceof Object && "checks" in cited) return citing(cited);
  if (cited instanceof Object && "left" in cited && isTerm(cited.left)) {
    // An instance such as `law.at({ xs: nil })` still holds for every value of the law's other variables.
    const own = variablesOf(cited.law?.asserts ?? {});
    const open = unknownsIn(termsOf(cited))
      .filter(isVariable)
      .filter((x) => own.includes(x) || !scope.includes(x));
    return { name: hintName(cited), rules: rulesOf(cited, open) };
  }
  const citation = cited instanceof Object && "kind" in cited && local[cited.kind];
  if (citation) return citation;
  if (cited === hypothesis)
    throw new Error(`${name} cites the hypothesis, but there is no induction`);
  if (cited === thisCase)
    throw new Error(`${name} cites thisCase, which only a case of an expression can`);
  const advice = isTerm(cited)
    ? `: cite the clauses of ${print(cited.syntax)}, not the function`
    : "";
  throw new Error(
    `${name} cites something that is neither a law nor a function's clauses${advice}`,
  );
}

/** A whole law, or all the clauses of a function. */
export function citing(cited: Law | Clauses): Citation {
  if (!isClauses(cited))
    return { name: cited.id, rules: rulesOf({ ...citedAs(cited), law: cited }) };
  const name = `definition of ${cited.name}`;
  const rules = cited.checks.flatMap((warrant) =>
    isStatement(warrant.sides) ? rulesOf({ ...warrant.sides, name }, undefined, { warrant }) : [],
  );
  return { name, rules, clauses: cited };
}

/** The rule as it is written, and in the other style. Matching finds terms for the `open` unknowns. */
export function rulesOf(
  hint: Hint,
  open: readonly Unknown[] = unknownsIn(termsOf(hint)),
  about: About = {},
): readonly Rule[] {
  const holes = new Map(open.map((x) => [{ ...x }, x]));
  const { left, right, premise } = instanceOf(equalityOf(hint), binding(open, [...holes.keys()]));
  const rule = {
    ...about,
    hint,
    holes,
    pattern: { left: plain(left), right: plain(right), premise },
  };
  return [rule, ...(isExpression(left) ? withoutArgument(rule) : withArgument(rule))];
}

/** From f = g to f x = g x. */
function withArgument(rule: Rule): readonly Rule[] {
  const x: Syntax = { kind: "variable", name: "x", domain: choice([]) };
  return [{ ...rule, pattern: atArgument(rule.pattern, x), holes: new Map(rule.holes).set(x, x) }];
}

/** From f x = g x to f = g. */
function withoutArgument(rule: Rule): readonly Rule[] {
  if (rule.pattern.premise || rule.objection) return [];
  return [...rule.holes.keys()].filter(isVariable).flatMap((x) => {
    const [left, right] = [abstracted(x, rule.pattern.left), abstracted(x, rule.pattern.right)];
    const holes = new Map([...rule.holes].filter(([hole]) => hole !== x));
    return left && right ? [{ ...rule, holes, pattern: { left, right } }] : [];
  });
}
