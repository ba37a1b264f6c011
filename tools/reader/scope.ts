/**
 * What the names in a line may mean. A name can have several meanings: the paper has three functions
 * called `step`, and `n + 1` is both a sum and a pattern. The reader then takes the most familiar
 * reading, which is the one whose pieces occur in the task, in the goal or in the line before. So
 * `step` is §6's in `scanr step [(Nul, 0)]`. A poor choice can fail a step, but never pass a wrong
 * one, because the kit checks whichever reading it is given.
 */

import { differs, not, tuple } from "../../laws/kit/index.ts";
import {
  and,
  CONS,
  composition,
  conditional,
  EQUALS,
  identityOfSyntax,
  isUnknown,
  literal,
  nameOf,
  onceFor,
  or,
  partsOf,
  type Syntax,
  spineOf,
  subterms,
  symbolOf,
  unknownsIn,
} from "../../laws/kit/internal.ts";
import { wordsOf } from "./tokens.ts";

const TRUE = literal(true);
const FALSE = literal(false);

/** The notation that every task has. The operands of a combination here only show how many it takes. */
const BUILT_IN: readonly Syntax[] = [
  ...[TRUE, FALSE, CONS, EQUALS, differs.syntax, not.syntax, tuple.syntax],
  ...[and([TRUE, TRUE]), or([TRUE, TRUE]), conditional([TRUE, TRUE, TRUE])],
];

/** How it is written, with a `_` for each place: "sum", "+", "⟨ _ , _ ⟩" or "_ is sorted". */
export function spellingOf(term: Syntax): string {
  const name = nameOf(term);
  if (term.kind === "combination" && term.fixity === "brackets")
    return spellingIn(name.charAt(0), term.operands.length, name.charAt(1));
  const words = wordsOf(name);
  if (words.includes("_")) return words.join(" ");
  const [open, symbol = name, close] = words;
  if (words.length === 3 && open === "(" && close === ")") return symbol;
  return words.length === 1 && open && term.kind === "combination" ? open : name;
}

/** The spelling of some items between brackets. */
export const spellingIn = (open: string, items: number, close: string): string =>
  `${open} ${Array(items).fill("_").join(" , ")} ${close}`;

/** The task's names, sorted by how they are written. */
export interface Lexicon {
  /** Such as `sum`, `xs` and `prF⁻¹`. */
  readonly words: readonly string[];
  readonly operators: readonly string[];
  /** The spellings that have places but no brackets, such as ["_", "is", "sorted"]. */
  readonly phrases: readonly (readonly string[])[];
  /** Does a statement have a section such as `(− 1)`, which Haskell would take for a number? */
  readonly hasMinusSection: boolean;
}

type Names = ReadonlyMap<string, readonly Syntax[]>;

/** A variable has just one meaning, so there the first term wins. */
function namesIn(terms: readonly Syntax[]): Names {
  const names = new Map<string, readonly Syntax[]>([["id", [composition([])]]]);
  const free = new Set<Syntax>(unknownsIn(terms));
  const leaves = [...terms.flatMap(subterms), ...BUILT_IN].filter(
    (term) => nameOf(term) && (!isUnknown(term) || free.has(term)),
  );
  for (const leaf of new Set(leaves)) {
    const isRival = (other: Syntax): boolean =>
      isUnknown(other) || isUnknown(leaf) || symbolOf(other) === symbolOf(leaf);
    // Without its arguments, a name with places is printed as it stands: `map ⌊_⌋`.
    for (const spelling of [
      spellingOf(leaf),
      ...(nameOf(leaf).includes("_") ? [nameOf(leaf)] : []),
    ]) {
      const earlier = names.get(spelling) ?? [];
      if (!earlier.some(isRival)) names.set(spelling, [...earlier, leaf]);
    }
  }
  return names;
}

function lexiconOf(names: Names, terms: readonly Syntax[]): Lexicon {
  const spellings = (test: (term: Syntax, spelling: string) => boolean): string[] =>
    [...names].flatMap(([spelling, [term]]) => (term && test(term, spelling) ? spelling : []));
  const isWord = (term: Syntax, spelling: string): boolean =>
    spelling === (nameOf(term) || "id") && !isOperator(term) && !isLiteralSpelling(spelling);
  return {
    words: spellings(isWord),
    operators: ["·", ...spellings(isOperator)],
    phrases: spellings(
      (term, spelling) => spelling === spellingOf(term) && !/^(\p{Ps}|if )/u.test(spelling),
    )
      .map((spelling) => spelling.split(" "))
      .filter((words) => words.length > 1 && words.includes("_")),
    hasMinusSection: terms
      .flatMap(subterms)
      .some((term) => term.kind === "section" && spellingOf(term.operator) === "-"),
  };
}

/** Numbers, characters, strings, `[]` and `(+ 1)` are read from their tokens, and are not names. */
const isLiteralSpelling = (spelling: string): boolean =>
  /^(-?\d|['"])/.test(spelling) || spelling === "[]" || spelling === "(+ 1)";

/** `(+)`, `<=<` or `=<<`. A constant may be called ∞, and is still no operator. */
const isOperator = (term: Syntax): boolean =>
  /^\([^\w\s(),]+\)$/.test(nameOf(term)) ||
  (term.kind === "combination" && (term.fixity === "infix" || term.fixity === "section"));

export class Scope {
  readonly lexicon: Lexicon;
  readonly #names: Names;
  readonly #familiar: readonly ReadonlySet<string>[];

  private constructor(lexicon: Lexicon, names: Names, familiar: readonly ReadonlySet<string>[]) {
    this.lexicon = lexicon;
    this.#names = names;
    this.#familiar = familiar;
  }

  /** All the names in these terms. */
  static of(terms: readonly Syntax[]): Scope {
    const names = namesIn(terms);
    return new Scope(lexiconOf(names, terms), names, []).seeing(terms);
  }

  /** The words that are in use here, of which one may be nearest to a mistyped name. */
  get words(): string[] {
    const variables = [...this.#names.values()].flat().filter(isUnknown);
    return [...this.lexicon.words, ...variables.map(nameOf)];
  }

  /** `xs'` and `xs2` are new variables over the domain of `xs`. */
  meanings(spelling: string): readonly Syntax[] {
    const known = this.#names.get(spelling);
    if (known || !/.[\p{N}']$/u.test(spelling)) return known ?? [];
    const [like] = stemsOf(spelling)
      .flatMap((stem) => this.#names.get(stem) ?? [])
      .filter(isUnknown);
    if (!like) return [];
    const copy = copiesOf(like).get(spelling) ?? { ...like, name: spelling };
    copiesOf(like).set(spelling, copy);
    return [copy];
  }

  /** These variables hide anything else of the same name. */
  binding(variables: readonly Syntax[]): Scope {
    return this.defining(new Map(variables.map((x) => [spellingOf(x), [x]])));
  }

  /** Each of these names has just these meanings. */
  defining(meanings: Names): Scope {
    return new Scope(this.lexicon, new Map([...this.#names, ...meanings]), this.#familiar);
  }

  /** The same names, where these terms are familiar too. */
  seeing(terms: readonly Syntax[]): Scope {
    const pieces = new Set(terms.flatMap(subterms).flatMap(piecesOf));
    return new Scope(this.lexicon, this.#names, [...this.#familiar, pieces]);
  }

  /** How many of a term's pieces are not familiar. */
  readonly strangeness: (term: Syntax) => number = onceFor(
    (term) =>
      piecesOf(term).filter((piece) => !this.#familiar.some((set) => set.has(piece))).length +
      partsOf(term).reduce((sum, part) => sum + this.strangeness(part), 0),
  );
}

/** A name without its last digits and primes, longest first: `xs2'` gives `xs2` and `xs`. */
function stemsOf(name: string): readonly string[] {
  const [ending = ""] = /[\p{N}']{1,9}$/u.exec(name) ?? [];
  return [...ending].map((_, i) => name.slice(0, -1 - i));
}

/** By name, the new variables that were made from this one, so that `xs2` is always the same variable. */
const copiesOf = onceFor((_like) => new Map<string, Syntax>());

/** The term itself, and what stands next to what at its top: `f (g x)` has "g as part 1 of f". */
const piecesOf = onceFor((term): readonly string[] => [
  identityOfSyntax(term),
  ...partsOf(term).map((part, i, parts) =>
    term.kind === "composition"
      ? `${identityOfSyntax(part)} after ${identityOfSyntax(parts[i + 1] ?? part)}`
      : `${topOf(part)} as part ${i} of ${topOf(term)}`,
  ),
]);

/** A variable counts by its name, since each λ has its own. */
function topOf(term: Syntax): string {
  const [head] = spineOf(term);
  return isUnknown(head) ? head.name : "name" in head ? symbolOf(head) : head.kind;
}
