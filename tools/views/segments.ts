/** The pearl's stages, with each value traced to the segment of the input that it comes from. */

import { size } from "../../derived/print.ts";
import { type Stack, toList } from "../../derived/stack.ts";
import { longestSegment } from "../../derived/tuned/segment.ts";
import { swept } from "../../laws/7-running-sum/sweeps-equal-sized.ts";
import { concat, inits, map, scanr, tails } from "../../laws/general/terms.ts";
import { apply } from "../../laws/kit/builders/term.ts";
import { compose, print, type Term } from "../../laws/kit/index.ts";
import { inPaperNotation } from "../../laws/vocabulary/notation.ts";
import { lbs, segments, lbsTuned as shipped, sweeps } from "../../laws/vocabulary/terms.ts";
import type { Maybe } from "../../spec/maybe.ts";
import { type Paren, type Parens, parens } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { type Fate, fatesUnder, type Item, type StageView, stagesIn } from "./stages.ts";
import { plural } from "./wording.ts";

export interface Located extends Item {
  readonly value: unknown;
  readonly start: number;
  readonly end: number;
  readonly kind: "string" | "parse" | "forest" | "tree";
  /** The trees in it. A string and a failed parse have none. */
  readonly trees: readonly Tree[];
  /** It is a forest, or Just one. */
  readonly isForest?: boolean;
  /** The size that is stored beside a tree. */
  readonly size?: number | undefined;
}

/** Whatever passes between the pearl's stages, other than a list. */
type Passed = Tree | Sized | Stack<Tree | Sized> | Maybe<Tree | Stack<Tree>>;

type Sized = { readonly tag?: undefined; readonly tree: Tree; readonly size: number };

type Cell = Located | Cell[];

export function segmentsOn(line: Term, text: string): readonly StageView<Located>[] {
  let cell: Cell = locate(parens(text), 0, 0);
  return stagesIn(line)
    .toReversed()
    .map((stage) => {
      const { shown, next } = advance(stage, cell);
      cell = next;
      const nested = Array.isArray(shown) && shown.some(Array.isArray);
      const items = leaves(shown);
      // A long list is set in one column for each suffix.
      const starts =
        items.length > text.length + 1 ? [...new Set(items.map(({ start }) => start))] : [];
      const bySuffix = starts.map((at) => items.filter(({ start }) => start === at));
      const columns = nested ? shown.map(leaves) : starts.length > 0 ? bySuffix : [items];
      const live = leaves(next);
      const amount = plural(live.length, live[0]?.kind ?? "item");
      return {
        stage: print(stage),
        summary: nested ? `${amount} in ${plural(shown.length, "list")}` : amount,
        columns,
        nested,
      };
    });
}

const leaves = (cell: Cell): Located[] => (Array.isArray(cell) ? cell.flatMap(leaves) : [cell]);
const contents = (cell: Cell): unknown => (Array.isArray(cell) ? cell.map(contents) : cell.value);
const marked = (cell: Cell, fate: Fate = "kept"): Cell =>
  Array.isArray(cell) ? cell.map((inner) => marked(inner, fate)) : { ...cell, fate };

/** What a stage passes on, and the same with what it drops still in place. */
function advance(stage: Term, cell: Cell): { shown: Cell; next: Cell } {
  const both = (next: Cell): { shown: Cell; next: Cell } => ({ shown: next, next });
  const {
    origin,
    operands: [inner],
  } = stage.form;
  if (stage.syntax.kind === "composition")
    return stagesIn(stage).reduceRight(({ next }, part) => advance(part, next), both(cell));
  if (origin === segments.form.origin)
    return advance(compose(concat<Parens>, map(inits<Paren>), tails<Paren>), cell);
  if (!Array.isArray(cell)) return both(grow(stage, cell));
  if (origin === concat.form.origin) return both(cell.flat());
  if (origin === map && inner) {
    const each = cell.map((item) => advance(inner, item));
    return {
      shown: each.map(({ shown, next }) => (Array.isArray(next) ? shown : next)),
      next: each.map(({ next }) => next),
    };
  }
  const fates = fatesUnder(stage, cell.map(contents)) ?? [];
  const shown = cell.map((item, i) => marked(item, fates[i]));
  const winner = cell[fates.indexOf("winner")];
  if (winner) return { shown, next: winner };
  const unwrapped = cell.map((item) =>
    Array.isArray(item) || item.trees.length === 0
      ? item
      : locate(withoutJust(item.value), item.start, item.end),
  );
  return {
    shown: unwrapped.map((item, i) => marked(item, fates[i])),
    next: unwrapped.filter((_, i) => fates[i] === "kept"),
  };
}

/** A stage on one value. Of a list that it makes, element i is of the ith suffix or prefix. */
function grow(stage: Term, { value, start, end }: Located): Cell {
  const { origin } = stage.form;
  const result = apply(stage, value);
  if (origin === swept.form.origin && Array.isArray(value))
    return locate(result, sweeps(value).start, end);
  if (Array.isArray(result)) {
    const ofSuffixes = origin === scanr || origin === tails.form.origin;
    return result.map((item, i) => locate(item, ofSuffixes ? start + i : start, start + i));
  }
  const searches =
    Array.isArray(value) && [lbs, shipped].some(({ form }) => form.origin === origin);
  return searches
    ? marked(locate(result, longestSegment(value.join("")).start, end), "winner")
    : locate(result, start, end);
}

/** A value covers as much as it prints. Nothing prints nothing, so it needs to be told its end. */
function locate(value: unknown, start: number, endOfNothing: number): Located {
  const found = { value, start, fate: "kept", text: inPaperNotation(value) } as const;
  if (Array.isArray(value))
    return {
      ...found,
      text: `"${value.join("")}"`,
      end: start + value.length,
      kind: "string",
      trees: [],
    };
  const passed = asPassed(value);
  const trees = treesIn(passed);
  const { tag } = withoutJust(passed);
  const isForest = tag === "One" || tag === "Cons";
  const isParse = passed.tag === "Just" || passed.tag === "Nothing";
  return {
    ...found,
    end: trees.length === 0 ? endOfNothing : trees.reduce((at, t) => at + size(t) + 1, start - 1),
    kind: isParse ? "parse" : isForest ? "forest" : "tree",
    trees,
    isForest,
    size: passed.tag === undefined ? passed.size : undefined,
  };
}

/** A term forgets its type, but only the pearl's lines come here. */
const asPassed = (value: unknown): Passed => value as Passed;

function withoutJust(value: unknown): Passed {
  const passed = asPassed(value);
  return passed.tag === "Just" ? passed.value : passed;
}

function treesIn(passed: Passed): readonly Tree[] {
  switch (passed.tag) {
    case "Nul":
    case "Bin":
      return [passed];
    case "One":
    case "Cons":
      return toList(passed).flatMap(treesIn);
    case "Just":
      return treesIn(passed.value);
    case "Nothing":
      return [];
    default:
      return [passed.tree];
  }
}
