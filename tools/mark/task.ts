/** A task is the teacher's module: the goal, and the laws and clauses that may be cited. */

import {
  arithmetic,
  type Check,
  type Claim,
  type Clauses,
  type Domain,
  forAll,
  type Hint,
  integers,
  type Law,
  type Pointwise,
} from "../../laws/kit/index.ts";
import {
  ANY,
  atArgument,
  checkOfClause,
  curriedArity,
  equalityOf,
  freshName,
  isAboutItsName,
  isClauses,
  isDerive,
  isStatement,
  isTerm,
  lacksInputs,
  listedAs,
  MINUS,
  nameOf,
  onceFor,
  PLUS,
  type Specification,
  type Statement,
  type Syntax,
  spineOf,
  stating,
  stepName,
  subterms,
  TIMES,
  termOf,
  theoryOf,
  type Variable,
  variableOver,
} from "../../laws/kit/internal.ts";
import { type Given, termsGiven } from "../reader/given.ts";
import { domainIn, withValues } from "../reader/typing.ts";
import { type Flaw, firstFlaw, flawInCheck } from "./flaw.ts";
import { flawInGenerality } from "./generality.ts";

export interface Task extends Given {
  /** Is the domain of every variable of the goal one that the teacher wrote? */
  readonly isTestable: boolean;
  readonly hasArithmetic: boolean;
  /** It has travelled without its functions' code, so no counterexample can be looked for. */
  readonly isData?: boolean;
  /** Of a task whose goal was made by `derive`. */
  readonly specification?: Specification | undefined;
}

/** All that a module exports, with the contents of its lists and the laws of its derivations. */
export const valuesIn = (exports: object): readonly unknown[] =>
  [exports, ...Object.values(exports).flat()].flatMap((value: unknown) =>
    value instanceof Object && "laws" in value ? value.laws : value,
  );

/** A false claim has another kind, so it cannot be cited. */
const isLaw = (value: unknown): value is Law =>
  value instanceof Object && "kind" in value && /^(law|calculation)$/.test(String(value.kind));

interface Exports {
  readonly goal?: Claim<never, unknown>;
  /** The inputs of a goal between two functions. By default, all values of the type that they take. */
  readonly over?: Domain<unknown>;
}

const isDefinition = (value: unknown): value is Hint =>
  value instanceof Object &&
  "claim" in value &&
  "name" in value &&
  /^definition of /.test(String(value.name));

/** In a task, a `definition(…)` counts as the one clause of its function. */
function clausesFor(definition: Hint): Clauses {
  const name = String(definition.name).replace("definition of ", "");
  if (!isAboutItsName(definition))
    throw new Error(`{ definition of ${name} } is not about the function that it names`);
  // It may have been written from right to left, but a clause has its function on the left.
  const { left, right } = equalityOf(definition);
  const isDefined = (side: Syntax): boolean => nameOf(spineOf(side)[0]) === name;
  const isBackwards = isDefined(right) && !isDefined(left);
  const clause = isBackwards ? stating({ left: right, right: left }) : definition;
  const { origin } = termOf(spineOf(clause.left.syntax)[0]).form;
  return { kind: "clauses", name, origin, checks: [checkOfClause(clause)] };
}

export function taskOf(exports: Exports): Task {
  const { goal: stated, over } = exports;
  if (!stated || !isStatement(stated))
    throw new Error("it has no goal: write export const goal = equation(left, right)");
  const values = [...new Set(valuesIn(exports))];
  const standsFor = new Map(values.filter(isDefinition).map((hint) => [hint, clausesFor(hint)]));
  const clauses = [...values.filter(isClauses), ...standsFor.values()];
  const laws = values.filter(isLaw);
  const given = [...clauses, ...laws];
  const { applied: goal, inputs } = onInputs(stated, given, over, isDerive(stated));
  const hasArithmetic = values.includes(arithmetic);
  const terms = values.filter(isTerm).map(({ syntax }) => syntax);
  const without = isDerive(stated) ? stated.without : undefined;
  const [input] = inputs;
  return {
    stated,
    over: input?.domain,
    goal: without ? Object.assign(goal, { without }) : goal,
    inputs,
    terms: hasArithmetic ? [...terms, PLUS, MINUS, TIMES] : terms,
    isTestable: !without && (!input || over !== undefined),
    laws,
    clauses,
    hasArithmetic,
    specification: without && { call: goal.left.syntax, without },
    theory: { ...theoryOf(given, forAll(goal), hasArithmetic), standsFor },
  };
}

/**
 * A statement between functions, applied to a variable for each input. Those range over every value of
 * their types, unless `over` gives the first. Where nothing says what they are, they are integers.
 */
function onInputs(
  statement: Statement,
  given: readonly (Law | Clauses)[],
  over: Domain<unknown> | undefined,
  mustHaveValues: boolean,
): { applied: Pointwise; inputs: readonly Variable[] } {
  const taken: string[] = [];
  const variablesOver = (domains: readonly Domain<unknown>[]): Variable[] =>
    domains.map((domain) => variableOver(domain, freshName("input", taken)));
  // Its sides are then expressions.
  const at = (xs: readonly Variable[]): Pointwise =>
    (xs.length > 0
      ? stating(xs.reduce(atArgument, equalityOf(statement)))
      : statement) as Pointwise;
  const arity = curriedArity(statement.left.syntax);
  if (arity === 0) return { applied: at([]), inputs: [] };

  const open = variablesOver(Array(arity).fill(ANY));
  const theory = theoryOf(given, forAll(at(open)));
  const inputs = open.map((x, i) => {
    const inferred = domainIn(equalityOf(at(open)), x, theory, integers);
    return {
      ...x,
      domain: (i === 0 && over) || (mustHaveValues ? withValues(inferred) : inferred),
    };
  });
  return { applied: at(inputs), inputs };
}

const flawInAll = (
  name: string,
  { checks, steps = [] }: Pick<Law, "checks"> & Partial<Pick<Law, "steps">>,
): Flaw | undefined =>
  firstFlaw(checks, (check, i) =>
    flawInCheck(steps[i] ? `${name}, ${stepName(steps, i)}` : name, check),
  );

/**
 * A statement between functions may be cited on all their arguments, but a check's domain gives at most
 * the first. This gives the check that also draws the missing arguments, from all the values of their types.
 */
function withAllInputs(check: Check, { clauses, laws }: Task): Check {
  if (!isStatement(check.sides)) return check;
  const first = lacksInputs(check) ? undefined : check.domain;
  if (first && curriedArity(check.sides.left.syntax) <= 1) return check;
  const { applied } = onInputs(check.sides, [...clauses, ...laws], first, true);
  return forAll(applied, check.effort);
}

/** Tests all that is given, and the goal too if the teacher gave it a domain. */
export function flawInTask(task: Task): Flaw | undefined {
  const { goal, isTestable, laws, clauses, specification } = task;
  const stranger = specification?.without.findIndex((f) => !nameIn(task, f)) ?? -1;
  if (stranger >= 0)
    return {
      text: `no statement mentions function ${stranger + 1} of without: give the terms that your statements use`,
    };
  const tested = onceFor((check: Check) => withAllInputs(check, task));
  return (
    firstFlaw(clauses, ({ name, checks }) =>
      flawInAll(`the clauses of ${name}`, { checks: checks.map(tested) }),
    ) ??
    firstFlaw(
      clauses.flatMap(({ checks }) => checks),
      (check) => flawInGenerality(check, tested(check), task.theory),
    ) ??
    firstFlaw(laws, (law) => flawInAll(law.id, { ...law, checks: law.checks.map(tested) })) ??
    (isTestable ? flawInCheck("the goal", forAll(goal)) : undefined)
  );
}

/** What the task calls the function that has this origin. */
export function nameIn(task: Task, origin: object): string | undefined {
  const found = termsGiven(task)
    .flatMap(subterms)
    .find((term) => listedAs(term) === origin);
  return found && nameOf(found);
}
