/**
 * Finds how some hints lead from one line to the next, in any order and as often as needed. It is a
 * best-first search from both ends: it rewrites both lines towards each other, and goes on first from
 * those that look most like the other end. It stops after a fixed amount of work, so its verdict is the
 * same on every machine. Nothing here is trusted, since the checker replays what it finds.
 */

import { multipliedOut } from "../checker/arithmetic.ts";
import { normalForm } from "../checker/normal-form.ts";
import { identityOfTerm, orRefusal, Refusal, translate } from "../checker/terms.ts";
import { plain } from "../terms/point-free.ts";
import { PLUS, TIMES } from "../terms/primitives.ts";
import { identityOfSyntax, sameTerm, symbolOf } from "../terms/same.ts";
import {
  isUnknown,
  onceFor,
  partsOf,
  type Syntax,
  spineOf,
  type Unknown,
} from "../terms/syntax.ts";
import { simplified } from "./logic.ts";
import { PriorityQueue } from "./queue.ts";
import { type Regrouping, regrouping } from "./regroup.ts";
import {
  bothDirections,
  type DirectedRule,
  isWide,
  leap,
  type Rewrite,
  resultOf,
  reversed,
  rewritesBy,
  sideOf,
} from "./rewrite.ts";
import type { Citation } from "./rule.ts";

/** A step to find a route for: the two lines, its hints, and the unknowns that a line may mention. */
export interface Problem {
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

type Route = readonly Rewrite[];

export interface Found {
  readonly route?: Route | undefined;
  /** The work ran out, so there may be a route although none was found. */
  readonly gaveUp: boolean;
  /** The lines that were reached from the first line, and those from the next. */
  readonly reached: readonly (readonly Syntax[])[];
}

/**
 * A wide rewrite is at first left to the search from the other end, where it is a narrow one. Wide
 * rewrites never run out, so they get only a share of the work, and it is no giving up if that ends.
 */
export function findRoute(problem: Problem, work: Work, isNarrow = false): Found {
  const narrow = new Search(problem, work, 0).run();
  if (narrow.route || narrow.gaveUp || isNarrow) return narrow;
  const share = { left: work.left / 4 };
  work.left -= share.left;
  const wide = new Search(problem, share, MAX_WIDE).run();
  return wide.route ? wide : narrow;
}

/** How many wide rewrites there may be from each end. */
const MAX_WIDE = 4;

/** How much later in rank a line has its turn for wide rewrites and for regrouping. */
const DETOUR = 4;

/** What has been reached from one end of the step. */
interface End {
  readonly start: Syntax;
  /** Every line, by its exact key. */
  readonly lines: Map<string, Syntax>;
  /** The first node for each key by which the two ends are compared. */
  readonly nodes: Map<string, Node>;
}

/** A line, with the rewrites that lead to it from one end of the step. */
interface Node {
  readonly line: Syntax;
  readonly end: End;
  readonly route: Route;
}

const endAt = (line: Syntax): End => ({ start: plain(line), lines: new Map(), nodes: new Map() });

/** A text that two lines share if they are equal by arithmetic. */
const keyByArithmetic = (line: Syntax): string => multipliedOut(normalForm(translate(line)));

/** Lines that are too large to multiply out count as unequal. */
export const areEqualByArithmetic = (a: Syntax, b: Syntax): boolean =>
  orRefusal(() => keyByArithmetic(a) === keyByArithmetic(b)) === true;

class Search {
  readonly #problem: Problem;
  readonly #work: Work;
  readonly #maxWide: number;
  readonly #rules: readonly DirectedRule[];
  readonly #keyOf: (line: Syntax) => string;
  readonly #regrouping: Regrouping;
  readonly #first: End;
  readonly #last: End;
  /** The lines to go on from, each with the rules to try on it. */
  readonly #queue = new PriorityQueue<{ node: Node; rules: readonly DirectedRule[] }>();

  constructor(problem: Problem, work: Work, maxWide: number) {
    const { from, citations, to } = problem;
    const hasArithmetic = citations.some(({ hint }) => hint.kind === "arithmetic");
    this.#problem = problem;
    this.#work = work;
    this.#maxWide = maxWide;
    this.#rules = bothDirections(citations.flatMap(({ rules }) => rules));
    this.#keyOf = hasArithmetic ? keyByArithmetic : identityOfSyntax;
    const beyondArithmetic = this.#rules.filter((rule) => !isArithmetic(sideOf(rule)));
    this.#regrouping = regrouping(hasArithmetic ? beyondArithmetic : this.#rules, this.#keyOf);
    this.#first = endAt(from);
    this.#last = endAt(to);
  }

  run(): Found {
    const route = orRefusal(() => this.#search());
    const reached = [this.#first, this.#last].map(({ lines }) => [...lines.values()]);
    if (route instanceof Refusal) return { gaveUp: true, reached }; // a product was too large to multiply out
    return { route, gaveUp: !route && this.#work.left <= 0, reached };
  }

  #search(): Route | undefined {
    this.#reach({ line: this.#first.start, end: this.#first, route: [] });
    let route = this.#reach({ line: this.#last.start, end: this.#last, route: [] });
    while (!route && this.#work.left > 0) {
      const turn = this.#queue.take();
      if (!turn) break;
      for (const rewrite of this.#rewritesOf(turn.node, turn.rules)) {
        route = this.#reach(this.#after(turn.node, rewrite));
        if (route || this.#work.left <= 0) break;
      }
    }
    return route ?? this.#byNormalForm();
  }

  /** The checker sees more lines as the same than the search does, such as `(:) · f` and `λx xs → f x : xs`. */
  #byNormalForm(): Route | undefined {
    // A line that is too large to normalise has a new Refusal for its key, so it meets no other line.
    const keyOf = ({ line }: Node): string | Refusal =>
      orRefusal(() => identityOfTerm(normalForm(translate(line))));
    const theirs = new Map([...this.#last.nodes.values()].map((node) => [keyOf(node), node]));
    for (const ours of this.#first.nodes.values()) {
      const met = theirs.get(keyOf(ours));
      if (met) return [...ours.route, leap(ours.line, met.line, "logic"), ...reversed(met.route)];
    }
    return undefined;
  }

  *#rewritesOf({ line, end }: Node, rules: readonly DirectedRule[]): Generator<Rewrite> {
    yield* byLogic(line);
    const target = this.#opposite(end).start;
    for (const rule of rules) yield* rewritesBy(rule, line, this.#problem.scope, target);
  }

  #opposite = (end: End): End => (end === this.#first ? this.#last : this.#first);

  #after({ end, route }: Node, rewrite: Rewrite): Node {
    const line = resultOf(rewrite);
    this.#work.left -= symbolsIn(line).length;
    return { line, end, route: [...route, rewrite] };
  }

  #admits = (rewrite: Rewrite): boolean => this.#problem.admits?.(rewrite) ?? true;

  /** Notes a line, and gives the whole route if the other end has reached one like it. */
  #reach(node: Node): Route | undefined {
    const { line, end, route } = node;
    const latest = route.at(-1);
    if (end.lines.has(identityOfSyntax(line)) || (latest && !this.#admits(latest)))
      return undefined;
    end.lines.set(identityOfSyntax(line), line);

    const otherEnd = this.#opposite(end);
    const rank = route.length + 2 * unlikeness(line, otherEnd.start);
    const { atOnce, detours } = this.#rulesFor(node);
    this.#queue.add(rank, { node, rules: atOnce });
    this.#queue.add(rank + DETOUR, { node, rules: detours });

    const key = this.#regrouping.keyOf(simplified(line));
    if (end.nodes.has(key)) return undefined;
    end.nodes.set(key, node);
    const met = otherEnd.nodes.get(key);
    return met && (end === this.#first ? this.#joined(node, met) : this.#joined(met, node));
  }

  /** Regrouping is of use only if another hint might then fit. */
  #rulesFor({ line, route }: Node): Record<"atOnce" | "detours", readonly DirectedRule[]> {
    const regroupings = this.#regrouping.rules;
    const isRegrouping = ({ rule }: DirectedRule): boolean =>
      regroupings.some((other) => other.rule.hint === rule.hint);
    const mayWiden = route.filter(isWide).length < this.#maxWide;
    const usable = this.#rules
      .filter((rule) => !isRegrouping(rule) && mightFit(rule, line))
      .filter((rule) => mayWiden || !isWide(rule));
    // The same laws between functions, such as `(a +) = (+ a)`, are not known to regroup.ts.
    const betweenFunctions = this.#rules.filter((each) => isRegrouping(each) && each.rule.input);
    return {
      atOnce: usable.filter((rule) => !isWide(rule)),
      detours: [
        ...usable.filter(isWide),
        ...(usable.length > 0 ? regroupings : []),
        ...betweenFunctions,
      ],
    };
  }

  /** The route through two lines that are alike. Each is sorted until the two meet, or only arithmetic is left. */
  #joined(first: Node, last: Node): Route | undefined {
    if (sameTerm(first.line, last.line)) return [...first.route, ...reversed(last.route)];
    const [ours, theirs] = [this.#sorting(first), this.#sorting(last)];
    const keys = theirs.map(({ line }) => identityOfSyntax(line));
    const a =
      ours.find(({ line }) => keys.includes(identityOfSyntax(line))) ?? ours.at(-1) ?? first;
    const b = theirs.at(keys.indexOf(identityOfSyntax(a.line))) ?? last;
    if (this.#keyOf(a.line) !== this.#keyOf(b.line)) return undefined;
    const between = sameTerm(a.line, b.line) ? [] : [leap(a.line, b.line, "arithmetic")];
    return [...a.route, ...between, ...reversed(b.route)];
  }

  /** The lines on the way to sorting this one. */
  #sorting(start: Node): readonly Node[] {
    const nodes = [start, ...byLogic(start.line).map((rewrite) => this.#after(start, rewrite))];
    for (let node = nodes.at(-1); node && this.#work.left > 0; node = nodes.at(-1)) {
      const rewrite = this.#regrouping.next(node.line);
      if (!rewrite || !this.#admits(rewrite)) break;
      this.#work.left -= 2 * symbolsIn(node.line).length; // for finding that rewrite among the others
      nodes.push(this.#after(node, rewrite));
    }
    return nodes;
  }
}

const byLogic = (line: Syntax): Rewrite[] =>
  sameTerm(line, simplified(line)) ? [] : [leap(line, simplified(line), "logic")];

const isArithmetic = (side: Syntax): boolean => [PLUS, TIMES].some((f) => f === spineOf(side)[0]);

/** The functions, variables and literals of a term, with repeats. */
const symbolsIn: (term: Syntax) => readonly Syntax[] = onceFor((term) => [
  ...("name" in term ? [term] : []),
  ...partsOf(term).flatMap(symbolsIn),
]);

/** Does the line have all the symbols that the rule needs, wherever they may be? */
function mightFit(rule: DirectedRule, line: Syntax): boolean {
  const present = symbolsIn(line).map(symbolOf);
  return symbolsIn(sideOf(rule)).every(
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
