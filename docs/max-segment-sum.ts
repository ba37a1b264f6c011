import {
  calculation,
  compose,
  constant,
  derivation,
  differs,
  id,
  integers,
  law,
  listOf,
  named,
  nil,
  variable,
} from "lbs-pearl/kit";
import {
  concat,
  foldr,
  foldrFusion,
  fuse,
  inits,
  initsFold,
  initsSeed,
  initsStep,
  map,
  mapConcat,
  mapFusion,
  maxBy,
  maxByConcat,
  scanLemma,
  scanr,
  tails,
} from "lbs-pearl/laws";

type Numbers = readonly number[];

const total = ([n, ...ns]: Numbers): number => (n === undefined ? 0 : n + total(ns));
const sum = named("sum", total);
const odot = named("(⊙)", (x: number, best: number) => Math.max(0, x + best));
const zero = constant("0", 0);

const maximum = maxBy(id<number>);
const prefixSums = compose(map(sum), inits<number>);

const lists = listOf(integers);
const xss = variable("xss", listOf(lists));
const effort = { depth: 9, size: 60, runs: 20 };

const horner = law({
  id: "horner",
  section: "mss",
  why: "Addition distributes over max, so the best prefix sum is a fold.",
  uses: [foldrFusion],
  ...fuse({
    h: compose(maximum, map(sum)),
    from: [initsStep<number>, initsSeed<number>],
    to: [odot, zero],
    invariant: differs(xss, nil),
    inputs: lists,
    x: integers,
    y: xss,
    effort,
  }),
});

export const mss = calculation({
  id: "mss",
  section: "mss",
  why: "From the sum of every segment to one scan.",
  over: lists,
  effort,
  from: compose(maximum, map(sum), concat<Numbers>, map(inits<number>), tails<number>),
  steps: [
    {
      by: [mapConcat.at(sum), mapFusion.at(map(sum), inits<number>)],
      to: compose(maximum, concat<number>, map(prefixSums), tails<number>),
    },
    {
      by: [maxByConcat.at(id<number>), mapFusion.at(maximum, prefixSums)],
      to: compose(maximum, map(compose(maximum, prefixSums)), tails<number>),
    },
    {
      by: [initsFold.at<number>(), horner.at()],
      to: compose(maximum, map(foldr(odot, zero)), tails<number>),
    },
    {
      by: [scanLemma.at(odot, zero)],
      to: compose(maximum, scanr(odot, zero)),
    },
  ],
});

export default derivation({
  title: "Maximum segment sum",
  laws: [mss],
  examples: [[2, -3, 4, -1, 2]],
});
