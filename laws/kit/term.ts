/** A term is a function that remembers how it was written, so it both runs and prints. */

export type Fn = (...args: never[]) => unknown;

export type Term<F extends Fn = Fn> = F & { readonly form: Form };

/** One stage of a pipeline. */
export type Stage<A, B> = Term<(a: A) => B>;

export interface Form {
  readonly name: string;
  /** `map f`, `f · g`, `(f =<<)` or, with the name "⟨⟩", `⟨f, g⟩`. A plain name is a prefix with no operands. */
  readonly fixity: "prefix" | "infix" | "section" | "brackets";
  /** What the name stands for. It builds the term again when given other operands. */
  readonly origin: Fn;
  readonly operands: readonly Term[];
}

export const isTerm = (value: unknown): value is Term =>
  typeof value === "function" && "form" in value;

/** Throws unless each value is a term. JavaScript, and TypeScript unchecked, can pass anything. */
export function demandTerms(user: string, values: readonly unknown[]): void {
  const at = values.findIndex((value) => !isTerm(value));
  if (at >= 0)
    throw new Error(`argument ${at + 1} of ${user} is not a term: wrap it in named or constant`);
}

/** The term for a combinator applied to operands, in any fixity. */
export function combine<F extends Fn>(form: Form, run: F): Term<F> {
  demandTerms(form.name, form.operands);
  return Object.assign(run, { form });
}

/** The function that `named` made each copy of, which is the one that the prover can read. */
export const originals = new WeakMap<Fn, Fn>();

/** Gives a function the name that it has in the calculation. */
export function named<F extends Fn>(name: string, f: F): Term<F> {
  const copy = f.bind(undefined) as F; // the same function, as an object that is ours to label
  originals.set(copy, f);
  return combine({ name, fixity: "prefix", origin: f, operands: [] }, copy);
}

/** Names a function of terms: `combinator("takeWhile", (p) => (xs) => …)` prints as `takeWhile p`. */
export function combinator<Operands extends Fn[], F extends Fn>(
  name: string,
  run: (...operands: Operands) => F,
): (...operands: Operands & Term[]) => Term<F> {
  const origin = (...operands: Operands & Term[]): Term<F> =>
    combine(
      { name, fixity: "prefix", origin, operands },
      named(name, run(...(operands as Operands))),
    ); // a term is a function
  return origin;
}

/** A value, such as the seed of a fold. */
export const constant = <A>(name: string, value: A): Term<() => A> => named(name, () => value);

/** f · g · …, applied from right to left. Nested compositions are flattened. */
export function compose<A, B, C>(f: Stage<B, C>, g: Stage<A, B>): Stage<A, C>;
export function compose<A, B, C, D>(f: Stage<C, D>, g: Stage<B, C>, h: Stage<A, B>): Stage<A, D>;
export function compose<A, B, C, D, E>(
  ...stages: [Stage<D, E>, Stage<C, D>, Stage<B, C>, Stage<A, B>]
): Stage<A, E>;
export function compose<A, B, C, D, E, F>(
  ...stages: [Stage<E, F>, Stage<D, E>, Stage<C, D>, Stage<B, C>, Stage<A, B>]
): Stage<A, F>;
export function compose<A, B, C, D, E, F, G>(
  ...stages: [Stage<F, G>, Stage<E, F>, Stage<D, E>, Stage<C, D>, Stage<B, C>, Stage<A, B>]
): Stage<A, G>;
export function compose(...stages: Term[]): Term {
  return pipeline(...stages);
}

/** `compose` without its types, for stages that came out of a well-typed line. */
export function pipeline(...terms: Term[]): Term {
  demandTerms("compose", terms);
  const stages = terms.flatMap(stagesOf);
  if (stages.length === 1 && stages[0]) return stages[0];
  return combine({ name: "·", fixity: "infix", origin: pipeline, operands: stages }, (input) =>
    stages.reduceRight<unknown>((value, stage) => apply(stage, value), input),
  );
}

/** The composition of no stages, so `f · id` is `f`. */
export const id = combine(
  { name: "·", fixity: "infix", origin: pipeline, operands: [] },
  <A>(a: A): A => a,
);

export const subterms = (term: Term): readonly Term[] => [
  term,
  ...term.form.operands.flatMap(subterms),
];

export const stagesOf = (term: Term): readonly Term[] =>
  term.form.origin === pipeline ? term.form.operands : [term];

/** Runs a stage whose type has been forgotten; `compose` checked it when the line was written. */
export const apply = (stage: Fn, value: unknown): unknown => stage(value as never);

/** The same combinator on other operands, which must have the types of those they replace. */
export const withOperands = (term: Term, operands: readonly Term[]): Term =>
  term.form.origin(...(operands as never[])) as Term;

/** Are two terms written alike? Different functions differ, even under one name. */
export const sameTerm = (a: Term, b: Term): boolean =>
  a.form.origin === b.form.origin && sameTerms(a.form.operands, b.form.operands);

export const sameTerms = (as: readonly Term[], bs: readonly Term[]): boolean =>
  as.length === bs.length && as.every((a, i) => bs[i] !== undefined && sameTerm(a, bs[i]));
