/** A goal as a question for Z3: can it be false, given its induction hypothesis and its lemmas? */

import type { Fact } from "./logic/fact.ts";
import { Script } from "./logic/smt.ts";
import { constructorsOf, kindOf, sortName } from "./logic/sorts.ts";
import {
  and,
  arithmetic,
  get,
  implies,
  is,
  type LogicTerm,
  less,
  literal,
  variable,
  ZERO,
} from "./logic/terms.ts";
import { substitute } from "./logic/walk.ts";
import { Refusal } from "./refusal.ts";
import { assume } from "./triggers.ts";

export interface Question {
  readonly goal: Fact;
  /** The variable of the induction. */
  readonly on: string | undefined;
  /** The hypothesis is assumed of parts this many constructors down. */
  readonly depth: number;
  /** It is assumed for all values of the other variables, and not only as they are. */
  readonly isGeneral?: boolean;
  /** Only the values of that variable that pass this test are asked about. */
  readonly within?: ((whole: LogicTerm) => LogicTerm) | undefined;
  readonly fuel: number;
  /** What its proof names, and what else it may use. Z3 says which of the latter it did use. */
  readonly lemmas: readonly Fact[];
  readonly offered: readonly Fact[];
}

export function scriptFor(question: Question): string {
  const { goal, on, within, fuel, lemmas, offered } = question;
  const whole = goal.variables.get("") ?? goal.variables.get(on ?? "");
  const asked = within && whole ? implies(within(whole), goal.formula) : goal.formula;
  const script = new Script(fuel);
  // The goal is written first, so that no lemma can narrow its sorts.
  script.deny(asked, [...goal.variables.values()]);
  for (const hypothesis of hypotheses(question)) assume(script, hypothesis, true);
  for (const lemma of lemmas) assume(script, lemma, false);
  for (const [label, lemma] of offered.entries()) assume(script, lemma, false, label);
  return String(script);
}

/** The induction hypothesis: the goal, with each part of the variable in the variable's place. */
function hypotheses({ goal, on, depth, isGeneral }: Question): readonly Fact[] {
  if (on === undefined) return [];
  const name = goal.variables.has("") ? "" : on;
  const whole = goal.variables.get(name);
  if (!whole)
    throw new Refusal(`its plan asks for induction on ${on}. Name one of its own variables`);
  const others = [...goal.variables].filter(([key]) => key !== name);
  const fresh = others.map(([key, { sort }]) => [key, variable(sort)] as const);
  return partsOf(whole, depth).flatMap(([isThere, part]) =>
    (isGeneral ? [[], fresh] : [[]]).map((general): Fact => {
      const terms = new Map([...others, ...general, [name, part]]);
      const replaced = [...goal.variables].map(([key, old]) => terms.get(key) ?? old);
      const at = (term: LogicTerm): LogicTerm =>
        substitute(term, [...goal.variables.values()], replaced);
      const formula = implies(isThere, at(goal.formula));
      return {
        variables: new Map(general),
        formula,
        premise: at(goal.premise),
        sides: goal.sides.map(at),
      };
    }),
  );
}

/** Each smaller value of its own type, and the test that it is there. Of a positive n, it is n − 1. */
export function partsOf(
  whole: LogicTerm,
  depth = 1,
): readonly (readonly [isThere: LogicTerm, part: LogicTerm])[] {
  if (depth === 0) return [];
  const direct: (readonly [LogicTerm, LogicTerm])[] =
    kindOf(whole.sort) === "number"
      ? [[less(ZERO, whole), arithmetic("-", whole, literal(1))]]
      : constructorsOf(whole.sort).flatMap(({ tag, fields }) =>
          [...fields]
            .filter(([, sort]) => sortName(sort) === sortName(whole.sort))
            .map(([field]) => [is(whole, tag), get(whole, tag, field)] as const),
        );
  return direct.flatMap(([isThere, part]) => [
    [isThere, part] as const,
    ...partsOf(part, depth - 1).map(
      ([alsoThere, inner]) => [and(isThere, alsoThere), inner] as const,
    ),
  ]);
}
