/** Programs that are all claimed to be linear. The name of each says whether it is. */

import {
  choice,
  grows,
  integers,
  listOf,
  named,
  naturals,
  variable,
} from "../../laws/kit/index.ts";

export const lists = listOf(integers);
export const xs = variable("xs", lists);

const programs = {
  linearLoop(ns) {
    let total = 0;
    for (let i = 0; i < ns.length; i++) total += ns[i];
    return total;
  },
  linearNearSearches: (ns) => ns.map((n, i) => ns.indexOf(n, i) + ns.lastIndexOf(n, i)),
  linearEarlyIncludes: (ns) => ns.map(() => ns.includes(0)),
  linearShortCopies: (ns) => ns.map((_, i) => ns.slice(i, i + 2).concat(ns.fill(0, i, i + 1)[i])),
  linearPops: (ns) => [...ns].map(() => ns.splice(-1, 1)),
  quadraticLoops(ns) {
    let total = 0;
    for (let i = 0; i < ns.length; i++) for (let j = 0; j < i; j++) total += ns[j];
    return total;
  },
  quadraticRest: ([n, ...ns]) => (n === undefined ? 0 : programs.quadraticRest(ns)),
  quadraticSlice: (ns) => ns.map((_, i) => ns.slice(i)),
  quadraticIncludes: (ns) => ns.map((n) => ns.includes(n)),
  quadraticShift: (ns) => [...ns].map(() => ns.shift()),
  quadraticSet: (ns) => ns.map(() => new Set(ns)),
  quadraticTyped: (ns) => ns.map(() => Int32Array.from(ns)),
  quadraticText: (ns) => ns.reduce((text) => text.padStart(text.length + 1), ""),
  throwing(ns) {
    if (ns.length > 100) throw new RangeError("too long");
  },
  waiting: async (ns) => ns,
};

const over = { counting: (n) => Array.from({ length: n }, (_, i) => i) };
const linear = (name, run) => grows(named(name, run), { atMost: "linearly", over });

export const claims = Object.fromEntries(
  Object.entries(programs).map(([name, run]) => [name, linear(name, run)]),
);

export const twins = [linear("f", programs.linearLoop), linear("f", programs.quadraticLoops)];

const triples = named("triples", (n) =>
  Array(n)
    .fill(0)
    .map(() =>
      Array(n)
        .fill(0)
        .map(() => Array(n).fill(0)),
    ),
);

export const onNumbers = grows(triples, { atMost: "cubically", over: naturals, size: 64 });
export const onFixedValues = grows(triples, { atMost: "not at all", over: choice([1, 2]) });
