/**
 * Finds how some hints lead from one line to the next, in any order and as often as needed. It
 * rewrites both lines towards each other, and goes on first from those that look most like the other
 * end. It stops after a fixed amount of work, so its verdict is the same on every machine.
 */

import { plain } from "../terms/point-free.ts";
import { PLUS, TIMES } from "../terms/primitives.ts";
import { keyOf, sameTerm, symbolOf } from "../terms/same.ts";
import {
  isUnknown,
  onceFor,
  partsOf,
  type Syntax,
  spineOf,
  type Unknown,
} from "../terms/syntax.ts";
import { multipliedOut, TooLarge } from "./arithmetic.ts";
import { simplified } from "./logic.ts";
import { regrouping } from "./regroup.ts";
import {
  isWide,
  leap,
  type Rewrite,
  resultOf,
  reversed,
  rewritesBy,
  sideOf,
  type Way,
  waysOf,
} from "./rewrite.ts";
import type { Citation } from "./rule.ts";

/** A step: the two lines, its hints, and the unknowns that a line may mention. */
export interface Leg {
  readonly from: Syntax;
  readonly citations: readonly Citation[];
  readonly to: Syntax;
  readonly scope: readonly Unknown[];
  /** Which rewrites may be used. By default, all. */
  readonly admits?: (rewrite: Rewrite) => boolean;
}

/** How much more some searches may do. Writing a line costs as much as the line has symbols. */
export interface Work {
  left: number;
}

/** The work that one step may take. */
export const WORK = 20_000;

export interface Found {
  readonly route?: readonly Rewrite[] | undefined;
  /** The work ran out, so there may be a route although none was found. */
  readonly gaveUp: boolean;
  /** The lines that were reached from the first line, and those from the next. */
  readonly reached: readonly (readonly Syntax[])[];
}

/**
 * A wide rewrite is at first left to the search from the other end, where it is a narrow one. Wide
 * rewrites never run out, so they get only a share of the work, and it is no giving up if that ends.
 */
export function findRoute(leg: Leg, work: Work, isNarrow = false): Found {
  const narrow = search(leg, work, 0);
  if (narrow.route || narrow.gaveUp || isNarrow) return narrow;
  const share = { left: work.left / 4 };
  work.left -= share.left;
  const wide = search(leg, share, MAX_WIDE);
  return wide.route ? wide : narrow;
}

/** How many wide rewrites there may be from each end. */
const MAX_WIDE = 4;

/** How much later in rank a line has its turn for wide rewrites and for regrouping. */
const DETOUR = 4;

/** A line, with the rewrites that lead to it from one end of the step. */
interface Node {
  readonly line: Syntax;
  readonly end: 0 | 1;
  readonly route: readonly Rewrite[];
}

function search(
  { from, citations, to, scope, admits = () => true }: Leg,
  work: Work,
  wide: number,
): Found {
  const ways = waysOf(citations.flatMap(({ rules }) => rules));
  const hasArithmetic = citations.some(({ hint }) => hint.kind === "arithmetic");
  const normal = hasArithmetic ? multipliedOut : (term: Syntax): Syntax => term;
  const groups = regrouping(
    ways.filter((way) => !hasArithmetic || !isArithmetic(sideOf(way))),
    normal,
  );
  const ends = [plain(from), plain(to)] as const;
  /** For each end: all its lines, and one for each key by which lines are compared. */
  const seen = [new Map<string, Syntax>(), new Map<string, Syntax>()] as const;
  const alike = [new Map<string, Node>(), new Map<string, Node>()] as const;
  /** The lines to go on from, by rank, each with the ways to try on it. */
  const waiting: (readonly [Node, readonly Way[]])[][] = [];

  const after = (node: Node, rewrite: Rewrite): Node => {
    const line = resultOf(rewrite);
    work.left -= symbolsIn(line).length;
    return { line, end: node.end, route: [...node.route, rewrite] };
  };
  const byLogic = ({ line }: Node): Rewrite[] =>
    sameTerm(line, simplified(line)) ? [] : [leap(line, simplified(line), "logic")];

  /** The lines on the way to sorting this one. */
  function sorting(start: Node): readonly Node[] {
    const nodes = [start, ...byLogic(start).map((rewrite) => after(start, rewrite))];
    for (let node = nodes.at(-1); node && work.left > 0; node = nodes.at(-1)) {
      const rewrite = groups.next(node.line);
      if (!rewrite || !admits(rewrite)) break;
      work.left -= 2 * symbolsIn(node.line).length; // for finding that rewrite among the others
      nodes.push(after(node, rewrite));
    }
    return nodes;
  }

  function joined(first: Node, last: Node): readonly Rewrite[] | undefined {
    if (sameTerm(first.line, last.line)) return [...first.route, ...reversed(last.route)];
    const [ours, theirs] = [sorting(first), sorting(last)];
    const keys = theirs.map(({ line }) => keyOf(line));
    const a = ours.find(({ line }) => keys.includes(keyOf(line))) ?? ours.at(-1) ?? first;
    const b = theirs.at(keys.indexOf(keyOf(a.line))) ?? last;
    if (!sameTerm(normal(a.line), normal(b.line))) return undefined;
    const between = sameTerm(a.line, b.line) ? [] : [leap(a.line, b.line, "arithmetic")];
    return [...a.route, ...between, ...reversed(b.route)];
  }

  /** Notes a line, and gives the whole route if the other end has reached one like it. */
  function reach(node: Node): readonly Rewrite[] | undefined {
    const { line, end, route } = node;
    const [last, other] = [route.at(-1), end === 0 ? 1 : 0] as const;
    if (seen[end].has(keyOf(line)) || (last && !admits(last))) return undefined;
    seen[end].set(keyOf(line), line);
    const rank = route.length + 2 * unlikeness(line, ends[other]);
    for (const [i, each] of waysFor(node).entries())
      waiting[rank + i * DETOUR] = [...(waiting[rank + i * DETOUR] ?? []), [node, each]];
    const key = groups.keyOf(simplified(line));
    const met = alike[other].get(key);
    if (alike[end].has(key)) return undefined;
    alike[end].set(key, node);
    return met && (end === 0 ? joined(node, met) : joined(met, node));
  }

  const isRegrouping = (way: Way): boolean =>
    groups.ways.some(({ rule }) => rule.hint === way.rule.hint);

  /** The ways to try at once, and the detours. Regrouping is of use only if another hint might then fit. */
  function waysFor({ line, route }: Node): readonly (readonly Way[])[] {
    const usable = ways
      .filter((way) => !isRegrouping(way) && mightFit(way, line))
      .filter((way) => route.filter(isWide).length < wide || !isWide(way));
    // The same laws between functions, such as `(a +) = (+ a)`, are not known to `groups`.
    const between = ways.filter((way) => isRegrouping(way) && way.rule.input);
    const regroup = usable.length > 0 ? groups.ways : [];
    return [
      usable.filter((way) => !isWide(way)),
      [...usable.filter(isWide), ...regroup, ...between],
    ];
  }

  function* rewritesOf(node: Node, some: readonly Way[]): Generator<Rewrite> {
    yield* byLogic(node);
    for (const way of some) yield* rewritesBy(way, node.line, scope);
  }

  function run(): readonly Rewrite[] | undefined {
    reach({ line: ends[0], end: 0, route: [] });
    let route = reach({ line: ends[1], end: 1, route: [] });
    while (!route && work.left > 0) {
      const [node, some = []] = waiting.find((turns) => turns?.length)?.shift() ?? [];
      if (!node) break;
      for (const rewrite of rewritesOf(node, some)) {
        route = reach(after(node, rewrite));
        if (route || work.left <= 0) break;
      }
    }
    return route;
  }

  const found = (route: Found["route"], gaveUp: boolean): Found => ({
    route,
    gaveUp,
    reached: seen.map((lines) => [...lines.values()]),
  });
  try {
    const route = run();
    return found(route, !route && work.left <= 0);
  } catch (error) {
    if (error instanceof TooLarge) return found(undefined, true);
    throw error;
  }
}

const isArithmetic = (side: Syntax): boolean => [PLUS, TIMES].some((f) => f === spineOf(side)[0]);

/** The functions, variables and literals of a term, with repeats. */
const symbolsIn: (term: Syntax) => readonly Syntax[] = onceFor((term) => [
  ...("name" in term ? [term] : []),
  ...partsOf(term).flatMap(symbolsIn),
]);

/** Does the line have all the symbols that the rule needs, wherever they may be? */
function mightFit(way: Way, line: Syntax): boolean {
  const present = symbolsIn(line).map(symbolOf);
  return symbolsIn(sideOf(way)).every(
    (part) => isUnknown(part) || present.includes(symbolOf(part)),
  );
}

/** How many symbols one line has more or fewer of than the other. */
function unlikeness(a: Syntax, b: Syntax): number {
  const counts = new Map<string, number>();
  for (const [line, sign] of [
    [a, 1],
    [b, -1],
  ] as const)
    for (const symbol of symbolsIn(line).map(symbolOf))
      counts.set(symbol, (counts.get(symbol) ?? 0) + sign);
  return [...counts.values()].reduce((sum, n) => sum + Math.abs(n), 0);
}
