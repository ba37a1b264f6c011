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

/** By symbol. Any other operator, such as `·` or `<=<`, is bracketed wherever it meets one. */
export const OPERATORS: ReadonlyMap<string, Precedence> = new Map(
  LEVELS.flatMap(([leans, symbols], level) =>
    symbols.split(" ").map((symbol) => [symbol, { level, leans }] as const),
  ),
);
