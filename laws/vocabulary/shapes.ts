/**
 * Large inputs worth trying. Uniform noise alone is poor: it nests only about √n deep, and hardly
 * ever holds a tie.
 */

/** Uniform in [0, 1). */
export type Random = () => number;

export type Shape = (length: number, random: Random) => string;

/** A small linear congruential generator: inputs must be cheap, and repeat from a seed. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (state >>> 0) / 2 ** 32;
  };
}

const decoder = new TextDecoder();

/** Asks `opens` of each position in turn. */
function spell(length: number, opens: (i: number) => boolean): string {
  const codes = new Uint8Array(length);
  for (let i = 0; i < length; i++) codes[i] = (opens(i) ? "(" : ")").charCodeAt(0);
  return decoder.decode(codes);
}

const cycle = (unit: string, length: number): string =>
  unit.repeat(Math.ceil(length / unit.length)).slice(0, length);

const nest = (length: number): string => cycle("(", length >> 1).padEnd(length, ")");

/** A random balanced string, of the greatest even length that fits. */
export function balanced(length: number, random: Random): string {
  const even = length - (length % 2);
  let depth = 0;
  return spell(even, (i) => {
    // The chance of ")" that makes every balanced string equally likely.
    const left = even - i;
    const opens = random() >= (depth * (left + depth + 2)) / (2 * left * (depth + 1));
    depth += opens ? 1 : -1;
    return opens;
  });
}

/** Balanced pieces with an unmatched parenthesis between each two, so none can join another. */
export const apart = (pieces: readonly string[], closers: number): string =>
  pieces.map((piece, i) => (i === 0 ? "" : i <= closers ? ")" : "(") + piece).join("");

const upTo = (n: number, random: Random): number => Math.floor(random() * (n + 1));

/** Each gives exactly `length` characters. */
export const shapes = {
  random: (n, random) => spell(n, () => random() < 0.5),
  nested: nest,
  flat: (n) => cycle("()", n),
  balanced: (n, random) => balanced(n, random).padEnd(n, ")"),
  "all-open": (n) => cycle("(", n),
  "all-closed": (n) => cycle(")", n),
  "open-then-flat": (n) => cycle("(", n >> 1) + cycle("()", n - (n >> 1)),
  "flat-then-closed": (n) => cycle("()", n >> 1).padEnd(n, ")"),
  staircase: (n) => cycle("(()", n - (n >> 2)).padEnd(n, ")"),
  runs(n, random) {
    let opens = random() < 0.5;
    return spell(n, () => {
      if (random() < 1 / 24) opens = !opens;
      return opens;
    });
  },
  "near-balanced"(n, random) {
    const text = balanced(n - Math.min(n, 1), random);
    const at = upTo(text.length, random);
    const flawed = text.slice(0, at) + (random() < 0.5 ? "(" : ")") + text.slice(at);
    return flawed.padEnd(n, ")").slice(0, n);
  },
  ties(n, random) {
    const count = 2 + upTo(3, random);
    const each = Math.max(0, Math.floor(n / count) - 1);
    const pieces = Array.from({ length: count }, () => balanced(each, random));
    return apart(pieces, upTo(count, random)).padEnd(n, "(").slice(0, n);
  },
  planted(n, random) {
    const answer = balanced(n >> 1, random);
    const before = cycle("())", upTo(n - answer.length, random));
    return (before + answer).padEnd(n, "(()");
  },
} satisfies Record<string, Shape>;
