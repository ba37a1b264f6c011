/** Reads the pattern of a case, and gives each of its variables a domain. */

import {
  applied,
  constructorsOf,
  contextOf,
  type Goal,
  isPattern,
  isVariable,
  type Syntax,
  sameTerm,
  spineOf,
  unknownDomain,
  type Variable,
  variableOver,
  variablesOfGoal as variablesOf,
} from "../../laws/kit/internal.ts";
import type { Cursor } from "./cursor.ts";
import { Mistake } from "./mistake.ts";
import type { Scope } from "./scope.ts";
import { readTerm } from "./terms.ts";

/** In the case `y : ys` of a list of naturals, y is a natural, whatever else the task calls y. */
export function readPattern(cursor: Cursor, scope: Scope, goal: Goal, subject: Syntax): Syntax {
  const start = cursor.peek();
  const { knowledge } = contextOf(goal);
  const unplaced = unknownDomain();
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
    const forms = (value && knowledge.formsOf(value)) ?? [];
    const [, ...fields] = forms.map(spineOf).find(([f]) => sameTerm(f, head)) ?? [];
    const areCertain =
      isCertain && value?.kind === "variable" && constructorsOf(value.domain) !== undefined;
    return applied(
      head,
      args.map((arg, i) => withDomains(arg, fields[i], areCertain)),
    );
  }

  const newVariable = (name: string): Variable => variableOver(unplaced, name);
  const pattern = readTerm(cursor, scope, { isSide: true, isHeading: true, newVariable });
  if (isPattern(pattern)) return withDomains(pattern, subject, true);
  throw new Mistake(
    start,
    "a case must be made of constructors, literals and variables, as x : xs and n + 1 are",
  );
}
