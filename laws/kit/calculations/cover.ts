/** That some cases cover every value; and, if they do not, which pattern is missing. */

import { inCase, missingFrom } from "../checker/goal.ts";
import {
  isUnknown,
  orRefusal,
  Refusal,
  spineOf as spineOfTerm,
  type Term,
} from "../checker/terms.ts";
import { variablesOf } from "../checks/check.ts";
import { environmentOf } from "../checks/inputs.ts";
import type { Check } from "../checks/types.ts";
import { isIllTyped } from "../search/obligations.ts";
import { compile, type Run } from "../terms/compile.ts";
import { constructsOf } from "../terms/pattern.ts";
import { CONS, isDefined, literal, NIL, PAIR, SUCC } from "../terms/primitives.ts";
import { print } from "../terms/print.ts";
import { sameTerm } from "../terms/same.ts";
import { applied, binding, freshName, substitute } from "../terms/substitute.ts";
import {
  combination,
  isVariable,
  named,
  type Syntax,
  spineOf,
  subterms,
  unknownsIn,
} from "../terms/syntax.ts";
import { equal } from "../values/equal.ts";
import { type Goal, settingOf } from "./goal.ts";
import { checkIn } from "./step.ts";

/** It is decided from the constructors if that can be done, and it is tested in any case. */
export function cover(goal: Goal, subject: Syntax, patterns: readonly Syntax[]): Check {
  const setting = settingOf(goal);
  const name = `_ is ${patterns.map(print).join(" or ") || "no value"}`;
  const isCovered = combination(name, ANY_OF, patterns.map(recogniser));
  const spelt = named(name, () => {}, { body: isCovered, arity: 1 });
  const check = checkIn(setting, applied(spelt, [subject]), literal(true));
  const xs = variablesOf(setting);

  const missing = missingIn(goal, subject, patterns);
  const where = `${print(subject)}${goal.path.length > 0 ? `, where ${goal.path.join(", ")}` : ""}`;
  const canTell = missing && missing !== subject && !patterns.flatMap(subterms).some(isHomeMade);
  const advice = canTell ? adviceOn(missing) : "";
  const fact = `that the cases cover every value of ${where}`;
  return {
    ...check,
    role: "cover",
    grounds: missing
      ? { decided: [], onlyTested: [advice ? `${fact}: a case is missing${advice}` : fact] }
      : { decided: [fact], onlyTested: [] },
    test(input, nth, wrap) {
      const outcome = check.test(input, nth, wrap);
      if (outcome.verdict !== "differ") return outcome;
      const reached = compile(subject, xs, wrap)(environmentOf(xs, input));
      const reason = `a case is missing: none covers this value of ${where}${advice}`;
      return { verdict: "differ", reason, reached, met: [] };
    },
  };
}

/** A pattern for some values that the cases may leave out. One that is ill typed covers nothing. */
function missingIn(
  { checker }: Goal,
  subject: Syntax,
  patterns: readonly Syntax[],
): Syntax | undefined {
  if (isIllTyped(checker)) return subject;
  const typed = patterns.filter(
    (pattern) => !(orRefusal(() => inCase(checker, subject, pattern)) instanceof Refusal),
  );
  const missing = orRefusal(() => missingFrom(checker, subject, typed));
  return missing instanceof Refusal ? subject : missing.map(written)[0];
}

/** A pattern that the checker has made, as the kit's syntax. */
function written(pattern: Term): Syntax {
  const [head, ...fields] = spineOfTerm(pattern);
  return applied(isUnknown(head) ? head : (head.source ?? literal("…")), fields.map(written));
}

/** No domain says which values such a constructor makes, so only tests can tell what it covers. */
const isHomeMade = (term: Syntax): boolean =>
  term.kind === "named" &&
  term.constructs !== undefined &&
  !term.fields &&
  ![NIL, CONS, SUCC, PAIR].some((known) => sameTerm(known, term));

function adviceOn(missing: Syntax): string {
  if (isVariable(missing)) return ". A variable in a pattern covers only its own domain";
  const taken: string[] = [];
  const xs = unknownsIn([missing]);
  const apart = xs.map((x) => ({ ...x, name: freshName(x.name, taken) }));
  return `. Add the case ${print(substitute(missing, binding(xs, apart)))}`;
}

// The prover reads the next three functions, so they are plain, and capture only what cannot change.

const ANY_OF =
  (...tests: readonly Run[]) =>
  (value: unknown): boolean =>
    tests.some((fits) => fits(value));

/** The variable's type test comes first, and fails in a proof if the value may have another type. */
const OF_TYPE =
  (typed: Run) =>
  (value: unknown): boolean =>
    isDefined(typed(value));

const MADE_BY =
  (make: Run, made: Run, parts: (value: unknown) => readonly unknown[], ...inner: readonly Run[]) =>
  (value: unknown): boolean => {
    if (!made(value)) return false;
    const found = parts(value);
    return equal(make(...found), value) && inner.every((fits, i) => fits(found[i]));
  };

/** The test for the values that fit a pattern. */
function recogniser(pattern: Syntax): Syntax {
  if (isVariable(pattern)) return combination("", OF_TYPE, [{ kind: "type test", like: pattern }]);
  const [head, ...args] = spineOf(pattern);
  const { made, parts } = constructsOf(head) ?? { made: () => true, parts: () => [] };
  const tests = [named("made", made, { arity: 1 }), named("parts", parts, { arity: 1 })];
  return combination("", MADE_BY, [head, ...tests, ...args.map(recogniser)]);
}
