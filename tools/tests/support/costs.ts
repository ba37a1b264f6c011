/** Programs that are all claimed to be linear. The name of each says whether it is. */

import {
  choice,
  grows,
  integers,
  listOf,
  named,
  naturals,
  variable,
} from "../../../laws/kit/index.ts";

export const lists = listOf(integers);
export const xs = variable("xs", lists);

const textOf = (ns) => "(".repeat(ns.length);
const keyed = (ns) => Object.fromEntries(ns.map((n) => [`k${n}`, n]));

/** Runs `body` once for each element, on a value that is made only once. */
function repeatedly(ns, value, body) {
  for (let i = 0; i < ns.length; i++) body(value, i);
}

const programs = {
  linearLoop(ns) {
    let total = 0;
    for (let i = 0; i < ns.length; i++) total += ns[i];
    return total;
  },
  linearNearSearches: (ns) => ns.map((n, i) => ns.indexOf(n, i) + ns.lastIndexOf(n, i)),
  linearEarlyIncludes: (ns) => ns.map(() => ns.includes(0)),
  linearEarlySome: (ns) => ns.map(() => ns.some(Number.isInteger)),
  linearShortCopies: (ns) => ns.map((_, i) => ns.slice(i, i + 2).concat(ns.fill(0, i, i + 1)[i])),
  linearPops: (ns) => [...ns].map(() => ns.splice(-1, 1)),
  linearSpliceInPlace: (ns) => ns.map((_, i) => ns.splice(i, 1, 0)),
  linearShortMoves: (ns) => ns.map((_, i) => ns.copyWithin(0, i, i + 1)),
  linearTailOfString(ns) {
    for (let s = textOf(ns); s; s = s.slice(1)) if (s[0] !== "(") return s;
  },
  linearSubstrings: (ns) => repeatedly(ns, textOf(ns), (s, i) => s.substring(i).trim()),
  linearConcat: (ns) => ns.reduce((text) => text.concat("("), ""),
  linearPadding: (ns) => ns.reduce((text) => text.padStart(text.length + 1), ""),
  linearSticky(ns) {
    const [text, token] = [textOf(ns), /[()]/y];
    while (token.test(text));
  },
  linearAnchored: (ns) => repeatedly(ns, textOf(ns), (s) => /^\)/.test(s)),
  linearAllMatches: (ns) => [...textOf(ns).matchAll(/\(/g), textOf(ns).replace(/\(/g, ")")],
  linearKeys(ns) {
    const seen = {};
    for (const n of ns) seen[`seen${n}`] = n;
    return Object.keys(seen);
  },
  linearEntries: (ns) => ({ ...keyed(ns) }),
  linearFewerKeys: (ns) => Object.fromEntries(ns.map((n) => [`few${n >> 2}`, n])),
  linearMap: (ns) => new Map(ns.map((n) => [n, { n }])),
  linearLargeSum(ns) {
    let total = 0;
    for (let i = 0; i < ns.length; i++) total += ns[i] * ns[i] * ns[i];
    return total;
  },
  linearSort: (ns) => ns.toSorted((a, b) => ((a * 7919) % 1009) - ((b * 7919) % 1009)),
  linearJson: (ns) => JSON.parse(JSON.stringify(structuredClone(ns))),
  *linearGenerator(ns) {
    for (const n of ns) yield n;
  },

  quadraticLoops(ns) {
    let total = 0;
    for (let i = 0; i < ns.length; i++) for (let j = 0; j < i; j++) total += ns[j];
    return total;
  },
  quadraticBehindGarbage(ns) {
    ns.map(() => new Array(500));
    for (let i = 0; i < ns.length; i++) for (let j = 0; j < i; j += 4);
  },
  quadraticRest: ([n, ...ns]) => (n === undefined ? 0 : programs.quadraticRest(ns)),
  quadraticSlice: (ns) => ns.map((_, i) => ns.slice(i)),
  quadraticIncludes: (ns) => ns.map((n) => ns.includes(n)),
  quadraticShift: (ns) => [...ns].map(() => ns.shift()),
  quadraticUnshift: (ns) => repeatedly(ns, [], (all, i) => all.unshift(i)),
  quadraticSplice: (ns) => repeatedly(ns, [], (all, i) => all.splice(0, 0, i)),
  quadraticSet: (ns) => ns.map(() => new Set(ns)),
  quadraticSetOfOne: (ns) => repeatedly(ns, [...textOf(ns)], (xs) => new Set(xs)),
  quadraticTyped: (ns) => ns.map(() => Int32Array.from(ns)),
  quadraticAssign: (ns) => repeatedly(ns, keyed(ns), (all) => Object.assign({}, all)),
  quadraticSpread: (ns) => repeatedly(ns, keyed(ns), (all) => ({ ...all })),
  quadraticKeys: (ns) => repeatedly(ns, keyed(ns), (all) => Object.keys(all).length),
  quadraticClone: (ns) => ns.map(() => structuredClone(ns)),
  quadraticJson: (ns) => ns.map(() => JSON.stringify(ns)),
  quadraticPushApply: (ns) => ns.map(() => Array.prototype.push.apply([], ns)),
  quadraticNewArray: (ns) => ns.map(() => new Array(ns.length)),
  quadraticArrayFrom: (ns) => ns.map(() => Array.from({ length: ns.length })),
  quadraticBigInt: (ns) => ns.reduce((product, n) => product * BigInt(n + 1), 1n),
  quadraticFlattening: (ns) => ns.reduce((text) => (text.at(-1) === ")" ? text : `${text}(`), ""),
  quadraticCase: (ns) => repeatedly(ns, "a".repeat(ns.length), (s) => s.toUpperCase()),
  quadraticRegExp: (ns) => repeatedly(ns, textOf(ns), (s) => /\)/.test(s)),
  quadraticReplace: (ns) => repeatedly(ns, textOf(ns), (s) => s.replace("()", "")),
  quadraticSplit: (ns) => repeatedly(ns, textOf(ns), (s) => s.split(")")),
  quadraticEvery: (ns) => ns.map(() => ns.every(Number.isInteger)),
  quadraticFind: (ns) => ns.map(() => ns.findLastIndex(Number.isNaN)),
  quadraticForEach: (ns) => repeatedly(ns, new Set(ns), (all) => all.forEach(Boolean)),
  quadraticMaximum: (ns) => ns.map(() => Math.max.apply(null, ns)),
  *quadraticGenerator(ns) {
    for (const n of ns) for (let i = 0; i < n; i++) yield i;
  },
  *quadraticDelegation(ns, i = 0) {
    yield i;
    if (i < ns.length) yield* programs.quadraticDelegation(ns, i + 1);
  },

  throwing(ns) {
    if (ns.length > 100) throw new RangeError("too long");
  },
  waiting: async (ns) => ns,
  async *streaming(ns) {
    yield* ns;
  },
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

const pairsBy = (combine) => {
  return (ns) => {
    for (let i = 0; i < ns.length; i++) for (let j = 0; j < i; j++) combine(i, j);
  };
};

/** Both run one quadratic function, which has no name of its own. */
export const sharing = [linear("sums", pairsBy(Math.imul)), linear("more", pairsBy(Math.pow))];

export const firstCharacter = grows(
  named("first", (text) => text[0]),
  { atMost: "not at all", over: { open: (n) => "(".repeat(n) }, size: 2 ** 16 },
);
