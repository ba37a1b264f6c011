/** A calculation: line, hint, line. */

import { isTerm, operandOf, syntaxOfEach } from "../builders/term.ts";
import type { Expression, Operand, Stage, Term } from "../builders/types.ts";
import type { Generality } from "../checker/given.ts";
import { checkProof, type Proof } from "../checker/proof.ts";
import { orRefusal, Refusal } from "../checker/terms.ts";
import { within } from "../checker/types.ts";
import { checkOf, DEFAULT_EFFORT, forAll } from "../checks/check.ts";
import {
  type Equation,
  equalityOf,
  instanceOf,
  type Pointwise,
  type Statement,
  stating,
  termsOf,
} from "../checks/equation.ts";
import {
  type ByName,
  citedAs,
  type Description,
  isClauses,
  law,
  lawsCitedIn,
} from "../checks/law.ts";
import type { Check, Effort, Law, Reasoning } from "../checks/types.ts";
import { instanceIn } from "../search/instance.ts";
import type { Cited } from "../search/rule.ts";
import { isUnknownType } from "../search/type-errors.ts";
import { isVariable, type Syntax, unknownsIn, type Variable } from "../terms/syntax.ts";
import { type Domain, makingOf } from "../values/domain.ts";
import { type Argued, type Argument, argued, type Case } from "./cases.ts";
import { deferring } from "./deferring.ts";
import { isDerive } from "./derive.ts";
import { type Goal, goalFor } from "./goal.ts";
import type { WrittenStep } from "./step.ts";
import { statementFor, type Theory, theoryOf } from "./theory.ts";

interface About extends Omit<Description, "checks"> {
  readonly effort?: Effort;
  readonly checks?: readonly Check[];
}

/** Its lines are functions, which are tried on the values `over`. */
export interface Calculation<A, B> extends About {
  readonly over: Domain<A>;
  readonly from: Stage<A, B>;
  readonly steps: readonly WrittenStep<Stage<NoInfer<A>, NoInfer<B>>>[];
}

/** Its lines have variables. With no `shows`, it shows that its first line equals its last. */
export type WithVariables<B> = About &
  (
    | { readonly from: Expression<B>; readonly steps: readonly WrittenStep<Operand<NoInfer<B>>>[] }
    | ({ readonly shows: Pointwise<B> } & Argument<NoInfer<B>>)
    | {
        readonly shows: Pointwise<B>;
        readonly induction: Expression;
        readonly cases: readonly Case<NoInfer<B>>[];
      }
  );

/**
 * The law that the first line equals the last. Each step names the hints that rewrite one line to
 * the next, and the kit checks that they do. Other calculations can cite the result.
 *
 * @example
 * const n = variable("n", naturals);
 * const plus = named("(+)", (m: number, n: number) => m + n);
 * const m = variable("m", naturals);
 * const plusClauses = clauses(equation(plus(m, 0), m), equation(plus(m, succ(n)), succ(plus(m, n))));
 * const zeroPlus = calculation({
 *   id: "zero-plus",
 *   shows: equation(plus(0, n), n),
 *   induction: n,
 *   cases: [
 *     { when: 0, steps: [{ by: [plusClauses], to: 0 }] },
 *     { when: succ(n), steps: [{ by: [plusClauses, hypothesis], to: succ(n) }] },
 *   ],
 * });
 * verify([zeroPlus]).ok; // true
 */
export function calculation<A, B>(written: Calculation<A, B>): Law & { at: () => Equation<A, B> };
export function calculation<B>(written: WithVariables<B>): Law & { at: ByName };
export function calculation(written: Written): Law {
  return calculationIn(undefined, written);
}

/** A calculation of functions that was read from a text also says what it `shows`, and may have two chains. */
interface OfFunctions extends Calculation<unknown, unknown> {
  readonly shows?: Statement;
  readonly otherSide?: Calculation<unknown, unknown>["steps"];
  readonly offset?: number;
}

export type Written = (OfFunctions | WithVariables<unknown>) & { readonly offset?: number };

/** The same, within a theory that someone else has given. By default, its theory is what it cites. */
export function calculationIn(theory: Theory | undefined, written: Written): Law {
  const {
    id,
    section = "",
    why = "",
    aliases,
    after = [],
    code = [],
    uses = [],
    checks = [],
  } = written;
  const reasoning = "over" in written ? ofFunctions(written, theory) : ofValues(written, theory);
  const { shows, steps, covers, flaws, flawOffsets: [flawOffset] = [] } = reasoning;
  // The steps of a calculation of functions already test its two ends, on the same inputs.
  const isTested = "over" in written && !written.shows;
  const asserts = {
    ...shows,
    flaw: flaws[0],
    offset: flawOffset ?? written.offset,
    reasoning: { ...reasoning, flawOffset },
  };
  // In a theory that is given, it becomes a lemma only once the checker has replayed all of it.
  if (
    theory &&
    shows.sides &&
    !isDerive(shows.sides) &&
    ![...steps, ...covers, asserts].some(gapIn)
  ) {
    const statement = statementFor(shows.sides, shows.domain);
    const refusal = orRefusal(() =>
      checkProof(theory.checker, statement, proofOf(reasoning), asserts),
    );
    if (refusal instanceof Refusal)
      asserts.flaw = `the checker does not accept it, as ${refusal.message}`;
  }
  const made = law({
    id,
    section,
    why,
    aliases,
    after,
    code,
    statement: asserts.claim,
    sideCondition: written.sideCondition ?? asserts.premise,
    uses: [...new Set([...lawsCitedIn(steps), ...uses])],
    checks: [...steps, ...(isTested ? [] : [...covers, asserts]), ...checks],
  });
  const whole: Law = Object.assign(made, { kind: "calculation", steps, asserts });
  return deferring(whole, { generality: true }, () => ({ generality: generalityBy(reasoning) }));
}

/** A test runs only the example of an `anyFunction`. So it takes a proof to show that a calculation holds of others. */
function generalityBy(reasoning: Reasoned): Generality | undefined {
  const { sides, domain } = reasoning.shows;
  if (!sides || unknownsIn(termsOf(sides)).every(isVariable)) return undefined;
  const statement = statementFor(sides, domain);
  const found = orRefusal(() =>
    checkProof(reasoning.theory.checker, statement, proofOf(reasoning)),
  );
  // A type of which this calculation knows nothing would mean nothing where it is cited.
  return found instanceof Refusal || within(found.scheme).some(isUnknownType) ? undefined : found;
}

/**
 * What keeps one of a calculation's checks from being part of a proof, if anything does. It runs no
 * test. A calculation is a proof if nothing is said against any of its steps, covers or statement.
 */
export const gapIn = ({ flaw, grounds }: Check): string | undefined =>
  flaw ?? grounds?.onlyTested.map((fact) => `nothing shows ${fact}`)[0];

/** A calculation's reasoning, with its argument as the checker takes it, and what it takes for granted. */
type Reasoned = Reasoning & Pick<Argued, "argument"> & { readonly theory: Theory };

export const proofOf = ({
  induction,
  argument = { kind: "chain", steps: [] },
}: Omit<Reasoned, "theory">): Proof => ({
  induction,
  argument,
});

/**
 * A proof of the goal by one use of this law, if there is one. So the law may be more general than the
 * goal, but it may have no premise that the goal lacks.
 */
export function proofBy(law: Law, goal: Pointwise, theory: Theory): Proof | undefined {
  const shown = equalityOf(citedAs(law));
  const terms = instanceIn(shown, equalityOf(goal));
  const by = [terms ? { ...stating(instanceOf(shown, terms)), law } : law];
  const reasoning = ofValues({ id: law.id, shows: goal, steps: [{ by, to: goal.right }] }, theory);
  const [step] = reasoning.steps;
  const conditions = step?.moves?.flatMap((move) => move.conditions) ?? [];
  const isAssumed = conditions.every(([, moves]) =>
    moves.some(({ rule }) => rule.warrant === "assumption"),
  );
  const isOneUse = step !== undefined && !gapIn(step) && step.hints.length === 1 && isAssumed;
  return isOneUse ? proofOf(reasoning) : undefined;
}

function ofFunctions(written: OfFunctions, given?: Theory): Reasoned {
  const { id, over, effort = DEFAULT_EFFORT, from, steps } = written;
  syntaxOfEach(`the lines of ${id}`, [from, ...steps.map(({ to }) => to)]); // it refuses a plain function
  const { shows: statement = ends(id, from, steps) } = written;
  const shows = checkOf(statement, { domain: over, effort });
  const theory = given ?? theoryOf(hintsIn(written), shows);
  const goal = {
    ...goalFor(id, equalityOf(statement), theory, { effort, over }),
    without: isDerive(statement) ? statement.without : undefined,
  };
  // Only a statement of its own gives a second chain somewhere to start.
  const chain = {
    from,
    steps,
    offset: written.offset,
    otherSide: written.shows && written.otherSide,
  };
  return { shows, theory, ...argued(goal, chain as unknown as Argument<unknown>) }; // only its type says that a line is a value
}

function ofValues(written: WithVariables<unknown>, given?: Theory): Reasoned {
  const { id, effort = DEFAULT_EFFORT } = written;
  const statement = "shows" in written ? written.shows : ends(id, written.from, written.steps);
  const shows = forAll(statement as Pointwise, effort); // forAll throws if it is not pointwise
  const whole = equalityOf(statement);
  const argument = "induction" in written ? { ...written, on: written.induction } : written;
  const theory = given ?? theoryOf(hintsIn(argument), shows);
  const goalWith = (induction?: Variable): Goal => ({
    ...goalFor(id, whole, theory, { effort, induction }),
    clauses: hintsIn(argument).filter(isClauses),
    without: isDerive(statement) ? statement.without : undefined,
  });
  const again: Reasoning["again"] = (other) =>
    ofValues({ ...written, shows: other as Pointwise }, given); // as above
  if (!("induction" in written)) return { shows, theory, again, ...argued(goalWith(), argument) };

  const x: Syntax | undefined = isTerm(written.induction) ? written.induction.syntax : undefined;
  if (!x || !isVariable(x))
    throw new Error(`the induction of ${id} must be on one of its variables`);
  if (makingOf(x.domain)?.kind !== "integers")
    return { shows, theory, again, induction: x, ...argued(goalWith(x), argument) };
  const flaw = `there is no induction on integers, as they have no least one: let ${x.name} range over naturals, and give the cases 0 and ${x.name} + 1`;
  return { shows, theory, induction: x, steps: [], covers: [], flaws: [flaw] };
}

/** All that an argument cites, each once. */
function hintsIn(
  argument: Argument<unknown> | { steps: readonly WrittenStep<unknown>[] },
): readonly Cited[] {
  if ("cases" in argument) return [...new Set(argument.cases.flatMap(hintsIn))];
  const back = "otherSide" in argument ? argument.otherSide : undefined;
  return [
    ...new Set([argument.steps, back].flatMap((steps = []) => steps.flatMap(({ by }) => by))),
  ];
}

function ends(id: string, from: Term, steps: readonly WrittenStep<unknown>[]): Statement {
  if (!from || !steps) throw new Error(`${id} needs a first line and steps, or else what it shows`);
  const right = operandOf(steps.at(-1)?.to ?? from, `the last line of ${id}`);
  return stating({ left: operandOf(from, `the first line of ${id}`), right });
}
