/** `lbs-pearl/kit`: terms, laws, calculations, domains and the runner. */

export { literal, section } from "./application.ts";
export { calculation } from "./calculation.ts";
export {
  type Check,
  type Claim,
  type Condition,
  chain,
  type Effort,
  fact,
  forAll,
  USUAL_EFFORT,
} from "./check.ts";
export { abbreviation, type Clauses, clauses, definition } from "./clauses.ts";
export { datatype, type ValueOf } from "./datatype.ts";
export { type Definition, type Derivation, derivation } from "./derivation.ts";
export { choice, type Domain, image, integers, listOf, nonEmpty, record } from "./domain.ts";
export { equal } from "./equal.ts";
export { type Equation, equation } from "./equation.ts";
export { falseClaim, type Law, law } from "./law.ts";
export { and, cons, differs, equals, ifThenElse, list, nil, not, or } from "./operators.ts";
export { print } from "./print.ts";
export { proof } from "./proof.ts";
export { hypothesis, thisCase } from "./rule.ts";
export { lambda } from "./substitute.ts";
export {
  combinator,
  combine,
  compose,
  constant,
  type Expression,
  id,
  named,
  type Stage,
  type Term,
} from "./term.ts";
export { anyFunction, variable, variables } from "./variable.ts";
export { type LawReport, type Report, type VerifyOptions, verify } from "./verify.ts";
