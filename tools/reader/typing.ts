/**
 * Asks the checker for types while a text is read. That gives a domain to each variable that a lemma
 * brings in, and turns an ill-typed statement or line into a mistake at its place.
 */

import { choice, type Domain, image, integers, listOf, record } from "../../laws/kit/index.ts";
import {
  ANY,
  type CheckerGoal,
  type Equality,
  type Goal,
  goalOf,
  instanceOf,
  instanceOfType,
  isDefinite,
  isIllTyped,
  isOfAnyType,
  isUnknownType,
  isVariable,
  isWhole,
  makingOf,
  nameOf,
  opaque,
  orRefusal,
  Refusal,
  refusalInWords,
  resolved,
  type Syntax,
  smallValues,
  subterms,
  type Theory,
  TRUTH_VALUES,
  type Type,
  termsIn,
  translate,
  typeVariablesIn,
  unify,
  unknownsIn,
  type Variable,
  variableOver,
  withLine,
} from "../../laws/kit/internal.ts";
import { type Given, termsGiven } from "./given.ts";
import { Mistake, unknown } from "./mistake.ts";

/** Why a line cannot stand in this goal's chain, if its types show that it cannot. */
export function typeErrorIn({ checker, instance }: Goal, line: Syntax): string | undefined {
  if (isIllTyped(checker)) return undefined;
  const refusal = orRefusal(() => withLine(checker, line));
  return refusal instanceof Refusal && isDefinite(refusal)
    ? refusalInWords(refusal, instance.left)
    : undefined;
}

export const isAboutTruth = ({ checker }: Goal): boolean =>
  isIllTyped(checker) || resolved(checker.type).name === "truth value";

/** The type of a term in a goal, if it has one. */
export function typeIn({ theory, scope }: CheckerGoal, term: Syntax): Type | undefined {
  const inference = theory.inference();
  const type = orRefusal(() => {
    const found = inference.typeOf(translate(term), scope);
    inference.finish();
    return found;
  });
  return type instanceof Refusal ? undefined : type;
}

/** Types a statement as a whole. If its sides are functions, their inputs may be of any type. */
const goalOrRefusal = (statement: Equality, theory: Theory): ReturnType<typeof goalOf> | Refusal =>
  orRefusal(() => goalOf(theory.checker, { ...statement, inputs: ANY }));

/**
 * The statement, in which each variable for any values has a domain of the type that it needs there. In
 * `sum (xs ++ [y])`, y is an integer. `broughtIn` are the variables that the task does not have.
 */
export function typedStatement(
  statement: Equality,
  given: Given,
  start: { offset: number },
  broughtIn: readonly Variable[] = [],
): Equality {
  const goal = goalOrRefusal(statement, given.theory);
  if (goal instanceof Refusal) {
    if (isDefinite(goal)) throw new Mistake(start, refusalInWords(goal));
    return statement;
  }
  const domains = domainsOf(given);
  const open = unknownsIn(termsIn(statement))
    .filter(isVariable)
    .filter(({ domain }) => isOfAnyType(domain));
  const typed = open.flatMap((x) => {
    const scheme = goal.schemes.get(x);
    const isNew = broughtIn.includes(x);
    if (isNew && scheme && resolved(scheme).name === "function")
      throw unknown(
        start,
        "function or variable",
        x.name,
        termsGiven(given).flatMap(subterms).map(nameOf),
      );
    if (!scheme || (!isNew && isOfAnyType(domainFor(scheme, given.theory, [])))) return [];
    // A new variable is as general as the task allows. One of the task's takes the first domain that suits it.
    const candidates = isNew ? [...domains.filter((each) => isWhole(each)), ...domains] : domains;
    return [[x, variableOver(domainFor(scheme, given.theory, candidates), x.name)] as const];
  });
  return instanceOf(statement, new Map(typed));
}

/**
 * The inputs of a statement between two functions, which are all the values of their type. If no domain has
 * them all, a narrower one of the task's gives values to test on, and a proof may assume nothing of them.
 */
export function inputsOf(statement: Equality, given: Given): Domain<unknown> {
  const domains = domainsOf(given);
  const whole = [...domains.filter((each) => isWhole(each)), integers];
  const inputs = inputsFor(statement, given.theory, [...whole, ...domains]);
  return isWhole(inputs) ? inputs : opaque(inputs);
}

/** Every input of the type that the sides take. */
function inputsFor(
  statement: Equality,
  theory: Theory,
  candidates: readonly Domain<unknown>[],
): Domain<unknown> {
  const goal = goalOrRefusal(statement, theory);
  const scheme = goal instanceof Refusal || !goal.input ? undefined : goal.schemes.get(goal.input);
  return scheme ? domainFor(scheme, theory, candidates) : ANY;
}

/** Every value of the type that x has in the statement. A type variable gets `otherwise`. */
export function domainIn(
  statement: Equality,
  x: Variable,
  theory: Theory,
  otherwise: Domain<unknown>,
): Domain<unknown> {
  const goal = goalOrRefusal(statement, theory);
  const scheme = goal instanceof Refusal ? undefined : goal.schemes.get(x);
  return scheme ? domainFor(scheme, theory, [], otherwise) : otherwise;
}

/** In `sum · map square`, no statement may say what `square` takes. A clause has to be tested, so it gets integers. */
export function withValues(domain: Domain<unknown>): Domain<unknown> {
  const making = makingOf(domain);
  if (making?.kind === "list") return listOf(withValues(making.of));
  return smallValues(domain).length > 0 ? domain : integers;
}

/** The domains of the task's variables, and of their elements. */
const domainsOf = (given: Given): readonly Domain<unknown>[] =>
  unknownsIn(termsGiven(given))
    .filter(isVariable)
    .flatMap(({ domain }) => (isOfAnyType(domain) ? [] : layersOf(domain)));

/** Of lists of integers: the integers, and then those lists. */
function layersOf(domain: Domain<unknown>): readonly Domain<unknown>[] {
  const making = makingOf(domain);
  if (making?.kind === "non-empty") return layersOf(making.of);
  return making?.kind === "list" ? [...layersOf(making.of), domain] : [domain];
}

/** The first of the candidates that has this type, or else all values of the type. A type variable gets `otherwise`. */
export function domainFor(
  type: Type,
  theory: Theory,
  candidates: readonly Domain<unknown>[],
  otherwise = ANY,
): Domain<unknown> {
  const { name, parts } = resolved(type);
  const [first = ANY, second = ANY] = parts.map((part) =>
    domainFor(part, theory, candidates, otherwise),
  );
  if (name === "list") return listOf(first);
  const hasType = (domain: Domain<unknown>): boolean =>
    unify(instanceOfType(theory.checker.typeOfDomain(domain)), type);
  const known = [
    ...candidates,
    integers,
    TRUTH_VALUES,
    ...[...theory.checker.datatypes].filter((each) => isWhole(each)),
  ];
  const found = typeVariablesIn(type).length === 0 && known.find(hasType);
  if (found) return found;
  // The checker infers the type of a variable for any values, so such a domain needs only values to test on.
  if (name === "pair")
    return opaque(
      image(
        record({ first, second }),
        (pair) => [pair.first, pair.second],
        () => 0,
      ),
    );
  const isOpen =
    !name || (typeof name === "object" && "why" in name && !isUnknownType({ name, parts }));
  return isOpen ? otherwise : opaque(choice([]));
}
