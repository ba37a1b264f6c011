/** First-order terms over integers, truth values and datatypes. Sorts are inferred by unification. */

/** The code is outside what the translator reads. */
export class Refusal extends Error {
  place?: string;
}

/** A sort with no name is a variable, which `is` may bind. */
export interface Sort {
  name?: string | undefined;
  readonly args: readonly Sort[];
  is?: Sort | undefined;
}

export const [INT, BOOL]: readonly [Sort, Sort] = [
  { name: "Int", args: [] },
  { name: "Bool", args: [] },
];
export const anySort = (): Sort => ({ args: [] });
export const resolved = (sort: Sort): Sort => (sort.is ? resolved(sort.is) : sort);

export function sortName(sort: Sort): string {
  const { name = "?", args } = resolved(sort);
  return args.length > 0 ? `${name}<${args.map(sortName)}>` : name;
}

export const unknownsIn = (sort: Sort): readonly Sort[] =>
  resolved(sort).name ? resolved(sort).args.flatMap(unknownsIn) : [resolved(sort)];

export function unify(one: Sort, other: Sort): void {
  const [a, b] = [resolved(one), resolved(other)];
  if (a === b) return;
  if (!a.name && !unknownsIn(b).includes(a)) a.is = b;
  else if (!b.name && a.name) unify(b, a);
  else if (!a.name || a.name !== b.name)
    throw new Refusal(`a value is used as both ${sortName(a)} and ${sortName(b)}`);
  else for (const [i, arg] of a.args.entries()) unify(arg, b.args[i] ?? arg);
}

/** A function of the logic. One with no body is uninterpreted. */
export interface Definition {
  readonly name: string;
  params: readonly Term[];
  readonly sort: Sort;
  body?: Term;
  recursive?: boolean;
  /** A proof has asked that it not be unfolded. */
  closed?: boolean;
}

/** `make`, `is` and `get` are a constructor, its test and a selector, which is named "Bin.left". */
type Kind = "variable" | "literal" | "operator" | "make" | "is" | "get" | "call";

let serial = 0;
const serials = new WeakMap<Definition, number>();

export class Term {
  readonly kind: Kind;
  readonly name: string;
  readonly args: readonly Term[];
  readonly sort: Sort;
  readonly definition: Definition | undefined;
  /** Terms with one key are one term. */
  readonly key: string;

  constructor(
    kind: Kind,
    name: string,
    args: readonly Term[],
    sort: Sort,
    definition?: Definition,
  ) {
    [this.kind, this.name, this.args, this.sort, this.definition] = [
      kind,
      name,
      args,
      sort,
      definition,
    ];
    if (definition && !serials.has(definition)) serials.set(definition, serial++);
    this.key = `(${kind} ${definition ? serials.get(definition) : name}${args.map(({ key }) => key).join("")})`;
  }
}

export const variable = (name: string, sort = anySort()): Term =>
  new Term("variable", `${name}!${serial++}`, [], sort);
export const literal = (value: number | boolean): Term =>
  new Term("literal", String(value), [], typeof value === "number" ? INT : BOOL);
export const [TRUE, FALSE] = [literal(true), literal(false)];

export function call(definition: Definition, args: readonly Term[]): Term {
  if (args.length !== definition.params.length)
    throw new Refusal(`${definition.name} takes ${definition.params.length} arguments`);
  for (const [i, arg] of args.entries()) unify(arg.sort, definition.params[i]?.sort ?? arg.sort);
  return new Term("call", definition.name, args, definition.sort, definition);
}

export function operator(name: string, args: readonly Term[], takes: Sort, gives: Sort): Term {
  for (const arg of args) unify(arg.sort, takes);
  return new Term("operator", name, args, gives);
}

/** All the connectives are made of this one. */
export function ite(test: Term, yes: Term, no: Term): Term {
  unify(test.sort, BOOL);
  unify(yes.sort, no.sort);
  if (test.key === TRUE.key || yes.key === no.key) return yes;
  if (test.key === FALSE.key) return no;
  if (yes.key === TRUE.key && no.key === FALSE.key) return test;
  return new Term("operator", "ite", [test, yes, no], yes.sort);
}

export const not = (a: Term): Term => ite(a, FALSE, TRUE);
export const implies = (a: Term, b: Term): Term => ite(a, b, TRUE);
export const all = (terms: readonly Term[]): Term =>
  terms.reduceRight((b, a) => ite(a, b, FALSE), TRUE);
export const equals = (a: Term, b: Term): Term => operator("=", [a, b], a.sort, BOOL);

export const subterms = (term: Term): Term[] => [term, ...term.args.flatMap(subterms)];

/** Replaces each outermost subterm for which `by` gives a term. */
export function rewrite(term: Term, by: (term: Term) => Term | undefined): Term {
  const replaced = by(term);
  if (replaced || term.args.length === 0) return replaced ?? term;
  const args = term.args.map((arg) => rewrite(arg, by));
  const [a, b, c] = args;
  const isIte = term.kind === "operator" && term.name === "ite";
  return isIte && a && b && c
    ? ite(a, b, c)
    : new Term(term.kind, term.name, args, term.sort, term.definition);
}

export const substitute = (term: Term, from: readonly Term[], to: readonly Term[]): Term =>
  rewrite(term, ({ key }) => to[from.findIndex((old) => old.key === key)]);

/** Is it true whatever its atoms are? That settles most questions of definedness without Z3. */
export function isTautology(formula: Term): boolean {
  if (formula.kind === "literal") return formula.key === TRUE.key;
  let atom = formula;
  while (atom.kind === "operator" && atom.name === "ite" && atom.args[0]) atom = atom.args[0];
  return [TRUE, FALSE].every((value) => isTautology(substitute(formula, [atom], [value])));
}
