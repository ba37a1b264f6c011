/** What a step may cite, and the rewrites that each allows. */

import type { Check } from "./check.ts";
import { type Clauses, isClauses } from "./clauses.ts";
import { choice } from "./domain.ts";
import {
  atArgument,
  instanceOf,
  isStatement,
  type Statement,
  stating,
  termsOf,
} from "./equation.ts";
import { type Hint, hintName, type Law, statementOf } from "./law.ts";
import { abstracted, plain } from "./point-free.ts";
import type { Bindings } from "./substitute.ts";
import { isExpression, isTerm, stagesOf, type Term } from "./term.ts";
import { copyOf, isVariable, unknownsIn, variable } from "./variable.ts";

/** In a case of an induction: the statement itself, for a part of that case's pattern. */
export const hypothesis = { kind: "hypothesis" } as const;

/** In a case of an expression: that the expression equals the pattern. */
export const thisCase = { kind: "this case" } as const;

export type Cited = Hint | Law | Clauses | typeof hypothesis | typeof thisCase;

/** One equation that a hint may rewrite by. */
export interface Rule {
  /** As it was cited. */
  readonly hint: Hint;
  /** What vouches for it, if no law does: a clause, the induction or the case. */
  readonly warrant?: Check | "hypothesis" | "case" | undefined;
  /** The hint with holes for its variables, perhaps in the other style. */
  readonly pattern: Statement;
  /** The variable that each hole stands for. */
  readonly holes: ReadonlyMap<Term, Term>;
  /** Of the hypothesis: what is wrong with an instance of its variables, if anything. */
  readonly objection?: ((instance: Bindings) => string | undefined) | undefined;
}

export interface Citation {
  readonly name: string;
  readonly rules: readonly Rule[];
  readonly clauses?: Clauses;
}

/** The two that only a calculation by cases can supply. */
export type Local = Partial<Record<(typeof hypothesis | typeof thisCase)["kind"], Citation>>;

export function citationOf(cited: Cited, local: Local, place: string): Citation {
  if (isClauses(cited)) {
    const name = `definition of ${cited.name}`;
    const rules = cited.checks.flatMap((clause) =>
      isStatement(clause.sides)
        ? rulesOf({ ...clause.sides, name }, "any", { warrant: clause })
        : [],
    );
    return { name, rules, clauses: cited };
  }
  if (cited instanceof Object && "checks" in cited)
    return { name: cited.id, rules: rulesOf({ ...statementOf(cited), law: cited }, "any") };
  if (cited instanceof Object && "left" in cited && isTerm(cited.left))
    return { name: hintName(cited), rules: rulesOf(cited, ownVariables(cited)) };
  const citation = cited instanceof Object && "kind" in cited && local[cited.kind];
  if (citation) return citation;
  if (cited === hypothesis)
    throw new Error(`${place} cites the hypothesis, but there is no induction`);
  if (cited === thisCase)
    throw new Error(`${place} cites thisCase, which only a case of an expression can`);
  throw new Error(`${place} cites something that is neither a law nor a function's clauses`);
}

/** Of an instance of a law: those of the law's variables that are still in it. */
function ownVariables(hint: Hint): readonly Term[] {
  const own = hint.law?.asserts?.variables ?? [];
  return unknownsIn(termsOf(hint)).filter((x) => own.some((y) => x === y));
}

/** The rule as it is written, and in the other style. Matching finds terms for the `open` variables. */
export function rulesOf(
  hint: Hint,
  open: readonly Term[] | "any",
  about: Pick<Rule, "warrant" | "objection"> = {},
): readonly Rule[] {
  const variables = open === "any" ? unknownsIn(termsOf(hint)) : open;
  const copies = new Map(variables.map((x) => [x, copyOf(x)]));
  const holes = new Map([...copies].map(([x, hole]) => [hole, x]));
  const general = instanceOf(hint, copies);
  const [left, right] = [plain(general.left), plain(general.right)];
  const rule = { ...about, hint, holes, pattern: { ...general, left, right } };
  return [rule, ...(isExpression(left) ? withoutArgument(rule) : withArgument(rule))];
}

/** From f = g to f x = g x. */
function withArgument(rule: Rule): readonly Rule[] {
  const x = variable("x", choice([]));
  const pattern = atArgument(rule.pattern, x);
  return [{ ...rule, pattern, holes: new Map(rule.holes).set(x, x) }];
}

/** From f x = g x to f = g. */
function withoutArgument(rule: Rule): readonly Rule[] {
  if (rule.pattern.given || rule.objection) return [];
  return [...rule.holes.keys()].filter(isVariable).flatMap((x) => {
    const [left, right] = [abstracted(x, rule.pattern.left), abstracted(x, rule.pattern.right)];
    if (!left || !right || [left, right].some((side) => stagesOf(side).length === 0)) return [];
    const holes = new Map([...rule.holes].filter(([hole]) => hole !== x));
    return [{ ...rule, holes, pattern: stating(left, right) }];
  });
}
