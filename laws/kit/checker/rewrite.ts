/**
 * Replays one rewrite. Suppose that `length ([] ++ ys)` becomes `length ys`, by the rule `[] ++ xs = xs`.
 * The search writes that as `length (□ ys)`: the line, with a hole in the place of the redex, applied to a
 * term for each of the rule's parameters. To fill the hole with the rule's left side gives the line
 * before, and to fill it with the right side gives the line after.
 */

import { named, type Syntax, type Unknown } from "../terms/syntax.ts";
import { isOfAnyType } from "./domains.ts";
import type { Rule } from "./given.ts";
import { asCondition, type Goal, lineOf, membershipIn } from "./goal.ts";
import type { Inference, Scope } from "./inference.ts";
import { conjuncts, normalForm } from "./normal-form.ts";
import { partsOf } from "./patterns.ts";
import {
  apply,
  EQUALS,
  FALSE,
  fresh,
  hasFraction,
  is,
  lambda,
  NOT,
  Refusal,
  same,
  spineOf,
  substitute,
  type Term,
  TRUE,
  translate,
} from "./terms.ts";
import { fn, freeze, instanceOf, type Type, typeVariable, unify } from "./types.ts";

const hole = (): void => {};

/** The □ above, for a rule that has so many parameters. */
export const holeTaking = (arity: number): Syntax => named("□", hole, { arity });

const HOLE = translate(holeTaking(0));

/** What vouches for a rewrite: something given or proved, the hypothesis, or an equation that is in force. */
export type Warrant =
  | { readonly kind: "rule"; readonly source: object }
  | { readonly kind: "hypothesis" }
  | { readonly kind: "in force"; readonly left: Syntax; readonly right: Syntax };

/** Something that has to be so of the term for one of a rule's parameters. */
export interface Obligation {
  readonly parameter: Unknown;
  readonly isMet: boolean;
}

export interface Replayed {
  /** The line with the rule's left side, and with its right side, in normal form. */
  readonly withLeft: Term;
  readonly withRight: Term;
  readonly obligations: readonly Obligation[];
  /** The parts of the rule's side condition. Each is a goal of its own, to rewrite its left side to True. */
  readonly conditions: readonly Goal[];
  readonly rule: Rule;
}

/** The rule that a warrant vouches for. */
export function ruleBehind(goal: Goal, warrant: Warrant): Rule {
  if (warrant.kind === "hypothesis") {
    if (goal.induction) return goal.whole;
    throw new Refusal("there is no induction");
  }
  if (warrant.kind === "rule") {
    const rule = goal.theory.ruleFrom(warrant.source);
    if (rule) return rule;
    throw new Refusal("a hint is neither given nor proved");
  }
  const [left, right] = [translate(warrant.left), translate(warrant.right)];
  if (isInForce(goal, left, right))
    return { left, right, premise: TRUE, parameters: [], particular: [] };
  throw new Refusal("an equation is neither a premise nor a case that is in force");
}

/** `a = b` is an equation itself, a truth p says that `p = True`, and `not p` that `p = False`. */
function isInForce({ truths }: Goal, left: Term, right: Term): boolean {
  const claims = [
    apply(EQUALS, left, right),
    ...(is(right, TRUE) ? [left] : []),
    ...(is(right, FALSE) ? [apply(NOT, left)] : []),
  ];
  const isTrue = (part: Term): boolean =>
    truths.some((truth) => is(truth, FALSE) || same(truth, part));
  return claims.some((claim) => conjuncts(normalForm(claim)).every(isTrue));
}

export function replay(goal: Goal, warrant: Warrant, withHole: Syntax): Replayed {
  const rule = ruleBehind(goal, warrant);
  const { parameters, quantified = [] } = rule;
  const context = normalForm(lineOf(goal, withHole));
  const places = placesIn(context, [], goal).map(({ args, bound }) => {
    // A hole that is passed as a function, as in `map (□ a) xs`, is applied to values that nothing is known of.
    const unseen = parameters.slice(args.length).map(() => fresh());
    const terms = [...args, ...unseen];
    return {
      instance: new Map(parameters.map((x, i) => [x, terms[i] ?? x])),
      bound: [...bound, ...unseen],
    };
  });
  const inUse = [...goal.scope.keys(), ...places.flatMap(({ bound }) => bound)];
  if (quantified.some((x) => inUse.includes(x)))
    throw new Refusal("a condition is about all values of a variable that is already in use");
  const { illTyped, scope } = typed(goal, rule, context);

  const isSmaller = (term: Term): boolean =>
    partsOf(goal.induction?.pattern ?? TRUE).some((part) => same(part, term));
  const obligations = places.flatMap(({ instance, bound }) =>
    [...instance].map(([parameter, term]) => {
      const mustShrink = warrant.kind === "hypothesis" && parameter === goal.induction?.variable;
      const isMet =
        !illTyped.includes(parameter) &&
        liesIn(goal, rule, parameter, term, bound) &&
        (!mustShrink || isSmaller(term));
      return { parameter, isMet };
    }),
  );
  const conditions = places.flatMap(({ instance, bound }) =>
    conjuncts(normalForm(substitute(rule.premise, instance))).map((left) => ({
      ...asCondition(goal),
      left,
      right: TRUE,
      scope,
      bound: [...goal.bound, ...bound, ...quantified],
    })),
  );
  const filled = (side: Term): Term => normalForm(fill(context, lambda(parameters, side)));
  return {
    withLeft: filled(rule.left),
    withRight: filled(rule.right),
    obligations,
    conditions,
    rule,
  };
}

/** Each place of the hole, with its arguments and the parameters of the λs around it, from left to right. */
function placesIn(
  term: Term,
  bound: readonly Unknown[],
  goal: Goal,
): readonly { args: readonly Term[]; bound: readonly Unknown[] }[] {
  if (term.kind === "lambda") return placesIn(term.body, [...bound, term.parameter], goal);
  const [head, ...args] = spineOf(term);
  const inner = args.flatMap((arg) => placesIn(arg, bound, goal));
  if (!same(head, HOLE)) return inner;
  if (inner.length > 0) throw new Refusal("a rewrite lies within itself");
  // A premise about the goal's own x must not be taken for one about a parameter.
  if (bound.some((x) => goal.scope.has(x)))
    throw new Refusal("a λ has a parameter that is already in use");
  return [{ args, bound }];
}

function fill(term: Term, filling: Term): Term {
  if (term.kind === "application")
    return apply(fill(term.f, filling), fill(term.argument, filling));
  if (term.kind === "lambda") return lambda([term.parameter], fill(term.body, filling));
  return same(term, HOLE) ? filling : term;
}

/**
 * Types the line and the rule together, so that each place of the hole is an instance of the rule's scheme.
 * It gives the parameters whose terms have another type, and the scope of the side conditions.
 */
function typed(
  goal: Goal,
  rule: Rule,
  context: Term,
): { illTyped: readonly Unknown[]; scope: Scope } {
  const inference = goal.theory.inference();
  inference.demand(context, goal.type, goal.scope);
  const holes = inference.takeUses(HOLE);
  const quantified = new Map<Unknown, Type>();
  const illTyped = holes.flatMap(({ type }) => {
    const given = [...rule.parameters.map(typeVariable), typeVariable()];
    unify(type, fn(...given));
    const wanted = instanceOfRule(goal, rule, inference, quantified);
    const clashing = rule.parameters.filter((_, i) => !unify(given[i] ?? type, wanted[i] ?? type));
    if (clashing.length === 0 && !unify(type, fn(...wanted)))
      throw new Refusal("a hint is about another type than the line has there");
    return clashing;
  });
  if (illTyped.length === 0) inference.finish();
  // With several places, a parameter of a λ might have several types. Then no condition may mention one.
  const [only, other] = holes;
  const scope = only && !other ? new Map([...only.scope, ...quantified]) : goal.scope;
  for (const each of scope.values()) freeze(each, "any");
  return { illTyped, scope };
}

/** The types of the rule's parameters, and then that of its sides. Those of its other variables go into `quantified`. */
function instanceOfRule(
  { theory, scope: outer }: Goal,
  rule: Rule,
  inference: Inference,
  quantified: Map<Unknown, Type>,
): readonly Type[] {
  for (const x of rule.quantified ?? []) quantified.set(x, typeVariable());
  const scope = new Map([...theory.scopeWith(rule.parameters, outer), ...quantified]);
  const types = rule.parameters.flatMap((x) => scope.get(x) ?? []);
  const sides = typeVariable();
  const isProved = !rule.scheme || unify(instanceOf(rule.scheme), fn(...types, sides));
  if (!isProved || !unify(sides, theory.typeOfEquation(rule, inference, scope)))
    throw new Refusal("a hint is ill typed");
  return [...types, sides];
}

/** The term for a variable must lie in its domain, and that for a function must give what the function does. */
export function liesIn(
  goal: Goal,
  rule: Rule,
  parameter: Unknown,
  term: Term,
  bound: readonly Unknown[],
): boolean {
  const domain = parameter.kind === "variable" ? parameter.domain : parameter.gives;
  const inputs = Array.from({ length: parameter.kind === "variable" ? 0 : parameter.arity }, () =>
    fresh(),
  );
  const isOwn = term.kind === "variable" && term.domain === domain;
  // What was proved, and a condition that is about all values, may rest on laws about integers.
  const takesAnything = !rule.scheme && !rule.quantified && (!domain || isOfAnyType(domain));
  const isInteger = isOwn || !hasFraction(term) || takesAnything;
  return (
    isInteger &&
    (!domain || membershipIn(goal, bound).liesIn(normalForm(apply(term, ...inputs)), domain))
  );
}
