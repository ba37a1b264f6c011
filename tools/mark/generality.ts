/**
 * The checker takes the clause `fold f e [] = e` to hold of every f and e, but its test runs only their
 * examples. A teacher who writes `double e = 0` may mean one particular e. So such a clause is tried on others too.
 */

import { type Check, forAll, integers, type Pointwise } from "../../laws/kit/index.ts";
import {
  ANY,
  type AnyFunction,
  abstraction,
  atArgument,
  CLAUSE_EFFORT,
  type Equality,
  equalityOf,
  instanceOf,
  isExpression,
  isStatement,
  search,
  stating,
  type Theory,
  type Variable,
  variableOver,
} from "../../laws/kit/internal.ts";
import { domainIn, withValues } from "../reader/typing.ts";
import { type Flaw, firstFlaw } from "./flaw.ts";

/** `tested` is the clause on its inputs, and `source` is the same clause as the checker knows it. */
export function flawInGenerality(source: Check, tested: Check, theory: Theory): Flaw | undefined {
  const { parameters = [] } = theory.checker.ruleFrom(source) ?? {};
  const functions = parameters.filter((f) => f.kind === "any function");
  return firstFlaw(functions, (f) => {
    const check = withConstantFor(f, tested, theory);
    // An error shows only that the values were of a type that the teacher's code does not expect.
    const { problem, counterexample } = check ? search(check) : {};
    if (problem || !counterexample) return undefined;
    return {
      text: `a clause has to hold of every ${f.name}, and ${source.claim} does not. If it is about one particular ${f.name}, state it as a law`,
    };
  });
}

/** The clause, with f replaced by each function that always gives the same result. */
function withConstantFor(f: AnyFunction, check: Check, theory: Theory): Check | undefined {
  if (!isStatement(check.sides)) return undefined;
  const stated = equalityOf(check.sides);
  const clause = isExpression(stated.left)
    ? stated
    : atArgument(stated, variableOver(check.domain, "its input"));
  const ignored = Array.from({ length: f.arity }, () => variableOver(ANY));
  function giving(result: Variable): Equality {
    const constant = f.arity > 0 ? abstraction(ignored, result) : result;
    return instanceOf(clause, new Map([[f, constant]]));
  }
  const result = variableOver(ANY, `the result of ${f.name}`);
  const domain = f.gives ?? withValues(domainIn(giving(result), result, theory, integers));
  const instance = giving({ ...result, domain });
  // The test says that its sides are expressions.
  return isExpression(instance.left)
    ? forAll(stating(instance) as Pointwise, CLAUSE_EFFORT)
    : undefined;
}
