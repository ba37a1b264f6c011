/** From whatever a user's module exports to one derivation. */

import { generalDefinitions } from "./general/all.ts";
import { agreeing, type Clauses, isClauses } from "./kit/clauses.ts";
import { BORROWED } from "./kit/derivation.ts";
import { termsOf } from "./kit/equation.ts";
import { type Definition, type Derivation, derivation, type Law, law } from "./kit/index.ts";
import { isTheorem } from "./kit/proof.ts";
import { subterms } from "./kit/term.ts";
import { homeOf, pearl } from "./pearl.ts";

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

  const whole = derivation({ title, ...wholes[0], laws: exported, theorems });
  const own = whole.laws.filter((law) => !homeOf(law));
  const clauses = ownClauses(own, [...values, ...whole.definitions.map(({ clauses }) => clauses)]);
  const isFree = !whole.laws.some(({ id }) => id === "definitions");
  return {
    ...whole,
    laws: clauses.length > 0 && isFree ? [definitionsLaw(clauses, own), ...whole.laws] : whole.laws,
    moduleOf: (law) => (homeOf(law) ? BORROWED + homeOf(law) : (whole.moduleOf?.(law) ?? path)),
    definitions: [
      ...whole.definitions.map((definition) => ({ file: path, ...definition })),
      ...namesIn(own, clauses).map((definition) => ({ file: path, ...definition })),
      ...generalDefinitions.map((definition) => ({
        ...definition,
        file: BORROWED + definition.file,
      })),
    ],
  };
}

/** Those that its calculations cite, and those that it exports. */
function ownClauses(laws: readonly Law[], values: readonly unknown[]): readonly Clauses[] {
  const cited = laws.flatMap(({ steps }) => steps.flatMap(({ cites = [] }) => cites));
  const all = new Set([...cited, ...values.filter(isClauses)]);
  return [...all].filter((each) => !generalDefinitions.some(({ clauses }) => clauses === each));
}

const definitionsLaw = (clauses: readonly Clauses[], [first]: readonly Law[]): Law =>
  law({
    id: "definitions",
    section: first?.section ?? "",
    why: "A hint { definition of f } rewrites by the clauses of f, so each is tested against the code.",
    ...agreeing(clauses),
  });

/** Every name in these laws that the package does not define is taken to be the module's own. */
function namesIn(laws: readonly Law[], clauses: readonly Clauses[]): readonly Definition[] {
  const terms = [...laws, ...clauses].flatMap(({ checks }) =>
    checks.flatMap(({ sides }) => (sides ? termsOf(sides) : [])),
  );
  const lines = laws.flatMap(({ steps }) => steps.flatMap(({ from, to }) => [from, to]));
  const forms = [...terms, ...lines].flatMap(subterms).map(({ form }) => form);
  const names = forms
    .filter(
      ({ range, literal, constructs, fixity }) =>
        !range && !literal && !constructs && fixity !== "lambda",
    )
    .map(({ name }) => name);
  const isKnown = (name: string): boolean =>
    ["", "·", "⟨⟩", "()"].includes(name) ||
    generalDefinitions.some((known) => [known.name, `(${known.name})`].includes(name));
  return [...new Set(names)].flatMap((name): Definition[] => {
    const own = clauses.find((each) => each.name === name);
    return own ? [{ name, clauses: own, run: own.origin }] : isKnown(name) ? [] : [{ name }];
  });
}
