/** From whatever a user's module exports to one derivation. */

import { generalDefinitions } from "./general/all.ts";
import { definedBy } from "./general/defined.ts";
import { type Clauses, type Derivation, derivation, type Law, law } from "./kit/index.ts";
import {
  addExamples,
  agreeing,
  BORROWED,
  CLAUSE_EFFORT,
  isClauses,
  isTheorem,
  lacksInputs,
} from "./kit/internal.ts";
import { homeOf, pearl } from "./pearl.ts";

const { notation, legend } = pearl;

const isLaw = (value: unknown): value is Law =>
  value instanceof Object && "id" in value && "checks" in value && Array.isArray(value.checks);

const isDerivation = (value: unknown): value is Derivation =>
  value instanceof Object && "kind" in value && value.kind === "derivation";

/** From a derivation, a law, a list of laws, or a module that exports any of these. */
export function gather(given: unknown, path: string, title: string): Derivation | undefined {
  const isOne = isLaw(given) || isDerivation(given);
  const values: readonly unknown[] = isOne ? [given] : Object.values(given ?? {}).flat();
  const wholes = [...new Set(values.filter(isDerivation))];
  if (wholes.length === 1 && wholes[0] === pearl) return pearl;
  const theorems = [
    ...wholes.flatMap((whole) => whole.theorems ?? []),
    ...values.filter(isTheorem),
  ];
  const exported = [
    ...wholes.flatMap((whole) => whole.laws),
    ...values.filter(isLaw),
    ...theorems.flatMap(({ law, using = [] }) => [law, ...using.map((use) => use.law)]),
  ];
  if (exported.length === 0) return undefined;

  // A copy of one of the pearl's laws shows its values as the pearl does.
  const asInPearl = exported.some(({ original }) => original) && { notation, legend };
  const whole = derivation({ title, ...asInPearl, ...wholes[0], laws: exported, theorems });
  const own = whole.laws.filter((law) => !homeOf(law));
  const clauses = ownClauses(own, [...values, ...whole.definitions.map(({ clauses }) => clauses)]);
  const testable = clauses.filter(({ checks }) => !checks.some(lacksInputs));
  const definitions = testable.length > 0 ? [definitionsLaw(testable, own, whole.laws)] : [];
  const laws = [...definitions, ...whole.laws];
  addExamples(laws, whole.examples);
  return {
    ...whole,
    laws,
    moduleOf: (law) => (homeOf(law) ? BORROWED + homeOf(law) : (whole.moduleOf?.(law) ?? path)),
    definitions: [...generalDefinitions, ...clauses.map(definedBy), ...whole.definitions],
  };
}

/** Those that its calculations cite, and those that it exports. */
function ownClauses(laws: readonly Law[], values: readonly unknown[]): readonly Clauses[] {
  const cited = laws.flatMap(({ steps }) => steps.flatMap(({ cites = [] }) => cites));
  const all = new Set([...cited, ...values.filter(isClauses)]);
  return [...all].filter((each) => !generalDefinitions.some(({ clauses }) => clauses === each));
}

/** The law that tests the clauses. It is called definitions, or definitions-2 if the module has a law of that name. */
const definitionsLaw = (
  clauses: readonly Clauses[],
  laws: readonly Law[],
  all: readonly Law[],
): Law =>
  law({
    id: freeId(all),
    section: laws[0]?.section ?? "",
    why: "A hint { definition of f } rewrites by the clauses of f, so each is tested against the code.",
    ...agreeing(clauses.map((each) => withEffortOf(laws, each))),
  });

function freeId(laws: readonly Law[], n = 1): string {
  const wanted = n === 1 ? "definitions" : `definitions-${n}`;
  return laws.some(({ id }) => id === wanted) ? freeId(laws, n + 1) : wanted;
}

/** A clause that states no effort takes that of a step that cites it, if the step's is smaller. */
function withEffortOf(laws: readonly Law[], clauses: Clauses): Clauses {
  const { effort } =
    laws
      .flatMap(({ steps }) => steps)
      .find((step) => step.effort.size < CLAUSE_EFFORT.size && step.cites?.includes(clauses)) ?? {};
  const checks = clauses.checks.map((check) =>
    effort && check.effort === CLAUSE_EFFORT ? { ...check, effort } : check,
  );
  return { ...clauses, checks };
}
