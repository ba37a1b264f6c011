/** Finds how some hints lead from one line to the next. It works from both ends. */

import { type Equality, instanceOf } from "../checks/equation.ts";
import { places } from "../terms/match.ts";
import { plain } from "../terms/point-free.ts";
import { keyOf } from "../terms/same.ts";
import { type Bindings, binding } from "../terms/substitute.ts";
import { arityOf, isUnknown, type Syntax, stagesOf, type Unknown } from "../terms/syntax.ts";
import type { Citation, Rule } from "./rule.ts";

export interface Rewrite {
  readonly rule: Rule;
  /** The term for each of the rule's variables, and the rule with those put in. */
  readonly instance: Bindings;
  readonly equality: Equality;
  /** It puts the rule's left side in the place of its right side. */
  readonly isBackwards: boolean;
  /** The line, with any term in that place. */
  plug(term: Syntax): Syntax;
}

/** A step: the two lines, its hints, and the unknowns that a line may mention. */
export interface Leg {
  readonly from: Syntax;
  readonly citations: readonly Citation[];
  readonly to: Syntax;
  readonly scope: readonly Unknown[];
}

/** How far to look. */
export interface Reach {
  /** A hint whose instance is found by matching may be used this many times running. */
  readonly uses: number;
  /** Whether to fold a clause, or to rewrite from a side such as `x` or `id`. Those fit almost anywhere. */
  readonly isWide: boolean;
}

/** A wide rewrite is at first left to the search from the other end, where it is a narrow one. */
const REACHES = [false, true].flatMap((isWide) => [1, 2, 3, 4].map((uses) => ({ uses, isWide })));

const MAX_LINES = 2000;

export function findRoute(
  { from, citations, to, scope }: Leg,
  reaches: readonly Reach[] = REACHES,
): readonly Rewrite[] | undefined {
  for (const reach of reaches) {
    const forwards = layers({ from, citations, scope }, reach);
    const backwards = layers({ from: to, citations: citations.toReversed(), scope }, reach);
    for (const n of middleFirst(citations.length)) {
      for (const [key, { route }] of forwards(n)) {
        const rest = backwards(citations.length - n).get(key);
        if (rest) return [...route, ...rest.route.map(reversed).reverse()];
      }
    }
  }
  return undefined;
}

/** 0 to n. It is cheapest to meet halfway. */
const middleFirst = (n: number): readonly number[] =>
  [...Array(n + 1).keys()].reverse().sort((a, b) => Math.abs(2 * a - n) - Math.abs(2 * b - n));

const reversed = (rewrite: Rewrite): Rewrite => ({ ...rewrite, isBackwards: !rewrite.isBackwards });

/** Lines, by their keys, each with the rewrites that lead to it. */
type Reached = Map<string, { readonly line: Syntax; readonly route: readonly Rewrite[] }>;

/** Gives the lines that the first n hints lead to. */
export function layers(
  { from, citations, scope }: Omit<Leg, "to">,
  reach: Reach,
): (n: number) => Reached {
  const line = plain(from);
  const known: Reached[] = [new Map([[keyOf(line), { line, route: [] }]])];
  return function layer(n): Reached {
    known[n] ??= repeated(layer(n - 1), citations[n - 1]?.rules ?? [], scope, reach);
    return known[n];
  };
}

function repeated(
  lines: Reached,
  rules: readonly Rule[],
  scope: readonly Unknown[],
  { uses, isWide }: Reach,
): Reached {
  const all: Reached = new Map();
  const isMatched = rules.some(
    ({ holes, warrant }) => warrant || [...holes].some(([a, b]) => a !== b),
  );
  let newest = [...lines.values()];
  for (let use = 0; use < (isMatched ? uses : 1); use++) {
    const known = all.size;
    for (const { line, route } of newest) {
      for (const rewrite of all.size < MAX_LINES ? rewritesBy(rules, line, scope, isWide) : []) {
        const next = plain(rewrite.plug(rewrite.equality[rewrite.isBackwards ? "left" : "right"]));
        if (!all.has(keyOf(next))) all.set(keyOf(next), { line: next, route: [...route, rewrite] });
      }
    }
    newest = [...all.values()].slice(known);
  }
  return all;
}

function* rewritesBy(
  rules: readonly Rule[],
  line: Syntax,
  scope: readonly Unknown[],
  isWide: boolean,
): Generator<Rewrite> {
  for (const rule of rules) {
    const [holes, variables] = [[...rule.holes.keys()], [...rule.holes.values()]];
    for (const isBackwards of [false, true]) {
      const side = rule.pattern[isBackwards ? "right" : "left"];
      const isFolding = isBackwards && typeof rule.warrant === "object";
      const isBare = (isUnknown(side) && holes.includes(side)) || stagesOf(side).length === 0;
      if (!isWide && (isFolding || isBare)) continue;
      for (const { bindings, plug } of places(line, side, holes)) {
        // A variable that only the other side has stands for the calculation's own of that name.
        const terms = holes.flatMap((hole) => bindings.get(hole) ?? namesake(hole, scope) ?? []);
        const instance = binding(variables, terms);
        if (terms.length < holes.length || rule.objection?.(instance)) continue;
        const equality = instanceOf(rule.pattern, binding(holes, terms));
        yield { rule, instance, equality, isBackwards, plug };
      }
    }
  }
}

const namesake = (x: Unknown, scope: readonly Unknown[]): Syntax | undefined =>
  scope.find((other) => other.name === x.name && arityOf(other) === arityOf(x));
