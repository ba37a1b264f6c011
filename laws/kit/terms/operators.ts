/** How tightly each operator binds. Whatever prints or reads a term takes that from this one table. */

export type Side = "left" | "right";

export interface Precedence {
  /** A higher level binds more tightly. */
  readonly level: number;
  /** `a - b - c` is `(a - b) - c`, so it leans left. `a = b = c` needs brackets, so it leans neither way. */
  readonly leans: Side | "neither";
}

/** Loosest first, as in Haskell. */
const LEVELS: readonly (readonly [leans: Precedence["leans"], symbols: string])[] = [
  ["left", ">>="],
  ["right", "=<<"],
  ["right", "∨ ||"],
  ["right", "∧ &&"],
  ["neither", "= ≠ == /= < ≤ <= > ≥ >="],
  ["right", ": ++"],
  ["left", "+ - −"],
  ["left", "* ×"],
];

/** By symbol. The printer brackets any other operator, such as `·` or `<=<`, wherever it meets one. */
export const OPERATORS: ReadonlyMap<string, Precedence> = new Map(
  LEVELS.flatMap(([leans, symbols], level) =>
    symbols.split(" ").map((symbol) => [symbol, { level, leans }] as const),
  ),
);

/** Some of those others, each with the operator of the table that it binds like in Haskell. */
const BINDS_LIKE: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "=<<": "<=< >=>",
    "=": "elem notElem",
    "*": "/ div mod quot rem",
  }).flatMap(([like, symbols]) => symbols.split(" ").map((symbol) => [symbol, like] as const)),
);

/** The level of `$`. */
export const LOOSEST = -1;

/** How an operator is read where it has no brackets. In Haskell, one that declares nothing binds most tightly. */
export function precedenceOf(symbol: string): Precedence {
  if (symbol === "$") return { level: LOOSEST, leans: "right" };
  if (symbol === "^") return { level: LEVELS.length, leans: "right" };
  const tightest = { level: LEVELS.length + 1, leans: "left" } as const;
  return OPERATORS.get(BINDS_LIKE.get(symbol) ?? symbol) ?? tightest;
}

/** An operator's name without its brackets: `++` for `(++)`. Any other name stays as it is. */
export const bareName = (name: string): string => name.replace(/^\((.+)\)$/, "$1");
