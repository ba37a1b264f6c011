/** Finds what a hint means by an equation, such as `{ since map g . map h = map (g . h) }`. */

import { arithmetic, assumption, hypothesis, not, thisCase } from "../../laws/kit/index.ts";
import {
  ANY,
  applied,
  areEqualByArithmetic,
  arityOf,
  conjuncts,
  EQUALS,
  type Equality,
  instanceIn,
  isExpression,
  isTruth,
  isUnknown,
  literal,
  type Syntax,
  sameTerm,
  spineOf,
  variableOver,
} from "../../laws/kit/internal.ts";
import type { Citable } from "./citables.ts";
import type { Context } from "./context.ts";
import { Cursor } from "./cursor.ts";
import type { Scope } from "./scope.ts";
import { TRUE } from "./statements.ts";
import { readReadings } from "./terms.ts";
import { type Token, tokensOf } from "./tokens.ts";

/** What has this equation, or a more general one. The equation may be turned round, and have variables of its own. */
export function citableByEquation(tokens: readonly Token[], context: Context): Citable | undefined {
  const { citables, goal, scope } = context;
  const whose = (cited: object): Citable | undefined =>
    citables.find((each) => each.cited === cited);
  const here = readingsOf(tokens, scope);
  const general = readingsOf(tokens, withOwnVariables(tokens, scope));
  const readings = [...here, ...general].flatMap((each) => [each, unfolded(each, citables)]);
  const isAmong = (
    equations: readonly Equality[] = [],
    some: readonly Equality[] = readings,
  ): boolean => equations.some((equation) => some.some((read) => isInstance(read, equation)));

  const facts = goal.facts.map((fact) => applied(EQUALS, fact));
  const premises = goal.instance.premise ? conjuncts(goal.instance.premise) : [];
  if (here.some((read) => facts.some((fact) => says(read, fact)))) return whose(thisCase);
  if (here.some((read) => premises.some((premise) => says(read, premise))))
    return whose(assumption);
  // The clause `lbp = …` must not be found just because `lbp` has been unfolded by it.
  const found =
    citables.find(({ equations }) => isAmong(equations, [...here, ...general])) ??
    citables.find(({ equations }) => isAmong(equations));
  if (found) return found;
  if (goal.induction && isAmong([goal.whole], here)) return whose(hypothesis);
  return readings.some(isArithmetic) ? whose(arithmetic) : undefined;
}

const PROPERTIES = [
  [/^assoc/, (f: string) => `(a ${f} b) ${f} c = a ${f} (b ${f} c)`],
  [/^comm/, (f: string) => `a ${f} b = b ${f} a`],
] as const;

/** "associativity of ++" and "max is commutative" stand for their equations. `f` is the function, if one is named. */
export function citableByProperty(
  word: string,
  f: string | undefined,
  context: Context,
): Citable | undefined {
  const { operators, words } = context.scope.lexicon;
  const [, equationFor] = PROPERTIES.find(([start]) => start.test(word)) ?? [];
  const found = (f ? [f] : operators).flatMap((name) => {
    const text = equationFor?.(words.includes(name) ? `\`${name}\`` : name) ?? "";
    return citableByEquation(tokensOf(text, words).slice(0, -1), context) ?? [];
  });
  // With no function named, it must be plain which law is meant.
  const laws = [...new Set(found.filter(({ cited }) => cited !== arithmetic))];
  return laws.length > 1 ? undefined : (laws[0] ?? found[0]);
}

export const isProperty = (word: string): boolean =>
  /^(assoc|associativ(e|ity)|comm|commutativ(e|ity))$/.test(word);

/** Each way to read the tokens as `left = right`, or as a truth value. */
function readingsOf(tokens: readonly Token[], scope: Scope): readonly Equality[] {
  const cursor = new Cursor([...tokens, { kind: "end", text: "", offset: 0, gap: "empty line" }]);
  const manner = { isSide: true, wraps: true };
  const sides = cursor.attempt(() => {
    const lefts = readReadings(cursor, scope, manner);
    const rights = cursor.takes("=") ? readReadings(cursor, scope, manner) : [TRUE];
    return lefts.flatMap((left) => rights.map((right) => ({ left, right })));
  });
  const isWhole = cursor.peek().kind === "end";
  return (isWhole && sides?.filter(({ left, right }) => arityOf(left) === arityOf(right))) || [];
}

/** In a hint, a variable's name or a short new one stands for any value, or for any function. */
function withOwnVariables(tokens: readonly Token[], scope: Scope): Scope {
  const isVariableName = ({ kind, text }: Token): boolean =>
    kind === "name" &&
    scope.meanings(text).every(isUnknown) &&
    (scope.meanings(text).length > 0 || /^\p{Ll}s{0,2}[\d']*$/u.test(text));
  const meaningsOf = (name: string): readonly Syntax[] => [
    variableOver(ANY, name),
    ...(name.endsWith("s") ? [] : [1, 2]).map(
      (arity): Syntax => ({ kind: "any function", name, arity, example: () => undefined }),
    ),
  ];
  const names = tokens.filter(isVariableName).map(({ text }) => text);
  return scope.defining(new Map(names.map((name) => [name, meaningsOf(name)])));
}

/** A side that is only a name, such as `lbp`, may stand for what that abbreviates. */
function unfolded({ left, right }: Equality, citables: readonly Citable[]): Equality {
  const clauses = citables.flatMap(({ functions, equations = [] }) => (functions ? equations : []));
  const inFull = (side: Syntax): Syntax =>
    clauses.find((clause) => !isExpression(side) && sameTerm(clause.left, side))?.right ?? side;
  return { left: inFull(left), right: inFull(right) };
}

const isInstance = ({ left, right }: Equality, general: Equality): boolean =>
  Boolean(
    instanceIn(general, { left, right }) ?? instanceIn(general, { left: right, right: left }),
  );

/** `p`, `p = True` and `not p` may each state a case or a premise. */
function says({ left, right }: Equality, truth: Syntax): boolean {
  const [head, denied] = spineOf(left);
  const isPlain = isTruth(right, true);
  return [
    applied(EQUALS, [left, right]),
    ...(isPlain ? [left] : []),
    ...(isPlain && head === not.syntax && denied
      ? [applied(EQUALS, [denied, literal(false)])]
      : []),
  ].some((claim) => sameTerm(claim, truth));
}

const isArithmetic = ({ left, right }: Equality): boolean =>
  !sameTerm(left, right) && areEqualByArithmetic(left, right);
