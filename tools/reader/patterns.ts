/** Reads the pattern of a case, and gives each of its variables a domain. */

import { type Domain, tuple } from "../../laws/kit/index.ts";
import {
  ANY,
  applied,
  constructorsOf,
  type Goal,
  isIllTyped,
  isPattern,
  isVariable,
  membershipIn,
  normalForm,
  resolved,
  type Syntax,
  sameTerm,
  spineOf,
  subterms,
  translate,
  unknownDomain,
  unknownsIn,
  type Variable,
  variableOver,
  variablesOfGoal as variablesOf,
} from "../../laws/kit/internal.ts";
import type { Cursor } from "./cursor.ts";
import { Mistake } from "./mistake.ts";
import type { Scope } from "./scope.ts";
import { readTerm } from "./terms.ts";
import type { Token } from "./tokens.ts";
import { domainFor, typeIn } from "./typing.ts";

/** The domain of a new variable, until its place in a pattern gives it one. */
const unplaced = unknownDomain();

/** Makes the new variables of one pattern or line, one for each name. */
export function newVariables(): (name: string) => Variable {
  const made = new Map<string, Variable>();
  return (name) => {
    const x = made.get(name) ?? variableOver(unplaced, name);
    made.set(name, x);
    return x;
  };
}

export function readPattern(cursor: Cursor, scope: Scope, goal: Goal, subject: Syntax): Syntax {
  const start = cursor.peek();
  const manner = { isSide: true, isHeading: true, newVariable: newVariables() };
  const pattern = readTerm(cursor, scope, manner);
  if (isPattern(pattern)) return patternFor(subject, pattern, goal, start);
  throw new Mistake(
    start,
    "a case must be made of constructors, literals and variables, as x : xs and n + 1 are",
  );
}

/** In the case `y : ys` of a list of naturals, y is a natural, whatever else the task calls y. */
export function patternFor(subject: Syntax, written: Syntax, goal: Goal, start: Token): Syntax {
  const inUse = variablesOf(goal).filter((x) => x !== subject);
  const named = new Map<string, Variable>();

  /** `field` ranges over the values that reach x. Unless that is certain, a variable of the task keeps its domain. */
  function placed(x: Variable, field: Syntax | undefined, isCertain: boolean): Variable {
    const isNew = x.domain === unplaced;
    const domain = field && isVariable(field) && (isCertain || isNew) ? field.domain : x.domain;
    if (domain === unplaced)
      throw new Mistake(
        start,
        `nothing says what ${x.name} ranges over here: use one of the task's variables`,
      );
    // A variable that is in use, or that occurs twice, stays the same one, so that the kit objects to it.
    const own =
      named.get(x.name) ?? (domain === x.domain || inUse.includes(x) ? x : { ...x, domain });
    named.set(x.name, own);
    return own;
  }

  function withDomains(pattern: Syntax, value: Syntax | undefined, isCertain: boolean): Syntax {
    if (isVariable(pattern)) return placed(pattern, value, isCertain);
    const [head, ...args] = spineOf(pattern);
    const forms = value ? formsOf(value, goal) : [];
    const [, ...fields] = forms.map(spineOf).find(([f]) => sameTerm(f, head)) ?? [];
    const areCertain =
      isCertain && value?.kind === "variable" && constructorsOf(value.domain) !== undefined;
    return applied(
      head,
      args.map((arg, i) => withDomains(arg, fields[i], areCertain)),
    );
  }

  return withDomains(written, subject, true);
}

/** The ways in which the values of a term are made, such as `[]` and `x : xs`, as far as those are known. */
function formsOf(term: Syntax, { checker, theory }: Goal): readonly Syntax[] {
  const formsIn = (domain: Domain<unknown>): readonly Syntax[] | undefined =>
    constructorsOf(domain)?.map(({ head, fields }) => applied(head, fields));
  const own = isVariable(term) && formsIn(term.domain);
  if (own || isIllTyped(checker)) return own || [];
  // A field of the subject is in no scope, so it has the type that its domain gives.
  const scope = checker.theory.scopeWith(
    unknownsIn([term]).filter((x) => !checker.scope.has(x)),
    checker.scope,
  );
  const type = typeIn({ ...checker, scope }, term);
  if (!type) return [];
  const { name, parts } = resolved(type);
  if (name === "pair")
    return [
      applied(
        tuple.syntax,
        parts.map((part) => variableOver(domainFor(part, theory, []))),
      ),
    ];
  const widest = domainFor(type, theory, []);
  const narrowest = membershipIn(checker).narrowest(normalForm(translate(term)));
  // A domain of any values says nothing of their type, which the widest does.
  const saysMore = !formsIn(narrowest)
    ?.flatMap(subterms)
    .filter(isVariable)
    .some(({ domain }) => domain === ANY);
  return (saysMore && formsIn(narrowest)) || formsIn(widest) || [];
}
