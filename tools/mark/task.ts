/** A task is the teacher's module: the goal, and the laws and clauses that may be cited. */

import {
  arithmetic,
  type Clauses,
  type Domain,
  forAll,
  integers,
  type Law,
  type Pointwise,
} from "../../laws/kit/index.ts";
import {
  ANY,
  atArgument,
  equalityOf,
  isClauses,
  isExpression,
  isStatement,
  isTerm,
  MINUS,
  PLUS,
  stating,
  stepName,
  TIMES,
  theoryOf,
  variableOver,
} from "../../laws/kit/internal.ts";
import type { Given } from "../reader/given.ts";
import { inputsFor } from "../reader/typing.ts";
import { type Flaw, firstFlaw, flawInCheck } from "./flaw.ts";

export interface Task extends Given {
  /** Is the domain of every variable of the goal one that the teacher wrote? */
  readonly isTestable: boolean;
  readonly hasArithmetic: boolean;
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
  readonly goal?: Pointwise;
  /** The inputs of a goal between two functions. By default, all values of the type that they take. */
  readonly over?: Domain<unknown>;
}

export function taskOf(exports: Exports): Task {
  const [{ goal: written, over }, values] = [exports, valuesIn(exports)];
  if (!written || !isStatement(written))
    throw new Error("it has no goal: write export const goal = equation(left, right)");
  const unique = [...new Set(values)];
  const [laws, clauses] = [unique.filter(isLaw), unique.filter(isClauses)];
  const given = [...clauses, ...laws];
  const isPointwise = isExpression(written.left.syntax);
  const inputs = isPointwise ? undefined : (over ?? inputsOf(written, given));
  const goal = inputs ? atInput(written, inputs) : written;
  const hasArithmetic = values.includes(arithmetic);
  const theory = theoryOf(given, forAll(goal), hasArithmetic);
  const terms = values.filter(isTerm).map(({ syntax }) => syntax);
  return {
    stated: written,
    over: inputs,
    goal,
    terms: hasArithmetic ? [...terms, PLUS, MINUS, TIMES] : terms,
    isTestable: isPointwise || over !== undefined,
    laws,
    clauses,
    hasArithmetic,
    theory,
  };
}

const atInput = (goal: Pointwise, domain: Domain<unknown>): Pointwise =>
  stating(atArgument(equalityOf(goal), variableOver(domain, "input"))) as Pointwise; // its sides are now expressions

/** Every input of the goal's type. Where nothing says what they are, they are integers. */
function inputsOf(goal: Pointwise, given: readonly (Law | Clauses)[]): Domain<unknown> {
  const theory = theoryOf(given, forAll(atInput(goal, ANY)));
  return inputsFor(equalityOf(goal), theory, [], integers);
}

const flawInAll = (
  name: string,
  { checks, steps = [] }: Pick<Law, "checks"> & Partial<Pick<Law, "steps">>,
): Flaw | undefined =>
  firstFlaw(checks, (check, i) =>
    flawInCheck(steps[i] ? `${name}, ${stepName(steps, i)}` : name, check),
  );

/** Tests all that is given, and the goal too if the teacher gave it a domain. */
export const flawInTask = ({ goal, isTestable, laws, clauses }: Task): Flaw | undefined =>
  firstFlaw(clauses, (each) => flawInAll(`the clauses of ${each.name}`, each)) ??
  firstFlaw(laws, (law) => flawInAll(law.id, law)) ??
  (isTestable ? flawInCheck("the goal", forAll(goal)) : undefined);
