/**
 * `lbs-pearl/kit`: what makes a law both run and print. Each folder imports only those above it.
 *
 *     values/         domains of test cases; comparing, copying and showing values
 *     terms/          the syntax of a term; printing, matching, substituting and compiling it
 *     builders/       the typed functions with which a user writes terms
 *     checker/        the small checker of proofs, which decides whether an answer passes
 *     checks/         equations, checks and laws; the search for a counterexample
 *     search/         finding the rewrites of a step, for the checker to replay
 *     calculations/   steps, cases and whole calculations, as checks and as proofs
 *     proofs/         plans for the prover, what a step owes it, and whole derivations
 *
 * Start with terms/syntax.ts. Then follow one law: builders/term.ts makes its two sides,
 * checks/check.ts compiles them, and checks/search.ts runs them. For a calculation, go on to
 * calculations/calculation.ts and calculations/step.ts.
 */

// biome-ignore-all assist/source/organizeImports: the names are grouped by topic

// Values to test on
export { type Data, type Datatype, datatype, type Self } from "./builders/datatype.ts";
export {
  choice,
  type Domain,
  image,
  integers,
  naturals,
  record,
  type ValueOf,
} from "./values/domain.ts";
export { equal } from "./values/equal.ts";
export { listOf, nonEmpty } from "./values/lists.ts";
export type { Notation, Piece } from "./values/show.ts";

// Terms
export { compose, constant, id, lambda, literal, named, section } from "./builders/functions.ts";
export { combinator, combine } from "./builders/hand-made.ts";
export {
  and,
  cons,
  differs,
  equals,
  ifThenElse,
  list,
  type Nil,
  nil,
  not,
  or,
  succ,
  tuple,
} from "./builders/operators.ts";
export { printTerm as print } from "./builders/term.ts";
export type {
  Callable,
  Expression,
  Form,
  Literal,
  Operand,
  Pipeline,
  Stage,
  Term,
  TermFields,
  Variable,
} from "./builders/types.ts";
export { anyFunction, variable, variables } from "./builders/variables.ts";
export type { Fn } from "./terms/syntax.ts";

// Laws, and running them
export { chain, fact, forAll, USUAL_EFFORT } from "./checks/check.ts";
export { type Equation, equation, type Pointwise } from "./checks/equation.ts";
export { type Bound, grows, type Shapes } from "./cost/growth.ts";
export { type ByName, falseClaim, law } from "./checks/law.ts";
export type {
  Check,
  Claim,
  Clauses,
  Condition,
  Effort,
  Hint,
  Law,
  Outcome,
} from "./checks/types.ts";
export type { CheckReport, Counterexample } from "./checks/report.ts";
export {
  type LawReport,
  type Report,
  type Status,
  type VerifyOptions,
  verify,
} from "./checks/verify.ts";

// Calculations
export { calculation } from "./calculations/calculation.ts";
export { abbreviation, clauses, definition } from "./calculations/clauses.ts";
export { derive } from "./calculations/derive.ts";
export { arithmetic, assumption, hypothesis, thisCase } from "./search/rule.ts";

// Proofs and derivations
export { type Definition, type Derivation, derivation } from "./proofs/derivation.ts";
export { proof, type Theorem } from "./proofs/proof.ts";
