/** `lbs-pearl/kit`: terms, laws, calculations, domains and the runner. */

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
export { choice, type Domain, image, listOf, nonEmpty, record } from "./domain.ts";
export { equal } from "./equal.ts";
export {
  abbreviation,
  definition,
  type Equation,
  equation,
  falseClaim,
  type Law,
  law,
} from "./law.ts";
export { print } from "./print.ts";
export { combine, compose, constant, named, type Stage, type Term } from "./term.ts";
export { type LawReport, type Report, type VerifyOptions, verify } from "./verify.ts";
