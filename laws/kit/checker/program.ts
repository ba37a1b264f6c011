/**
 * A derivation has no right side to reach. Each of its chains starts from a call, such as
 * `revcat (x : xs) ys`, and may end anywhere. Its first and last lines are a program if no last line has a
 * forbidden function or a new variable, and if the recursion ends.
 */

import {
  type AnyFunction,
  nameOf,
  originOf,
  type Syntax,
  subterms,
  type Unknown,
} from "../terms/syntax.ts";
import { type Domain, naturals } from "../values/domain.ts";
import { includes, isWhole } from "./domains.ts";
import { type Goal, goalOf, lineOf, membershipIn, missingFrom } from "./goal.ts";
import { normalForm } from "./normal-form.ts";
import { madeBy } from "./patterns.ts";
import { type Argument, type Cases, casesOf, checkChain } from "./proof.ts";
import { liesIn } from "./rewrite.ts";
import {
  type Constant,
  fresh,
  identityOfTerm,
  is,
  isUnknown,
  literalIn,
  PLUS,
  Refusal,
  same,
  spineOf,
  type Term,
  translate,
  unknownsIn,
} from "./terms.ts";
import type { Theory } from "./theory.ts";
import { typeVariable, unify } from "./types.ts";

/** A function, bare or applied to variables. If it still takes an argument, `inputs` has the values of that. */
export interface Call {
  readonly term: Syntax;
  readonly inputs: Domain<unknown>;
}

export interface Specification {
  /** The function, applied to a variable for each of its arguments. */
  readonly call: Syntax;
  /** The origins of the functions that the result may not use. */
  readonly without: readonly object[];
}

/** What stands for a term in `without`. The origin of `map f` is `map`, whatever f is. */
export const listedAs = (term: Syntax): object => originOf(term) ?? term;

/** One equation of a program: the cases that lead to it, and its right side. */
export interface Clause {
  readonly cases: readonly (readonly [subject: Syntax, pattern: Syntax])[];
  readonly result: Syntax;
}

/** Throws a Refusal unless the argument starts from the call, and derives a program for the specification. */
export function checkProgram(
  theory: Theory,
  { call, without }: Specification,
  { term, inputs }: Call,
  argument: Argument,
): readonly Clause[] {
  const whole = goalOf(theory, { left: term, right: term, inputs });
  if (!isAsGeneral(whole.left, translate(call)))
    throw new Refusal("it does not start from the function that is to be derived");
  const shrinking: (readonly number[])[] = [];

  function clausesOf(goal: Goal, part: Argument, cases: Clause["cases"]): readonly Clause[] {
    if (part.kind === "cases") {
      shrinking.push(...checkResult(goal, without, part.subject));
      checkPatterns(goal, part);
      return casesOf(goal, part).flatMap((each) =>
        clausesOf(each.goal, each.argument, [...cases, [part.subject, each.pattern]]),
      );
    }
    const result = part.steps.at(-1)?.to;
    if (!result || part.refutes) throw new Refusal("a case has no steps");
    checkChain({ ...goal, right: lineOf(goal, result) }, part);
    shrinking.push(...checkResult(goal, without, result));
    return [{ cases, result }];
  }

  const program = clausesOf(whole, argument, []);
  const [first] = shrinking;
  if (first && !first.some((place) => shrinking.every((places) => places.includes(place))))
    throw new Refusal("the recursion may not end: no one argument gets smaller in every call");
  return program;
}

/**
 * A program takes the first pattern that fits, and knows nothing of domains. So `f n = n`, which was shown
 * only for a natural n, may not stand above a clause that is meant for the other integers.
 */
function checkPatterns(goal: Goal, { subject, cases }: Cases): void {
  const patterns = cases.map(({ pattern }) => pattern);
  for (const [i, written] of patterns.entries()) {
    const pattern = normalForm(translate(written));
    const narrow = unknownsIn(pattern).find((x) => x.kind === "variable" && !isWhole(x.domain));
    const leftOver = missingFrom(goal, subject, patterns.slice(0, i + 1));
    if (narrow && leftOver.some((values) => mayOverlap(pattern, values)))
      throw new Refusal(
        `two cases overlap, and a program cannot tell them apart by the domain of ${narrow.name}`,
      );
  }
}

/** Could one value fit both patterns? */
function mayOverlap(a: Term, b: Term): boolean {
  const [ours, theirs] = [madeBy(a, madeBy(b)?.head), madeBy(b, madeBy(a)?.head)];
  if (!ours || !theirs) return true;
  if (same(ours.head, theirs.head))
    return ours.fields.every((field, i) => mayOverlap(field, theirs.fields[i] ?? field));
  // `madeBy` does not take a large number apart, but `n + 1` fits it all the same.
  const isPositive = (term: Term): boolean => Number(literalIn(term)) > 0;
  return [ours, theirs].some(({ head }) => is(head, PLUS)) && [a, b].some(isPositive);
}

/** Is it the same function, on different variables that have all the values of the specification's? */
function isAsGeneral(ours: Term, specified: Term): boolean {
  const [[f, ...xs], [g, ...ys]] = [spineOf(ours), spineOf(specified)];
  const covers = (x: Term, y: Term | undefined): boolean =>
    x === y || (x.kind === "variable" && y?.kind === "variable" && includes(x.domain, y.domain));
  return same(f, g) && xs.every((x, i) => isUnknown(x) && xs.indexOf(x) === i && covers(x, ys[i]));
}

/**
 * Throws a Refusal unless the term may stand in the program, as a last line or as a test. For each
 * recursive call in it, this gives the places of the arguments that are smaller than in the first line.
 */
export function checkResult(
  goal: Goal,
  without: readonly object[],
  written: Syntax,
): readonly (readonly number[])[] {
  const [f, ...patterns] = spineOf(normalForm(goal.left));
  const [, ...parameters] = spineOf(goal.whole.left);
  const term = lineOf(goal, written);

  const forbidden = subterms(written).find((part) => without.includes(listedAs(part)));
  if (forbidden) throw new Refusal(`it has ${nameOf(forbidden)}, which the result may not use`);
  const stray = unknownsIn(term).find(
    (x) => !unknownsIn(goal.left).includes(x) && !goal.theory.scope.has(x),
  );
  if (stray) throw new Refusal(`it has the variable ${stray.name}, which the first line lacks`);
  const circular = namesIn(term).find((g) => !same(g, f) && leadsTo(goal.theory, g, f));
  if (circular)
    throw new Refusal(
      `the recursion may not end: ${nameOf(circular.kind === "constant" ? circular.source : circular)} is itself defined by the function that is to be derived`,
    );

  return callsIn(term, f, []).map(({ args, bound }) => {
    const values = parameters.map((_, i) => normalForm(args[i] ?? fresh()));
    const isSmaller = (value: Term, i: number): boolean =>
      !unknownsIn(value).some((x) => bound.includes(x)) &&
      smallerThan(goal, patterns[i] ?? f).some((part) => same(part, value));
    const places = values.flatMap((value, i) => (isSmaller(value, i) ? i : []));
    if (places.length === 0)
      throw new Refusal(
        "the recursion may not end: each recursive call must be on a part of the first line's pattern",
      );
    // The derivation may have used what is known of each parameter, so that must be so of its new value.
    const isSpecified = (x: Term, i: number): boolean => {
      const value = values[i] ?? x;
      if (!isUnknown(x)) return false;
      return goal.theory.scope.has(x) ? value === x : liesIn(goal, goal.whole, x, value, bound);
    };
    if (!isAtOneType(goal, f, term) || !parameters.every(isSpecified))
      throw new Refusal("a recursive call may be on values that the specification is not about");
    return places;
  });
}

/** A JavaScript function may be used at several types, but its program is derived for that of the first line. */
function isAtOneType({ theory, left, scope }: Goal, f: Term, term: Term): boolean {
  const inference = theory.inference();
  for (const each of [left, term]) inference.typeOf(each, scope);
  const uses = inference.takeUses(f);
  const derived = typeVariable();
  if (!uses.every(({ type }) => unify(type, derived))) return false;
  inference.finish();
  return true;
}

/** The proper parts of a pattern. n counts as a part of `n + 1` only if it is natural, as the integers have no least one. */
function smallerThan(goal: Goal, pattern: Term): readonly Term[] {
  const { head, fields = [] } = madeBy(pattern) ?? {};
  return fields
    .filter((field) => !is(head, PLUS) || membershipIn(goal).liesIn(field, naturals))
    .flatMap((field) => [field, ...smallerThan(goal, field)]);
}

/** Each use of f, with its arguments and the parameters of the λs around it. */
function callsIn(
  term: Term,
  f: Term,
  bound: readonly Unknown[],
): readonly { args: readonly Term[]; bound: readonly Unknown[] }[] {
  const [head, ...args] = spineOf(term);
  return [
    ...(same(head, f) ? [{ args, bound }] : []),
    ...(head.kind === "lambda" ? callsIn(head.body, f, [...bound, head.parameter]) : []),
    ...args.flatMap((arg) => callsIn(arg, f, bound)),
  ];
}

/** Its constants and its `anyFunction`s. A task may give clauses for either. */
function namesIn(term: Term): readonly Name[] {
  if (term.kind === "application") return [term.f, term.argument].flatMap(namesIn);
  if (term.kind === "lambda") return namesIn(term.body);
  return term.kind === "variable" ? [] : [term];
}

type Name = Constant | AnyFunction;

/** Do the clauses of g call f, in a result or in a guard, and directly or through other functions? */
function leadsTo({ allClauses }: Theory, g: Name, f: Term): boolean {
  const reached = new Map([[identityOfTerm(g), g]]);
  for (const [, caller] of reached)
    for (const { left, right, premise } of allClauses)
      if (same(spineOf(left)[0], caller))
        for (const called of [right, premise].flatMap(namesIn))
          reached.set(identityOfTerm(called), called);
  return reached.has(identityOfTerm(f));
}
