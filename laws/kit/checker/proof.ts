/**
 * Start here. This folder decides whether an answer is a proof. The search, which may be clever and may be
 * wrong, writes a proof as plain data. This checker replays it, and accepts only what it has a rule for. It
 * never searches, and it never runs a term. docs/evidence.md names the few files outside it that are trusted too.
 *
 *     terms.ts         the λ-calculus, and the translation into it
 *     normal-form.ts   the changes that need no hint          arithmetic.ts   the hint of that name
 *     types.ts         types and unification                  inference.ts    the type of a term
 *     given.ts         a task's laws and clauses as rules     theory.ts       the types of its functions
 *     domains.ts       what a domain says of its values       patterns.ts     constructors
 *     membership.ts    a term lies in a domain; some cases cover every value
 *     goal.ts          what a case has to show, and may assume
 *     rewrite.ts       one use of a rule
 *     proof.ts         steps, chains, cases and lemmas
 *     program.ts       a derivation ends in a program
 */

import type { Syntax, Unknown } from "../terms/syntax.ts";
import { multipliedOut } from "./arithmetic.ts";
import { type Generality, ruleOf, type Statement } from "./given.ts";
import {
  asCondition,
  type Goal,
  goalOf,
  inCase,
  lineOf,
  missingFrom,
  schemeOf,
  withLine,
} from "./goal.ts";
import { conjuncts, normalForm } from "./normal-form.ts";
import { replay, type Warrant } from "./rewrite.ts";
import { FALSE, hasFraction, identityOfTerm, is, Refusal, same, type Term, TRUE } from "./terms.ts";
import type { Theory } from "./theory.ts";

export interface Proof {
  readonly induction?: Syntax | undefined;
  readonly argument: Argument;
}

/** A chain leads from one side to the other. One that `refutes` its case leads from a premise to False. */
export interface Chain {
  readonly kind: "chain";
  readonly steps: readonly Step[];
  readonly refutes?: boolean;
}

export interface Cases {
  readonly kind: "cases";
  readonly subject: Syntax;
  readonly cases: readonly { readonly pattern: Syntax; readonly argument: Argument }[];
}

export type Argument = Chain | Cases;

export interface Step {
  readonly from: Syntax;
  readonly to: Syntax;
  readonly moves: readonly Move[];
  /** Rewrites of the premises, whose results may then be assumed too. */
  readonly unfoldings: readonly Rewrite[];
}

export type Move = Rewrite | { readonly kind: "arithmetic"; readonly to: Syntax };

export interface Rewrite {
  readonly kind: "rewrite";
  readonly warrant: Warrant;
  /** The line with a hole, as rewrite.ts describes. */
  readonly withHole: Syntax;
  readonly isBackwards: boolean;
  /** For each part of the side condition: that part, and the moves that take it to True. */
  readonly conditions: readonly { readonly from: Syntax; readonly moves: readonly Move[] }[];
}

/** The functions that a proof has assumed something about, by citing a law about them in particular. */
type Assumptions = Set<Unknown>;

/**
 * Throws a Refusal unless this is a proof of the statement. It gives the functions and the types for
 * which the statement was proved. A `source` can then be cited as a lemma.
 */
export function checkProof(
  theory: Theory,
  statement: Statement,
  proof: Proof,
  source?: object,
): Generality {
  const goal = goalOf(theory, statement, proof.induction);
  const assumptions: Assumptions = new Set();
  checkArgument(goal, proof.argument, assumptions);
  const rule = ruleOf(goal.whole, (f) => !assumptions.has(f));
  const generality = { particular: [...assumptions], scheme: schemeOf(rule, goal.schemes) };
  if (source) theory.addLemma(source, { ...rule, ...generality });
  return generality;
}

function checkArgument(goal: Goal, argument: Argument, assumptions: Assumptions): void {
  if (argument.kind === "chain") checkChain(goal, argument, assumptions);
  else
    for (const each of casesOf(goal, argument))
      checkArgument(each.goal, each.argument, assumptions);
}

/** The cases, each with its own goal, once it has seen that they cover every value. */
export function casesOf(
  goal: Goal,
  { subject, cases }: Cases,
): readonly { goal: Goal; pattern: Syntax; argument: Argument }[] {
  const inner = cases.map((each) => ({ ...each, goal: inCase(goal, subject, each.pattern) }));
  const patterns = cases.map(({ pattern }) => pattern);
  if (cases.length === 0 || missingFrom(goal, subject, patterns).length > 0)
    throw new Refusal("a case is missing");
  return inner;
}

export function checkChain(goal: Goal, chain: Chain, assumptions: Assumptions = new Set()): void {
  if (goal.truths.some((truth) => is(truth, FALSE))) return;
  const here = chain.refutes ? asCondition(goal) : goal;
  const typed = chain.steps
    .flatMap(({ from, to }) => [from, to])
    .reduce((known, line) => withLine(known, line), here);
  const links = chain.steps.map((step) => checkStep(typed, step, assumptions));
  const isShown = chain.refutes
    ? links.flat().some((line) => isTrue(goal, line) && joins(links, line, FALSE))
    : joins(links, normalForm(goal.left), normalForm(goal.right));
  if (!isShown) throw new Refusal("the chain does not join the two sides");
}

const isTrue = ({ truths }: Goal, line: Term): boolean =>
  conjuncts(line).every((part) => truths.some((truth) => same(truth, part)));

/** Do some equations, used in either direction, lead from the one term to the other? */
function joins(links: readonly (readonly Term[])[], from: Term, to: Term): boolean {
  const reached = new Set([identityOfTerm(from)]);
  for (const key of reached)
    for (const link of links.map((sides) => sides.map(identityOfTerm)))
      if (link.includes(key)) for (const other of link) reached.add(other);
  return reached.has(identityOfTerm(to));
}

/** The goal has typed both lines. It gives them in normal form, once it has seen that they are equal. */
export function checkStep(
  goal: Goal,
  step: Step,
  assumptions: Assumptions = new Set(),
): readonly Term[] {
  const here = withUnfoldings(goal, step.unfoldings, assumptions);
  const [from, to] = [normalForm(lineOf(goal, step.from)), normalForm(lineOf(goal, step.to))];
  if (same(afterMoves(here, from, step.moves, assumptions), to)) return [from, to];
  throw new Refusal("the moves do not reach the next line");
}

export function withUnfoldings(
  goal: Goal,
  unfoldings: readonly Rewrite[],
  assumptions: Assumptions = new Set(),
): Goal {
  const more = unfoldings.flatMap((rewrite) => {
    const [before, after] = checkRewrite(asCondition(goal), rewrite, assumptions);
    if (isTrue(goal, before)) return conjuncts(after);
    throw new Refusal("what is unfolded is no premise");
  });
  return { ...goal, truths: [...goal.truths, ...more] };
}

function afterMoves(
  goal: Goal,
  first: Term,
  moves: readonly Move[],
  assumptions: Assumptions,
): Term {
  return moves.reduce((line, move) => {
    if (move.kind === "arithmetic") return byArithmetic(goal, line, move.to);
    const [before, after] = checkRewrite(goal, move, assumptions);
    if (same(before, line)) return after;
    throw new Refusal("a rewrite does not start from its line");
  }, first);
}

function byArithmetic(goal: Goal, line: Term, written: Syntax): Term {
  if (!goal.theory.hasArithmetic) throw new Refusal("arithmetic is not given");
  const isInScope = withLine(goal, written).scope.size === goal.scope.size;
  const next = normalForm(lineOf(goal, written));
  const areIntegers = !hasFraction(line) && !hasFraction(next);
  if (isInScope && areIntegers && multipliedOut(line) === multipliedOut(next)) return next;
  throw new Refusal("two lines are not equal by arithmetic on integers");
}

/** Gives the line before and the line after. */
function checkRewrite(
  goal: Goal,
  rewrite: Rewrite,
  assumptions: Assumptions,
): readonly [Term, Term] {
  const { withLeft, withRight, obligations, conditions, rule } = replay(
    goal,
    rewrite.warrant,
    rewrite.withHole,
  );
  if (!obligations.every(({ isMet }) => isMet))
    throw new Refusal("a hint is cited outside its domains");
  const shown = rewrite.conditions;
  for (const condition of conditions) {
    const isPart = (from: Syntax): boolean =>
      conjuncts(normalForm(lineOf(condition, from))).some((part) => same(part, condition.left));
    const { from, moves = [] } = shown.find((each) => isPart(each.from)) ?? {};
    const first = from && normalForm(lineOf(condition, from));
    if (!first || !is(afterMoves(condition, first, moves, assumptions), TRUE))
      throw new Refusal("a side condition is not shown");
  }
  for (const f of rule.particular) assumptions.add(f);
  return rewrite.isBackwards ? [withRight, withLeft] : [withLeft, withRight];
}
