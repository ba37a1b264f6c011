/** Where one line differs from another. */

import { DOT, type Piece, pieceOf, placed, print } from "./print.ts";
import { sameTerm } from "./same.ts";
import { withParts } from "./substitute.ts";
import { composition, named, partsOf, type Syntax, stagesOf } from "./syntax.ts";

/** Offsets in a printed term. If they are equal, stages are missing there: `isLast` if at the end. */
type Change = readonly [start: number, end: number, isLast?: boolean];

/**
 * Where in the printed `term` the smallest subterm lies that holds all its differences from `other`.
 * From `f (g x) y` to `f (h z) y`, that is `g x`. A run of stages in a composition counts as a subterm.
 */
export const changeIn = (term: Syntax, other: Syntax): Change => within(pieceOf(term), 0, other);

/** Prints `term` in three parts: "f (", "g x" and ") y". Where stages are missing, `id` stands in. */
export function printChange(term: Syntax, other: Syntax): readonly [string, string, string] {
  const [text, [start, end, isLast]] = [print(term), changeIn(term, other)];
  const [before, after] = [text.slice(0, start), text.slice(end)];
  if (start < end) return [before, text.slice(start, end), after];
  return isLast ? [before + DOT, "id", after] : [before, "id", DOT + after];
}

function within(piece: Piece, at: number, other: Syntax): Change {
  const { term, text } = piece;
  const [parts, end] = [placed(piece, at), at + text.length];

  /** Not every subterm has a piece: the tail of `[x, y]` has none, and nor has the `(+)` of `x + y`. */
  function into(all: readonly Syntax[], i: number, counterpart: Syntax): Change {
    const nth = all.slice(0, i).filter((earlier) => earlier === all[i]).length;
    const found = parts.flatMap(([part, start]) =>
      typeof part !== "string" && part.term === all[i] && part.text === print(part.term)
        ? { part, start }
        : [],
    )[nth];
    return found ? within(found.part, found.start, counterpart) : [at, end];
  }

  const [ours, theirs] = [stagesOf(term), stagesOf(other)];
  const [front, back] = sharedEnds(ours, theirs, sameTerm);
  if (front + back > 0) {
    const last = ours.length - back - 1;
    if (front === last)
      return into(ours, front, composition(theirs.slice(front, theirs.length - back)));
    const dots = parts.flatMap(([part, start]) => (part === DOT ? start : []));
    const start = [at, ...dots.map((dot) => dot + DOT.length)][front] ?? end;
    return front > last ? [start, start, back === 0] : [start, dots[last] ?? end];
  }
  for (const i of term.kind === "composition" ? [] : partsOf(term).keys()) {
    const counterpart = partsOf(other)[i];
    if (counterpart && sameTerm(withHole(term, i), withHole(other, i)))
      return into(partsOf(term), i, counterpart);
  }
  return [at, end];
}

const HOLE = named("hole", () => {});

/** The result is only compared, so a combination's code need not be made again. */
function withHole(term: Syntax, i: number): Syntax {
  const operands = partsOf(term).with(i, HOLE);
  return term.kind === "combination" ? { ...term, operands } : withParts(term, operands);
}

/** How many items two lists share at the front, and how many more at the back. */
export function sharedEnds<A>(
  as: readonly A[],
  bs: readonly A[],
  same: (a: A, b: A) => boolean,
): readonly [number, number] {
  const common = (xs: readonly A[], ys: readonly A[]): number => {
    const at = xs.findIndex((x, i) => ys[i] === undefined || !same(x, ys[i]));
    return at < 0 ? xs.length : at;
  };
  const front = common(as, bs);
  return [front, common(as.slice(front).reverse(), bs.slice(front).reverse())];
}
