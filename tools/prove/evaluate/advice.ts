/** What to write in place of a construct that the prover cannot read. A refusal ends with one of these. */

export const FOR_A_LOOP =
  "Write a function that calls itself on xs.slice(1) or on n - 1, or use .map, .filter or .reduceRight";
export const FOR_A_VARIABLE = "Give each new value a const of its own, and choose with c ? a : b";
export const FOR_AN_INDEX =
  "Use xs[0], xs.at(-1) or another fixed index, or a function that calls itself on xs.slice(1)";
export const FOR_LETTERS = 'Declare the characters in your module, as in type Letter = "a" | "b"';
export const FOR_MATH =
  "It knows Math.max, min and abs, unless your code replaces them. Write the rest with + - * % and recursion";
export const BY_RECURSION = "Write it as a function that calls itself on xs.slice(1)";

/** By the sign of an operator, or the name of a method or a global. */
const ADVICE: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "/": "It knows only integers. Multiply both sides instead, or divide by recursion: half = (n) => n < 2 ? 0 : 1 + half(n - 2)",
    "**": "Write n * n, or a function that calls itself on the exponent less 1",
    "==": "Write ===",
    "!=": "Write !==",
    Infinity: "Start from the first element, with a premise that there is one",
    push: "Make a new array: [...xs, x]",
    unshift: "Make a new array: [x, ...xs]",
    pop: "Use xs.at(-1) and xs.slice(0, -1)",
    shift: "Use xs[0] and xs.slice(1)",
    reverse: "Use .toReversed()",
    includes: "Write xs.some((y) => y === x)",
    find: "Write xs.filter(p)[0]",
    flat: "Write xss.flatMap((xs) => xs)",
    forEach: FOR_A_LOOP,
    sort: BY_RECURSION,
    toSorted: BY_RECURSION,
    splice: BY_RECURSION,
    indexOf: BY_RECURSION,
    lastIndexOf: BY_RECURSION,
    findIndex: BY_RECURSION,
  }),
);

export const adviceOn = (name: string): string | undefined => ADVICE.get(name);
