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
export { type Definition, type Derivation, derivation } from "./derivation.ts";
export { choice, type Domain, image, integers, listOf, nonEmpty, record } from "./domain.ts";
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
export {
  combinator,
  combine,
  compose,
  constant,
  id,
  named,
  type Stage,
  type Term,
} from "./term.ts";
export { type LawReport, type Report, type VerifyOptions, verify } from "./verify.ts";
