import { foldr, type List } from "../../spec/list.ts";
import {
  type Check,
  type Condition,
  type Domain,
  type Effort,
  fact,
  forAll,
  print,
  record,
  type Stage,
} from "../kit/index.ts";
import { asOperand, printApplied, printFunction } from "../kit/print.ts";
import type { Operator, Seed } from "./terms.ts";

export interface Inversion<A, B> {
  /** The function to invert. */
  readonly f: Stage<B, List<A>>;
  readonly base: Seed<NoInfer<B>>;
  readonly step: Operator<A, B>;
  /** Where a partial step is defined. */
  readonly defined?: Condition<NoInfer<{ x: A; t: B }>>;
  readonly x: Domain<NoInfer<A>>;
  readonly t: Domain<NoInfer<B>>;
  readonly effort?: Effort;
}

/**
 * Theorem 4.1: if f base = [] and f (step x t) = x : f t, then foldr step base is a right inverse
 * of f on its range. Gives checks of the conclusion and of both premises.
 */
export function invert<A, B>(instance: Inversion<A, B>): { checks: readonly Check[] } {
  const { f, base, step, defined, effort } = instance;
  const [F, BASE, STEP] = [printFunction(f), ...[base, step].map(print).map(asOperand)];
  const conclusion = forAll(
    instance.t, // xs = f t ranges over exactly the range of f
    {
      claim: `${F} (foldr ${STEP} ${BASE} xs) = xs, for xs = ${F} t`,
      left: (t) => f(foldr(step, base(), f(t))),
      right: f,
    },
    effort,
  );
  const first = fact(
    `${F} ${BASE} = []`,
    () => f(base()),
    () => [],
  );
  const second = forAll(
    record({ x: instance.x, t: instance.t }),
    {
      claim: `${F} (${printApplied(step, "x", "t")}) = x : ${F} t`,
      given: defined,
      left: ({ x, t }) => f(step(x, t)),
      right: ({ x, t }) => [x, ...f(t)],
    },
    effort,
  );
  return {
    checks: [
      { ...conclusion, role: "conclusion" },
      { ...first, role: "base" },
      { ...second, role: "condition" },
    ],
  };
}
