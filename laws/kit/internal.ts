/**
 * What the rest of this package takes from the kit, besides the public names of index.ts. Nothing
 * outside the kit imports any other of its files. These names are not released, and may change.
 */

// biome-ignore-all assist/source/organizeImports: the names are grouped by folder

// Values
export { datatypes } from "./values/data.ts";
export {
  type Alternative,
  type Fields,
  makingOf,
  opaque,
  remembering,
  smallValues,
  take,
  typedAs,
} from "./values/domain.ts";
export { isRecord } from "./values/equal.ts";
export { list, show, showInput } from "./values/show.ts";
export { type Sequence, shorter, shrinking } from "./values/shrink.ts";
export { callerOf, callsTo, pathOf, type Place, shownFile } from "./values/site.ts";
export { Snapshot } from "./values/snapshot.ts";

// Terms
export { changeIn, sharedEnds } from "./terms/change.ts";
export { compile, functionsNamedIn } from "./terms/compile.ts";
export { matchEach } from "./terms/match.ts";
export { bareName, LOOSEST, precedenceOf } from "./terms/operators.ts";
export { constructsOf, isPattern, matcherOf } from "./terms/pattern.ts";
export {
  and,
  conditional,
  conjuncts,
  CONS,
  EQUALS,
  isTruth,
  literal,
  MINUS,
  NIL,
  or,
  PLUS,
  SUCC,
  TIMES,
} from "./terms/primitives.ts";
export * as primitives from "./terms/primitives.ts";
export { type Piece, pieceOf, pieceOfEquation, placed, print, printSide } from "./terms/print.ts";
export { identityOfSyntax, sameTerm, serialOf, symbolOf } from "./terms/same.ts";
export {
  abstraction,
  applied,
  type Bindings,
  binding,
  curriedArity,
  freshName,
  mapParts,
  substitute,
  typeTest,
  withParts,
} from "./terms/substitute.ts";
export {
  type AnyFunction,
  arityOf,
  type Combination,
  composition,
  type HandMade,
  integerIn,
  isExpression,
  isLiteral,
  isUnknown,
  isVariable,
  named as namedSyntax,
  nameOf,
  onceFor,
  originOf,
  partsOf,
  spineOf,
  stagesOf,
  subterms,
  type Syntax,
  type Unknown,
  unknownsIn,
  type Variable,
} from "./terms/syntax.ts";

// Builders
export { constructorOf, generic, higherOrder, inWords } from "./builders/functions.ts";
export { fits, text } from "./builders/operators.ts";
export { apply, isTerm, termOf } from "./builders/term.ts";

// Checks and laws
export {
  checkOf,
  CLAUSE_EFFORT,
  IN_WORDS,
  printedFrom,
  shown,
  spelt,
  variablesOf,
} from "./checks/check.ts";
export { type Answer, CLAIMS, keyOfClaim, type Request } from "./cost/counting.ts";
export {
  atArgument,
  claimOf,
  conditionOf,
  type Equality,
  equalityOf,
  instanceOf,
  isStatement,
  type Statement,
  stating,
  termsIn,
  termsOf,
  premiseText,
} from "./checks/equation.ts";
export { environmentOf, variablesIn } from "./checks/inputs.ts";
export {
  consequenceOf,
  following,
  hasCases,
  hintName,
  isClauses,
  lawsCitedIn,
  linesOf,
  placeOf,
  reasoningOf,
  statementCheck,
  statementOf,
  stepName,
} from "./checks/law.ts";
export { describe, foundBehind, type Measurement, type Phase } from "./checks/report.ts";
export { DEFAULT_SEED, type Options, search } from "./checks/search.ts";
export { MS } from "./checks/tally.ts";
export { withinTime } from "./checks/time-limit.ts";
export type {
  AnyCheck,
  Consequence,
  CostStage,
  Growth,
  Move,
  Reason,
  Step,
} from "./checks/types.ts";
export { before, isAboutCost, reachable, searchLaw, tooCostly, verifyBy } from "./checks/verify.ts";
export { attempt, isStackOverflow, TOO_LARGE } from "./checks/watch.ts";

// The checker
export {
  ANY,
  constructorsOf,
  isOfAnyType,
  isWhole,
  TRUTH_VALUES,
  unknownDomain,
  variableOver,
} from "./checker/domains.ts";
export { type Goal as CheckerGoal, goalOf, membershipIn, withLine } from "./checker/goal.ts";
export { normalForm } from "./checker/normal-form.ts";
export { type Clause, checkProgram, listedAs, type Specification } from "./checker/program.ts";
export { checkProof, type Proof } from "./checker/proof.ts";
export { orRefusal, Refusal, translate } from "./checker/terms.ts";
export {
  declare,
  declaredFor,
  fn,
  instanceOf as instanceOfType,
  list as listType,
  NUMBER,
  pair as pairType,
  resolved,
  TRUTH,
  type Type,
  type,
  typeVariable,
  unify,
  variablesIn as typeVariablesIn,
} from "./checker/types.ts";

// The search
export { conditionInWords, conditionsOf } from "./search/conditions.ts";
export { foreignOperatorsIn } from "./search/diagnose.ts";
export { instanceIn } from "./search/instance.ts";
export { isIllTyped } from "./search/obligations.ts";
export { areEqualByArithmetic } from "./search/route.ts";
export { type Citation, type Cited, citableIn, equationsOf } from "./search/rule.ts";
export { inWords as refusalInWords, isDefinite, isUnknownType } from "./search/type-errors.ts";

// Calculations
export {
  calculationIn,
  gapIn,
  proofBy,
  proofOf,
  type Written,
} from "./calculations/calculation.ts";
export { type Argument, type Case, isAlike, sidesFrom } from "./calculations/cases.ts";
export { agreeing, checkOfClause, isAboutItsName, lacksInputs } from "./calculations/clauses.ts";
export { type Derive, isDerive } from "./calculations/derive.ts";
export {
  contextOf,
  type Goal,
  goalFor,
  inductiveIn,
  refuting,
  variablesOf as variablesOfGoal,
  within,
} from "./calculations/goal.ts";
export { checkIn, type WrittenStep } from "./calculations/step.ts";
export { generalityOf, statementFor, type Theory, theoryOf } from "./calculations/theory.ts";

// Proofs
export { BORROWED, type PaperItem } from "./proofs/derivation.ts";
export { isNaturals, restricted, type Restricted } from "./proofs/membership.ts";
export {
  appliesInPlace,
  assuming,
  definedness,
  descent,
  equalInPlace,
  isShownBy,
  isSmaller,
  premiseDefined,
  sayTheSame,
} from "./proofs/obligations.ts";
export {
  assumed,
  citedBy,
  INPUT,
  isTheorem,
  lemma,
  needs,
  part,
  proofBeforeLastStep,
  type StandIn,
  statementProof,
  type Theory as ProofTheory,
  type Use,
  usesOf,
  withLemmas,
} from "./proofs/proof.ts";
export {
  addExamples,
  asInput,
  canRead,
  inputOf,
  valuesInCase,
  withNames,
} from "./checks/examples.ts";
export { asText } from "./values/contains.ts";
export type { Wrap } from "./terms/compile.ts";
