/** Claims about cost: that the work of a program grows no faster than some power of its input's size. */

import * as fc from "fast-check";
import { isTerm } from "../builders/term.ts";
import type { Expression, Stage, Term } from "../builders/types.ts";
import { SKIP } from "../checks/check.ts";
import { environmentOf, inputsIn, variablesIn } from "../checks/inputs.ts";
import type { Check, CostCheck, Growth } from "../checks/types.ts";
import { compile } from "../terms/compile.ts";
import { printSide } from "../terms/print.ts";
import { isExpression } from "../terms/syntax.ts";
import { choice, type Domain } from "../values/domain.ts";
import { claimsMade } from "./counting.ts";

/** Each word stands at the place of its exponent. */
const RATES = ["not at all", "linearly", "quadratically", "cubically"] as const;

export interface Bound {
  /** A word, or else the exponent: 4 claims O(n⁴). */
  readonly atMost: (typeof RATES)[number] | number;
  /** The size of the largest input. Each size before it is a quarter of the next. */
  readonly size?: number;
}

/** Kinds of input, by name. Each is a domain, or a function that makes an input of size n. */
export type Shapes<A> = Readonly<Record<string, Domain<A> | ((n: number) => A)>>;

const DEFAULT_SIZE = 1024;

/** How many random inputs of each size are taken from a domain. */
const DRAWS = 8;

/**
 * The claim that a program's work grows at most so fast. It is measured, and never proved. The
 * program is a function and `over` gives its inputs, or it is an expression with variables.
 *
 * @example
 * const total = named("total", (ns: readonly number[]) => ns.reduce((m, n) => m + n, 0));
 * grows(total, { atMost: "linearly", over: listOf(integers) }).claim; // "the work of total is O(n)"
 */
export function grows(program: Expression, bound: Bound): Check;
export function grows<A>(
  program: Stage<A, unknown>,
  bound: Bound & { readonly over: Domain<NoInfer<A>> | Shapes<NoInfer<A>> },
): Check;
export function grows(
  program: Term,
  { atMost, size = DEFAULT_SIZE, over }: Bound & { over?: Domain<unknown> | Shapes<unknown> },
): Check {
  if (!isTerm(program)) throw new Error("the program of grows is not a term: wrap it in named");
  const degree = typeof atMost === "number" ? atMost : RATES.indexOf(atMost);
  if (!(degree >= 0)) throw new Error(`atMost is an exponent, or one of: ${RATES.join(", ")}`);
  if (!Number.isInteger(size) || size < 16)
    throw new Error("the size of grows is a whole number, and at least 16");
  const { syntax } = program;
  const [name, xs] = [printSide(syntax), variablesIn([syntax])];
  if (isExpression(syntax) ? over || xs.length === 0 : !over || xs.length > 0)
    throw new Error(`grows takes either variables in ${name}, or a function and its inputs, over`);

  const code = compile(syntax, xs);
  const growth: Growth = {
    program: syntax,
    name,
    degree,
    site: new Error(),
    sizes: sizesUpTo(size),
    inputs: inputsOf(over ?? inputsIn(xs, [])),
    run: (input) => code(environmentOf(xs, input), input),
  };
  claimsMade()?.push(growth);
  const claim = `the work of ${name} is ${bigO(degree)}`;
  // It has no cases to search. `search` has it counted instead.
  const cases = { domain: choice([]), effort: { size: 0, runs: 0 }, test: () => SKIP };
  const check: CostCheck = {
    claim,
    printed: [claim],
    conditions: [],
    role: "cost",
    growth,
    ...cases,
  };
  return check;
}

/** They start small, so that a program which is far too slow is found out before it takes long. */
function sizesUpTo(largest: number): readonly number[] {
  const sizes = [largest];
  for (let n = largest >> 2; n >= 64 || sizes.length < 3; n >>= 2) sizes.unshift(n);
  return sizes;
}

export const bigO = (degree: number): string =>
  `O(${["1", "n", "n²", "n³", "n⁴"][degree] ?? `n^${degree}`})`;

const isDomain = (over: object): over is Domain<unknown> => "ofSize" in over;

function inputsOf(over: Domain<unknown> | Shapes<unknown>): Growth["inputs"] {
  const shapes = Object.entries(isDomain(over) ? { random: over } : over);
  if (shapes.length === 0) throw new Error("grows has no inputs: over is empty");
  return shapes.flatMap(([shape, source]): Growth["inputs"] =>
    typeof source === "function"
      ? [{ shape, ofSize: source }]
      : Array.from({ length: DRAWS }, (_, i) => ({ shape, ofSize: (n) => drawn(source, n, i) })),
  );
}

/**
 * A draw has one seed at every size, so it keeps its shape as it grows. A value that comes out small
 * would make any program look cheap, so it is drawn again.
 */
function drawn(domain: Domain<unknown>, size: number, draw: number): unknown {
  for (let seed = draw; seed < 200 * DRAWS; seed += DRAWS) {
    const [value] = fc.sample(domain.arbitrary(size), { seed, numRuns: 1, unbiased: true });
    if (domain.size(value) >= 0.9 * size - 1) return value;
  }
  throw new RangeError(`the domain gives no random value of size ${size}`);
}
