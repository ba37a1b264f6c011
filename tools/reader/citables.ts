/** What a hint may cite, and the names that each goes by. */

import {
  arithmetic,
  assumption,
  type Clauses,
  hypothesis,
  type Law,
  thisCase,
} from "../../laws/kit/index.ts";
import {
  bareName,
  type Cited,
  type Equality,
  equalityOf,
  equationsOf,
  isStatement,
} from "../../laws/kit/internal.ts";
import { wordsOf } from "./tokens.ts";

export interface Citable {
  /** Nothing is cited for a definition that needs no hint, such as that of `.`. */
  readonly cited?: Cited;
  /** The name that is printed. */
  readonly name: string;
  /** Each of its names, without spaces. */
  readonly keys: readonly string[];
  /** Of a definition: the names of its function, without spaces. */
  readonly functions?: readonly string[];
  readonly equations?: readonly Equality[];
  /** It is a lemma whose statement could not be read. */
  readonly isUnread?: boolean;
}

export const spaceless = (name: string): string => wordsOf(name).join("");

const citable = (cited: Cited, name: string, ...others: readonly string[]): Citable => ({
  cited,
  name,
  keys: [name, ...others].map(spaceless),
});

/** The paper often gives a law's equation in place of a name. */
export const citableLaw = (law: Law, ...others: readonly string[]): Citable => ({
  ...citable(law, law.id, law.statement, ...(law.aliases ?? []), ...others),
  equations: equationsOf(law).map(equalityOf),
});

/** `++` and `(++)` */
function spellingsOf(name: string): readonly string[] {
  const bare = bareName(name);
  return [bare, `(${bare})`].map(spaceless);
}

/** A hint cannot tell two functions of one name apart, so it cites the clauses of both. */
function definitions(all: readonly Clauses[]): readonly Citable[] {
  const firsts = all.filter((each) => each === all.find(({ name }) => name === each.name));
  return firsts.map((first) => {
    const checks = all.filter(({ name }) => name === first.name).flatMap((each) => each.checks);
    return {
      ...citable({ ...first, checks }, `definition of ${first.name}`),
      functions: spellingsOf(first.name),
      equations: checks.flatMap(({ sides }) => (isStatement(sides) ? equalityOf(sides) : [])),
    };
  });
}

/** What the checker works out by itself. */
const NEEDS_NO_HINT: Citable = {
  name: "",
  keys: [
    "composition",
    "function composition",
    "application",
    "function application",
    "beta reduction",
    "β-reduction",
    "β",
  ].map(spaceless),
  functions: [".", "$", ":", "&&", "||", "not", "if", "id", "composition"].flatMap(spellingsOf),
};

/** Whether `arithmetic` was given is for the marker to say. Where two have one name, the first is meant. */
export const citablesOf = (
  laws: readonly Law[],
  clauses: readonly Clauses[],
): readonly Citable[] => [
  citable(hypothesis, "induction hypothesis", "hypothesis", "IH"),
  citable(thisCase, "this case"),
  citable(assumption, "assumption"),
  ...definitions(clauses),
  { ...citable(arithmetic, "arithmetic"), functions: ["+", "-", "*"].flatMap(spellingsOf) },
  ...laws.map((law) => citableLaw(law)),
  NEEDS_NO_HINT,
];

/** `map-fusion`, `map fusion` and `Map Fusion` are one name, and so are `I.H.` and `IH`. */
const loosely = (key: string): string => key.toLowerCase().replace(/[-_·]/g, "") || key;

const HYPOTHESIS = /^(ind|induction|inductive)(hyp|hypothes[ie]s|assumption)?$|^hyp$/;

/** A name is looked up as it stands, and then loosely. */
export function lookUp(key: string, all: readonly Citable[]): Citable | undefined {
  const wanted = loosely(key);
  return (
    all.find(({ keys }) => keys.includes(key)) ??
    all.find(({ keys }) => keys.some((each) => loosely(each) === wanted)) ??
    all.find(({ cited }) => cited === hypothesis && HYPOTHESIS.test(wanted))
  );
}

/** The definition of a function, by its name. */
export const lookUpFunction = (key: string, all: readonly Citable[]): Citable | undefined =>
  all.find(({ functions }) => functions?.includes(key)) ??
  all.find(({ functions }) => functions?.some((each) => each.toLowerCase() === key.toLowerCase()));
