import { calculation, compose, constant, grows, integers, law, listOf, named } from "lbs-pearl/kit";
import { cons, foldr, foldrId, fst, fstPair, fuse, nil, type Pair, pair } from "lbs-pearl/laws";

type Ns = readonly number[];
type Both = Pair<boolean, number>;
const total = ([n, ...ns]: Ns): number => (n === undefined ? 0 : n + total(ns));
const isSteep = ([n, ...ns]: Ns): boolean => n === undefined || (isSteep(ns) && n > total(ns));
const [sum, steep] = [named("sum", total), named("steep", isSteep)];
const step = named("step", (x: number, [b, s]: Both): Both => [b && x > s, x + s]);
const seed = constant<Both>("(True, 0)", [true, 0]);

const [h, lists, first] = [pair(steep, sum), listOf(integers), fst<boolean, number>];
const from = [cons<number>, nil<number>] as const;
const fusion = fuse({ h, from, to: [step, seed], inputs: lists, x: integers, y: lists });
const tupling = law({ id: "tupling", section: "lists", why: "The pair is a fold.", ...fusion });

export const linear = calculation({
  id: "steep",
  section: "lists",
  why: "In a steep list each element exceeds the sum of the rest. So carry that sum along.",
  over: lists,
  from: steep,
  steps: [
    { by: [fstPair.at(steep, sum)], to: compose(first, h) },
    { by: [foldrId.at(), tupling.at()], to: compose(first, foldr(step, seed)) },
  ],
});

// On other lists isSteep stops early. It is cubic here, since each ...ns copies the rest of the list.
const over = { random: lists, steep: (n: number) => [...Array(n).keys()].map((i) => 3 ** (n - i)) };

export const cost = law({
  id: "steep-cost",
  section: "lists",
  why: "What carrying the sum bought.",
  statement: "steep is cubic, and the fold is linear",
  checks: [
    grows(steep, { atMost: "cubically", over, size: 128 }),
    grows(compose(first, foldr(step, seed)), { atMost: "linearly", over, size: 128 }),
  ],
});
