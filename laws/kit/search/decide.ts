/**
 * Decides a step without running it. The search finds how its hints lead to the next line, and the
 * checker says whether each is cited within its domains, and whether its side conditions are shown.
 */

import { asCondition, type Goal } from "../checker/goal.ts";
import {
  type Rewrite as CheckedRewrite,
  type Step as CheckedStep,
  checkStep,
  withUnfoldings,
} from "../checker/proof.ts";
import { orRefusal, Refusal } from "../checker/terms.ts";
import type { Equality } from "../checks/equation.ts";
import type { Clauses, Hint, Law, Move, Step } from "../checks/types.ts";
import { conjuncts, DIFFERS, EQUALS, isTruth, literal, NOT } from "../terms/primitives.ts";
import { identityOfSyntax } from "../terms/same.ts";
import { applied } from "../terms/substitute.ts";
import { type Syntax, spineOf, type Unknown } from "../terms/syntax.ts";
import { diagnose, idleHint, tooLarge } from "./diagnose.ts";
import { simplified } from "./logic.ts";
import {
  type Fact,
  isIllTyped,
  isShown,
  Judge,
  type Judged,
  moveOf,
  unmet,
} from "./obligations.ts";
import { type Rewrite, resultOf, rewritesBy } from "./rewrite.ts";
import { findRoute, type Problem, WORK } from "./route.ts";
import { type Citation, type Cited, type Place, supplied } from "./rule.ts";

/** What is in force in one case of an argument. */
export interface Context extends Pick<Place, "local"> {
  /** The checker's goal, once it has typed the lines. If it could not, this is the fact that is not shown. */
  readonly goal: Goal | Fact;
  readonly premises: readonly Syntax[];
  /** Why a hint may not be cited, if it may not. */
  readonly objectionTo?: ((citation: Citation) => string | undefined) | undefined;
  /** The hints that may be suggested for a wrong step. */
  readonly suggestions?: readonly (Law | Clauses)[] | undefined;
  /** What is to be cited in the place of a hint, such as clauses for a `definition`. */
  readonly standsFor?: ReadonlyMap<Cited, Cited> | undefined;
}

export interface Decision
  extends Pick<
    Step,
    "moves" | "hints" | "grounds" | "particular" | "flaw" | "clues" | "gaveUp" | "isUntyped"
  > {
  /** The step as the checker has accepted it, if it has. */
  readonly checked?: CheckedStep | undefined;
}

export function decide(written: Problem, context: Context, isText: boolean): Decision {
  const { premises, local, suggestions } = context;
  const unfoldings = isIllTyped(context.goal) ? [] : unfoldingsOf(premises, written, context.goal);
  const assumed = assumptionFrom([...premises, ...unfoldings.flatMap(({ parts }) => parts)]);
  const citations = written.citations.map((each) =>
    each.hint.kind === "assumption" ? assumed : each,
  );
  const problem = { ...written, citations };
  const unused = { hints: citations.map(({ hint }) => hint), isUntyped: isIllTyped(context.goal) };
  const objection = citations.map((each) => context.objectionTo?.(each)).find(Boolean);
  if (objection) return { ...unused, flaw: objection };

  const found = findRoute(problem, { left: WORK });
  if (found.gaveUp) return { ...unused, flaw: tooLarge(problem), gaveUp: true };
  if (!found.route) {
    const others = { local: [...Object.values(local), assumed], suggestions, isText };
    return { ...unused, ...diagnose(problem, found, others) };
  }

  const judge = new Judge([assumed, local["this case"] ?? []].flat());
  const { route, facts, checked, particular } = judgedRoute(
    found.route,
    problem,
    context.goal,
    unfoldings,
    judge,
  );
  const moves = route.map(({ move }) => move);
  const all = moves.flatMap(withConditions);
  const texts = (isMet: boolean): readonly string[] => [
    ...new Set(facts.filter((fact) => fact.isMet === isMet).map(({ text }) => text)),
  ];
  const grounds = { decided: texts(true), onlyTested: texts(false) };
  const lines = [...found.reached.flat(), ...premises, ...judge.lines];
  const idle = idleHint(problem, [...lines, ...all.map(({ before }) => before.syntax)]);
  const reasons = [idle?.flaw, ...grounds.onlyTested.map((fact) => `nothing shows ${fact}`)];
  return {
    ...unused,
    moves,
    grounds,
    checked,
    hints: citations.flatMap((each) => hintsOf(each, all)),
    particular,
    ...(idle && { ...idle, flaw: `the step has a hint too many: ${reasons.join(", and ")}` }),
  };
}

function judgedRoute(
  first: readonly Rewrite[],
  problem: Problem,
  outer: Goal | Fact,
  unfolded: readonly Unfolding[],
  judge: Judge,
): { route: readonly Judged[]; facts: readonly Fact[] } & Pick<Decision, "checked" | "particular"> {
  if (isIllTyped(outer)) {
    const route = first.map((rewrite) => ({ move: moveOf(rewrite, []), certified: [], facts: [] }));
    return { route, facts: [outer] };
  }
  const unfoldings = unfolded.map(({ rewrite }) => rewrite);
  const goal = withUnfoldings(outer, unfoldings);
  // If the first route rests on something that is not shown, another may not.
  const judged = first.map((rewrite) => judge.judged(rewrite, problem, goal));
  const route = judged.every(isShown) ? judged : (judge.shownRoute(problem, goal) ?? judged);
  const facts = route.flatMap((each) => each.facts);
  if (!route.every(isShown)) return { route, facts };
  const moves = route.flatMap(({ certified }) => certified);
  const checked = { from: problem.from, to: problem.to, moves, unfoldings };
  const assumed = new Set<Unknown>();
  const refusal = orRefusal(() => checkStep(outer, checked, assumed));
  if (!(refusal instanceof Refusal)) return { route, facts, checked, particular: [...assumed] };
  return { route, facts: [...facts, unmet(`that the step follows, as ${refusal.message}`)] };
}

const withConditions = (move: Move): readonly Move[] => [
  move,
  ...move.conditions.flatMap(([, moves]) => moves.flatMap(withConditions)),
];

/** The instances at which a hint was used, or else the hint as it stands. */
function hintsOf({ hint, rules }: Citation, moves: readonly Move[]): readonly Hint[] {
  const isOwn = ({ rule }: Move): boolean =>
    hint.kind ? rule.warrant === hint.kind : rules.some((own) => own === rule);
  const used = moves.filter(isOwn).map((move) => move.hint);
  return used.length > 0 ? used : [hint];
}

/** A premise that a clause has rewritten to several parts. */
interface Unfolding {
  readonly rewrite: CheckedRewrite;
  readonly parts: readonly Syntax[];
}

/**
 * A step that cites the clauses of `sorted` can use the parts of the premise `sorted (x : xs)`, if a
 * clause unfolds that to `below x xs ∧ sorted xs`.
 */
function unfoldingsOf(
  premises: readonly Syntax[],
  problem: Problem,
  goal: Goal,
): readonly Unfolding[] {
  const rules = problem.citations
    .flatMap(({ clauses, rules }) => (clauses ? rules : []))
    .filter(({ pattern }) => !pattern.premise);
  const rewrites = premises.flatMap((premise) =>
    rules.flatMap((rule) => [...rewritesBy({ rule, isBackwards: false }, premise, problem.scope)]),
  );
  return rewrites.flatMap((found) => {
    const parts = conjuncts(simplified(resultOf(found)));
    const judged = parts.length > 1 && new Judge([]).judged(found, problem, asCondition(goal));
    const [rewrite] = judged && isShown(judged) ? judged.certified : [];
    if (rewrite?.kind !== "rewrite") return [];
    return orRefusal(() => withUnfoldings(goal, [rewrite])) instanceof Refusal
      ? []
      : { rewrite, parts };
  });
}

/** The equations that these truths give. */
function assumptionFrom(all: readonly Syntax[]): Citation {
  const truths = new Map(all.filter((p) => !isTruth(p, true)).map((p) => [identityOfSyntax(p), p]));
  return supplied("assumption", "assumption", [...truths.values()].flatMap(equationsGivenBy));
}

/** `a = b` is an equation itself, `not p` says that p is False, and `a ≠ b` that `a = b` is. */
export function equationsGivenBy(truth: Syntax): readonly Equality[] {
  const [head, a, b] = spineOf(truth);
  const own = { left: truth, right: literal(true) };
  if (a && b && head === EQUALS) return [own, { left: a, right: b }];
  const denied = a && b && head === DIFFERS ? applied(EQUALS, [a, b]) : head === NOT && a;
  return denied ? [own, { left: denied, right: literal(false) }] : [own];
}
