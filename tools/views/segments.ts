/** The pearl's stages, with each value traced to the segment of the input that it comes from. */

import { size } from "../../derived/print.ts";
import { type Stack, toList } from "../../derived/stack.ts";
import { longestSegment } from "../../derived/tuned/segment.ts";
import { swept } from "../../laws/7-running-sum/sweeps-equal-sized.ts";
import { concat, inits, map, scanr, tails } from "../../laws/general/terms.ts";
import { compose, print, type Term } from "../../laws/kit/index.ts";
import { apply } from "../../laws/kit/internal.ts";
import { inPaperNotation } from "../../laws/vocabulary/notation.ts";
import { lbs, segments, lbsTuned as shipped, sweeps } from "../../laws/vocabulary/terms.ts";
import type { Maybe } from "../../spec/maybe.ts";
import { type Paren, type Parens, parens } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import { fatesUnder, type Item, type StageView, stagesIn } from "./stages.ts";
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
  /** For each tree, the size that is stored beside it, if one is. */
  readonly sizes?: readonly (number | undefined)[];
}

/** Whatever passes between the pearl's stages, other than a list. */
type Passed = Tree | Sized | Stack<Tree | Sized> | Maybe<Tree | Stack<Tree>>;

type Sized = { readonly tag?: undefined; readonly tree: Tree; readonly size: number };

type Cell = Located | Cell[];

export function segmentsOn(line: Term, text: string): readonly StageView<Located>[] {
  let cell: Cell = locate(parens(text), 0, 0);
  const views = stagesIn(line).map((stage) => {
    const shown = advance(stage, cell);
    cell = passedOn(shown);
    const nested = Array.isArray(shown) && shown.some(Array.isArray);
    const items = leaves(shown);
    const starts = [...new Set(items.map(({ start }) => start))];
    const bySuffix = starts.map((at) => items.filter(({ start }) => start === at));
    // A list of all the segments, nested or not, is set in one column for each suffix.
    const columns = items.length > text.length + 1 ? bySuffix : [items];
    const live = leaves(cell);
    const amount = plural(live.length, live[0]?.kind ?? "item");
    return {
      stage: print(stage),
      summary: nested ? `${amount} in ${plural(shown.length, "list")}` : amount,
      columns,
      nested,
    };
  });
  const [answer] = leaves(cell);
  return views.map((view) => ({ ...view, columns: traced(view.columns, answer) }));
}

/** Marks the item that covers the answer's segment, or else the only one that starts where it does. */
function traced(columns: readonly Located[][], answer: Located | undefined): Located[][] {
  const rivals = columns.flat().filter(({ start }) => start === answer?.start);
  const source = rivals.length === 1 ? rivals[0] : rivals.find(({ end }) => end === answer?.end);
  return columns.map((column) =>
    column.map((item) => (item === source ? { ...item, leadsToAnswer: true } : item)),
  );
}

const leaves = (cell: Cell): Located[] => (Array.isArray(cell) ? cell.flatMap(leaves) : [cell]);

/** What is left for the next stage: the winner if there is one, or else all that was not dropped. */
function passedOn(cell: Cell): Cell {
  const winner = leaves(cell).find(({ fate }) => fate === "winner");
  if (winner) return { ...winner, fate: "kept" };
  if (!Array.isArray(cell)) return cell;
  return cell.filter((each) => Array.isArray(each) || each.fate === "kept").map(passedOn);
}

/** What a stage gives, with what it drops still in place. */
function advance(stage: Term, cell: Cell): Cell {
  const {
    origin,
    operands: [inner],
  } = stage.form;
  if (stage.syntax.kind === "composition")
    return stagesIn(stage).reduce((shown, part) => advance(part, passedOn(shown)), cell);
  if (origin === segments.form.origin)
    return advance(compose(concat<Parens>, map(inits<Paren>), tails<Paren>), cell);
  if (!Array.isArray(cell)) return grow(stage, cell);
  if (origin === concat.form.origin) return cell.flat();
  if (origin === map && inner)
    return cell.map((item) => {
      const shown = advance(inner, item);
      const next = passedOn(shown);
      return Array.isArray(next) ? shown : next;
    });
  // Any other stage selects. Of those, only filtJust keeps items, and it takes away their Just.
  const items = leaves(cell);
  const values = items.map(({ value }) => value);
  const fates = fatesUnder(stage, values);
  return items.map((item, i) => {
    const fate = fates?.[i] ?? "kept";
    return fate === "kept"
      ? locate(withoutJust(item.value), item.start, item.end)
      : { ...item, fate };
  });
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
    ? { ...locate(result, longestSegment(value.join("")).start, end), fate: "winner" }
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
  const held = treesIn(passed);
  const trees = held.map((each) => (each.tag === undefined ? each.tree : each));
  const { tag } = withoutJust(passed);
  const isForest = tag === "One" || tag === "Cons";
  const isParse = passed.tag === "Just" || passed.tag === "Nothing";
  const weight = trees.reduce((length, t) => length + size(t) + 1, -1);
  return {
    ...found,
    end: trees.length === 0 ? endOfNothing : start + weight,
    // The steps of §5 treat no tree, one tree and several trees differently.
    sort: Math.min(2, trees.length),
    weight,
    kind: isParse ? "parse" : isForest ? "forest" : "tree",
    trees,
    isForest,
    sizes: held.map((each) => (each.tag === undefined ? each.size : undefined)),
  };
}

/** A term forgets its type, but only the pearl's lines come here. */
const asPassed = (value: unknown): Passed => value as Passed;

function withoutJust(value: unknown): Passed {
  const passed = asPassed(value);
  return passed.tag === "Just" ? passed.value : passed;
}

function treesIn(passed: Passed): readonly (Tree | Sized)[] {
  switch (passed.tag) {
    case "One":
    case "Cons":
      return toList(passed);
    case "Just":
      return treesIn(passed.value);
    case "Nothing":
      return [];
    default:
      return [passed];
  }
}
