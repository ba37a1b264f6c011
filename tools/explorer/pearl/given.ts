/** One of the pearl's calculations, as a task. */

import type { Clauses, Law } from "../../../laws/kit/index.ts";
import {
  isClauses,
  lawsCitedIn,
  onceFor,
  reachable,
  type Syntax,
  statementOf,
  subterms,
  symbolOf,
  termsOf,
} from "../../../laws/kit/internal.ts";
import { pearl } from "../../../laws/pearl.ts";
import { taskOf } from "../../mark/task.ts";
import type { Given } from "../../reader/given.ts";

const functionsIn = (terms: readonly Syntax[]): readonly string[] =>
  terms
    .flatMap(subterms)
    .filter((term) => term.kind === "combination" || (term.kind === "named" && !term.constructs))
    .map(symbolOf);

const termsOfHint = (hint: Law | Clauses): readonly Syntax[] =>
  isClauses(hint) ? hint.checks.flatMap(({ sides }) => termsOf(sides)) : termsOf(statementOf(hint));

/**
 * A text may cite what the calculation cites, and any law or clauses that mention no further function.
 * Those include false claims, such as the paper's false hint, but no law that rests on the calculation.
 */
export const givenFor = onceFor((law: Law): Given => {
  const lines = law.steps.flatMap(({ from, to }) => [from, to]);
  const cited = [...lawsCitedIn(law.steps), ...law.steps.flatMap(({ cites = [] }) => cites)];
  const known = functionsIn([...lines.map(({ syntax }) => syntax), ...cited.flatMap(termsOfHint)]);
  const isRelated = (hint: Law | Clauses): boolean =>
    termsOfHint(hint).length > 0 && functionsIn(termsOfHint(hint)).every((f) => known.includes(f));
  const isEarlier = (other: Law): boolean => !reachable([other], groundsOf).includes(law);
  const others = [
    ...pearl.laws.filter(isEquation).filter(isEarlier),
    ...pearl.definitions.map(({ clauses }) => clauses).filter(isClauses),
  ];
  const hints = [...new Set([...cited, ...others.filter(isRelated)])];

  const exports = { goal: law.asserts?.sides, over: law.asserts?.domain, lines, hints };
  const task = taskOf(exports as object); // `taskOf` looks its exports over
  const laws = hints.filter((hint): hint is Law => !isClauses(hint));
  return { ...task, laws, needsPremise: true, theory: { ...task.theory, suggestions: hints } };
});

/** A law in words cannot be cited, and a theorem with premises of its own needs an instance. */
const isEquation = ({ asserts, sideCondition }: Law): boolean =>
  asserts !== undefined && sideCondition === asserts.premise;

const groundsOf = ({ uses, checks }: Law): readonly Law[] => [
  ...uses,
  ...checks.flatMap(({ shownBy }) => shownBy ?? []),
];
