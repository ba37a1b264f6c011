/** The few terms that the kit itself has to recognise: lists, numbers, truth values and the connectives. */

import { equal } from "../values/equal.ts";
import {
  type Combination,
  combination,
  type Named,
  named,
  originOf,
  type Syntax,
} from "./syntax.ts";

export function literal(value: number | string | boolean): Syntax {
  const constant = (name: string): Syntax => ({ kind: "constant", name, value });
  if (typeof value === "boolean") return constant(value ? "True" : "False");
  if (typeof value === "number") return constant(String(value));
  return constant(value.length === 1 ? `'${value}'` : JSON.stringify(value));
}

export const isTruth = (term: Syntax, truth: boolean): boolean =>
  term.kind === "constant" && term.value === truth;

type List = readonly unknown[];

const isEmpty = (xs: List): boolean => xs.length === 0;

export const NIL: Named = named("[]", (): List => [], {
  constructs: { made: isEmpty, parts: () => [] },
});

export const CONS: Named = named("(:)", (x: unknown, xs: List): List => [x, ...xs], {
  constructs: { made: (xs: List) => !isEmpty(xs), parts: (xs: List) => [xs[0], xs.slice(1)] },
});

export const PAIR: Named = named("(_, _)", (a: unknown, b: unknown): List => [a, b], {
  constructs: { made: () => true, parts: ([a, b]: List) => [a, b] },
});

/** `succ n` is `n + 1`, and prints so. */
export const SUCC: Named = named("(+ 1)", (n: number): number => n + 1, {
  constructs: { made: (n: number) => n > 0, parts: (n: number) => [n - 1] },
});

export const PLUS: Named = named("(+)", (m: number, n: number): number => m + n);
export const MINUS: Named = named("(−)", (m: number, n: number): number => m - n);
export const TIMES: Named = named("(*)", (m: number, n: number): number => m * n);

export const EQUALS: Named = named("(=)", (a: unknown, b: unknown): boolean => equal(a, b));

export const DIFFERS: Named = named("(≠)", (a: unknown, b: unknown): boolean => !equal(a, b));
export const NOT: Named = named("not", (p: boolean): boolean => !p);

/** The premise `subject = pattern`. A test takes the pattern's variables from the subject's value. */
export const FITS: Named = named("(=)", (a: unknown, b: unknown): boolean => equal(a, b));

// The connectives work out an operand only if they need it, so `xs ≠ [] ∧ head xs = 0` never fails.

type Truth = () => boolean;

const both =
  (p: Truth, q: Truth): Truth =>
  () =>
    p() && q();
const either =
  (p: Truth, q: Truth): Truth =>
  () =>
    p() || q();
const choose = (p: Truth, yes: () => unknown, no: () => unknown) => (): unknown =>
  p() ? yes() : no();

type Operands = readonly Syntax[];

export const and = (pq: Operands): Syntax => combination("∧", both, pq, { fixity: "infix" });

export const or = (pq: Operands): Syntax => combination("∨", either, pq, { fixity: "infix" });

export const conditional = (testAndArms: Operands): Syntax =>
  combination("if _ then _ else _", choose, testAndArms);

export const isConditional = (term: Syntax): term is Combination => originOf(term) === choose;

/** The p, q and r of `p ∧ q ∧ r`. */
export const conjuncts = (truth: Syntax): readonly Syntax[] =>
  truth.kind === "combination" && truth.origin === both
    ? truth.operands.flatMap(conjuncts)
    : [truth];

export function conjunction(truths: readonly (Syntax | undefined)[]): Syntax | undefined {
  const all = truths.flatMap((truth) => (truth ? conjuncts(truth) : []));
  return all.length === 0 ? undefined : all.reduceRight((q, p) => and([p, q]));
}

/** True, once its argument has been worked out. In a proof, that is a claim that it is defined. */
export const isDefined = (_: unknown): boolean => true;

/** Its first argument, once the second has been worked out too. */
export const FIRST: Named = named("both", (first: unknown, _second: unknown): unknown => first);
