/** Lines that a student would write with `nil`, `succ` and `tuple`. They must compile with no type argument. */

import * as kit from "lbs-pearl/kit";
import { append, appendClauses, concat, foldr, inits, map, tails } from "lbs-pearl/laws";

const { calculation, cons, equals, equation, ifThenElse, integers, list, listOf, named, nil } = kit;
const { x, xs, n } = kit.variables({ x: integers, xs: listOf(integers), n: kit.naturals });
const about = { id: "", section: "", why: "" };
type Ns = readonly number[];
const reverse = named("reverse", (ns: Ns): Ns => ns.toReversed());
const snoc = named("snoc", (k: number, ns: Ns): Ns => [...ns, k]);
const swap = named("swap", ([a, b]: readonly [number, number]) => [b, a] as const);

export const lines: kit.Expression<Ns>[] = [
  nil,
  nil<number>,
  append(nil, xs),
  append(xs, nil),
  append(nil, nil),
  append(append(nil, list(x)), xs),
  reverse(append(nil, nil)),
  cons(x, nil),
  cons(1, nil),
  concat(nil),
  concat(cons(nil, tails(xs))),
  concat(map(reverse)(inits(nil))),
  cons(x, append(nil, nil)),
  map(kit.succ)(nil),
  foldr(snoc, nil)(xs),
  ifThenElse(equals(xs, nil), nil, xs),
  ifThenElse(equals(nil, xs), xs, nil),
];

export const statements = [
  equation(nil, reverse(xs)),
  equation(reverse(nil), nil),
  equation(append(nil, nil), reverse(nil)),
  equation(swap(kit.tuple(x, 0)), kit.tuple(0, x)),
  equation(kit.succ(n), 1),
  calculation({
    ...about,
    from: append(nil, nil),
    steps: [{ by: [appendClauses], to: reverse(nil) }],
  }),
  calculation({ ...about, from: nil, steps: [{ by: [], to: reverse(nil) }] }),
];

// A field that is deprecated must still compile, with the type that it was released with.
export const withVariables: kit.Domain<number> = { ...integers, variables: ["n"] };
export const variableNames: readonly string[] | undefined = withVariables.variables;

// @ts-expect-error: a list of numbers is no number
equation(append(nil, xs), x);
