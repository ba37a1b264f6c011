/**
 * Random programs, in and around the prover's subset. Each name has one type and is a parameter of
 * the whole program, so any binder shadows, and a name may be used before its line.
 */

import fc from "fast-check";

export const PARAMETERS = "m, n, b, c, s, xs, ys, ts";

export const PRELUDE = `import { match, P } from "ts-pattern";
import { foldr, head, last, maxBy, scanr, tails } from "../spec/list.ts";
import { cons, one, replaceHead, toList } from "./stack.ts";
type Light = { tag: "Red" } | { tag: "Green" };
const Red = { tag: "Red" };
const FIXED = Object.freeze({ two: 2 });
const box = { count: 1 };
export const bump = () => { box.count += 1; };
const plus = (m, n = 0) => m + n;
const sum = (xs) => (xs.length === 0 ? 0 : xs[0] + sum(xs.slice(1)));
const depth = (ts) => (ts.tag === "One" ? 1 : 1 + depth(ts.tail));
`;

const lines = (text) => text.trim().split(/\s*\n\s*/);

/** By type. #int is a hole for an expression of that type. */
const FORMS = {
  int: lines(`
    (#int + #int)
    (#int - #int)
    (#int * #int)
    (- #int)
    (#int % 2)
    (#int % -3)
    (#int % #int)/*lax*/
    (#int / 2)
    Math.max(#int, #int)
    Math.min(#int, #int, #int)
    Math.abs(#int)
    Math.max(0, ...#ints)
    Math.min(...#ints)/*lax*/
    (#bool ? #int : #int)
    (#int || #int)
    (#int && #int)
    ((#name) => #int)(#int)
    ((m, n = #int) => #int)(#int)
    ((m = #int) => #int)(#maybe)
    ((m) => (n) => #int)(#int)(#int)
    ((...xs) => #int)(#int, #int)
    ((f, m) => f(#int))(#unary, #int)
    (([m, b]) => #int)([#int, #bool])
    (({ m, k: n }) => #int)({ m: #int, k: #int })
    (() => { #block })()
    (() => { #block })()
    (#maybe ?? #int)
    (#maybe + 1)/*lax*/
    #ints.length
    #text.length
    #ints.reduce(#binary, #int)
    #ints.reduceRight(#binary, #int)
    #ints.reduce(#binary)
    foldr(#binary, #int, #ints)
    maxBy(#unary, #ints)
    head(#ints)
    last(#ints)
    sum(#ints)
    depth(#stack)
    #stack.head
    ({ "(": #int, ")": #int })[#char]
    #stack.tail.head
    ({ ...{ k: #int, j: #int }, k: #int }).k
    match(#int).with(0, () => #int).otherwise((#name) => #int)
    match(#int % 2).with(0, () => #int).otherwise(() => #int)
    match(#int).with(1, 2, (m) => #int).with(-1, () => #int).exhaustive()
    match(#int).with(P._, (n) => #bool, (m) => #int).when((m) => #bool, () => #int).run()
    match(#int).with(P.union(1, P.when((m) => #bool)), () => #int).otherwise(() => #int)
    match(#int).with(P.not(1), () => #int).otherwise(() => #int)
    match([#char, #bool]).with(["(", true], () => #int).with([P._, P.select()], (b) => #int).exhaustive()
    match(#ints).with([], () => #int).with([P.select("m"), P.select("n")], ({ m, n }) => #int).otherwise(() => #int)
    match(#stack).with({ tag: "Cons", tail: { head: P.select() } }, (m, ts) => #int).otherwise(() => #int)
    match(#stack).with({ tail: P._ }, () => #int).with({}, () => #int).exhaustive()
    match(#text).with("", () => #int).with("(", "()", () => #int).otherwise(() => #int)
    match(#maybe).with(undefined, () => #int).otherwise((m) => #int)`),
  maybe: lines(`
    #ints[0]
    #ints[1]
    #ints[-1]
    #ints[#int]
    #ints.at(-1)
    #ints.at(-2)
    ((xs) => xs[xs.length - 1])(#ints)
    #stack.tail?.head
    (#bool ? #int : undefined)`),
  bool: lines(`
    (#int < #int)
    (#int >= #int)
    (#int === #int)
    (#int == #int)
    Object.is(#int, #int)
    (#ints.length > 1)
    (#ints.length === 0)
    (#maybe === undefined)
    (#maybe !== #maybe)
    (#bool === #bool)
    (#char === #char)
    (#text === #text)
    (#text < #text)
    (#ints === #ints)
    (#light === #light)
    (#light.tag === #light.tag)
    (#int === #bool)
    (#stack.tag === "One")
    ("tail" in #stack)
    (#bool && #bool)
    (#bool || #bool)
    (!#bool)
    (!#int)
    (!#maybe)
    (!#text)
    (!#ints)
    #ints.some(#unary)
    #ints.every((m) => #bool)`),
  char: lines(`
    (#bool ? #char : #char)
    (#text[0] ?? #char)
    (#text.at(-1) ?? #char)`),
  text: lines(`
    (#text + #text)
    (#char + #text)
    (#text + #int)
    \`(\${#text})\${#char}\`
    \`\${[...#text]}\`
    [...#text].join("")
    [#text, #text].join(")")
    [...#text].join()
    #text.split("").toReversed().join("")
    #text.slice(1)
    #text.slice(#int, #int)
    (#text || #text)
    (#bool ? #text : #text)`),
  ints: lines(`
    [#int]
    [#int, #int]
    [#int, ...#ints]
    [...#ints, ...#ints, #int]
    #ints.concat(#ints, #int)
    #ints.map(#unary)
    #ints.map(#binary)
    #ints.filter(#unary)
    #ints.filter((m) => #bool).map(#unary)
    #ints.flatMap((m) => #ints)
    #ints.flatMap(#unary)
    #ints.slice(1)
    #ints.slice(#int)
    #ints.slice(#int, #int)
    #ints.toReversed()
    tails(#ints).map((xs) => #int)
    scanr(#binary, #int, #ints)
    toList(#stack)
    [...#text].map((c) => #int)
    (([, ...ys]) => #ints)(#ints)
    (#bool ? #ints : #ints)`),
  stack: lines(`
    one(#int)
    cons(#int, #stack)
    replaceHead(#int, #stack)
    ({ ...#stack, head: #int })
    (#bool ? #stack : #stack)`),
  light: ["(#bool ? #light : #light)"],
  unary: [
    "((m) => #int)",
    "((n) => #int)",
    "(() => #int)",
    "((m, n = 1) => #int)",
    "((...ys) => #int)",
  ],
  binary: ["((m, n) => #int)", "((n, m) => #int)", "((m) => #int)", "((m, _, n = 0) => #int)"],
  block: lines(`
    const #name = #int; #block
    const b = #bool; #block
    if (#bool) { #block } #block
    if (#bool) throw new Error(); #block
    if (#bool) { const #name = #int; if (#bool) return #int; } else { #block } #block
    const [m, ...ys] = #ints; if (m === undefined) return 0; #block
    const [m = 0, n = 1] = #ints; #block
    function g() { return #int; } if (#bool) return g(); const #name = #int; return g();
    const g = () => #int; { const #name = #int; return g(); }
    switch (#char) { case "(": const #name = #int; return #int; case ")": return #int; }
    switch (#int) { case 0: if (#bool) break; case 1: return #int; default: break; case #int: #block } #block
    let m = #int; m += 1; return m;`),
};

const LEAVES = {
  name: ["m", "n"],
  int: ["m", "n", "m", "n", "m", "n", "0", "1", "2", "(-1)", "FIXED.two"],
  maybe: ["xs[0]", "m"],
  bool: ["b", "(m < n)", "true"],
  char: ["c", '"("', '")"'],
  text: ["s", "s", '""', '"()"', "c"],
  ints: ["xs", "ys", "xs", "[]"],
  stack: ["ts"],
  light: ["Red", '({ tag: "Red" })', '({ tag: "Green" })'],
  unary: ["Math.abs", "((m) => m + n)", "plus"],
  binary: ["plus", "Math.max", "((m, n) => m - n)"],
  block: ["return m;", "return n;", "return m - n;", "return box.count;"],
};

const made = new Map();

function expressions(type, depth) {
  const key = `${type} ${depth}`;
  const leaf = fc.constantFrom(...LEAVES[type]);
  if (depth === 0 || !FORMS[type]) return leaf;
  if (!made.has(key)) {
    const form = fc.constantFrom(...FORMS[type]).chain((text) => {
      const parts = text.split(/#(\w+)/);
      const filled = parts.map((part, i) =>
        i % 2 ? expressions(part, depth - 1) : fc.constant(part),
      );
      return fc.tuple(...filled).map((texts) => texts.join(""));
    });
    made.set(key, fc.oneof(leaf, form));
  }
  return made.get(key);
}

/** The body of a function of PARAMETERS. One marked lax may go on with undefined, NaN or Infinity. */
export const programs = fc
  .tuple(
    fc.constantFrom("int", "int", "bool", "text", "ints", "stack"),
    fc.integer({ min: 2, max: 4 }),
  )
  .chain(([type, depth]) => expressions(type, depth))
  .filter((text) => text.length > 12 && isJavaScript(text));

/** A block may not declare a name twice. */
function isJavaScript(text) {
  try {
    return Boolean(new Function(`return ${text}`));
  } catch {
    return false;
  }
}
