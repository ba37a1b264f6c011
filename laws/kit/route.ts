/** Finds how some hints lead from one line to the next. It works from both ends. */

import { instanceOf } from "./equation.ts";
import type { Hint } from "./law.ts";
import { places } from "./match.ts";
import { plain } from "./point-free.ts";
import type { Citation, Rule } from "./rule.ts";
import { keyOf } from "./same.ts";
import type { Bindings } from "./substitute.ts";
import type { Term } from "./term.ts";

/** One rewrite. */
export interface Move {
  readonly rule: Rule;
  /** The rule's instance, of which one side is `before` and the other `after`. */
  readonly hint: Hint;
  readonly before: Term;
  readonly after: Term;
  /** The term for each of the rule's variables. */
  readonly instance: Bindings;
  /** The line, with any term in the place of those sides. */
  plug(term: Term): Term;
}

/** Lines, by their keys, each with the moves that lead to it. */
export type Reached = Map<string, { readonly line: Term; readonly moves: readonly Move[] }>;

/** A hint whose instance is found by matching may be used this many times running. */
const MAX_USES = 4;
const MAX_LINES = 2000;

/** `scope` has the variables that a line may mention. */
export function findRoute(
  from: Term,
  citations: readonly Citation[],
  to: Term,
  scope: readonly Term[],
): readonly Move[] | undefined {
  // Folding a clause, or a side that is only a variable, fits in many places. So at first that is
  // left to the search from the other end.
  for (const isWide of [false, true]) {
    for (let uses = 1; uses <= MAX_USES; uses++) {
      const search = { scope, uses, isWide };
      const forwards = lazily(from, citations, search);
      const backwards = lazily(to, citations.toReversed(), search);
      for (const n of middleFirst(citations.length)) {
        for (const [key, { moves }] of forwards(n)) {
          const rest = backwards(citations.length - n).get(key);
          if (rest) return [...moves, ...rest.moves.map(reversed).reverse()];
        }
      }
    }
  }
  return undefined;
}

export interface Search {
  readonly scope: readonly Term[];
  readonly uses: number;
  readonly isWide: boolean;
}

/** 0 to n. It is cheapest to meet halfway. */
const middleFirst = (n: number): readonly number[] =>
  [...Array(n + 1).keys()].reverse().sort((a, b) => Math.abs(2 * a - n) - Math.abs(2 * b - n));

const reversed = (move: Move): Move => ({ ...move, before: move.after, after: move.before });

/** The lines that the first n hints lead to. */
export function lazily(
  start: Term,
  citations: readonly Citation[],
  search: Search,
): (n: number) => Reached {
  const line = plain(start);
  const layers: Reached[] = [new Map([[keyOf(line), { line, moves: [] }]])];
  return function layer(n): Reached {
    layers[n] ??= repeated(layer(n - 1), citations[n - 1]?.rules ?? [], search);
    return layers[n];
  };
}

function repeated(lines: Reached, rules: readonly Rule[], search: Search): Reached {
  const all: Reached = new Map();
  const isMatched = rules.some(
    ({ holes, warrant }) => warrant || [...holes].some(([a, b]) => a !== b),
  );
  let newest = [...lines.values()];
  for (let use = 0; use < (isMatched ? search.uses : 1); use++) {
    const known = all.size;
    for (const { line, moves } of newest) {
      for (const move of all.size < MAX_LINES ? movesBy(rules, line, search) : []) {
        const next = plain(move.plug(move.after));
        if (!all.has(keyOf(next))) all.set(keyOf(next), { line: next, moves: [...moves, move] });
      }
    }
    newest = [...all.values()].slice(known);
  }
  return all;
}

function* movesBy(rules: readonly Rule[], line: Term, { scope, isWide }: Search): Generator<Move> {
  for (const rule of rules) {
    const { pattern, holes } = rule;
    for (const [side, other] of [
      ["left", "right"],
      ["right", "left"],
    ] as const) {
      const isFolding = side === "right" && typeof rule.warrant === "object";
      if (!isWide && (isFolding || holes.has(pattern[side]))) continue;
      for (const { bindings, plug } of places(line, pattern[side], [...holes.keys()])) {
        // A variable that only the other side has stands for the calculation's own of that name.
        const terms = [...holes].map(([hole, x]) => bindings.get(hole) ?? namesake(x, scope));
        if (terms.includes(undefined)) continue;
        const keyed = (keys: Iterable<Term>): Bindings =>
          new Map([...keys].map((key, i) => [key, terms[i] ?? key]));
        const instance = keyed(holes.values());
        if (rule.objection?.(instance)) continue;
        const hint = { ...rule.hint, ...instanceOf(pattern, keyed(holes.keys())) };
        yield { rule, hint, before: hint[side], after: hint[other], instance, plug };
      }
    }
  }
}

const namesake = (x: Term, scope: readonly Term[]): Term | undefined =>
  scope.find(({ form }) => form.name === x.form.name && form.arity === x.form.arity);
