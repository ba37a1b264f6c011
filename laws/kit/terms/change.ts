/** Where one line differs from another. */

import { print } from "./print.ts";
import { sameTerm } from "./same.ts";
import { withParts } from "./substitute.ts";
import { composition, named, partsOf, type Syntax, stagesOf } from "./syntax.ts";

type Parts = readonly [before: string, change: string, after: string];

/**
 * Prints `term` in three parts: before, within and after the smallest subterm that holds all its
 * differences from `other`. From `f (g x) y` to `f (h z) y`, the parts are "f (", "g x" and ") y".
 * A run of stages in a composition counts as a subterm. Where stages are missing, `id` stands in.
 */
export function printChange(term: Syntax, other: Syntax): Parts {
  const whole: Parts = ["", print(term), ""];
  const [context, part, counterpart] = narrowed(term, other) ?? [];
  if (!context || !part || !counterpart) return whole;
  const [before = "", after = ""] = print(context).split(HOLE.name);
  const [a, change, b] = printChange(part, counterpart);
  if (before + print(part) + after === print(term)) return [before + a, change, b + after];
  if (`${before}(${print(part)})${after}` === print(term))
    return [`${before}(${a}`, change, `${b})${after}`];
  // Either the part is id, or it is not printed by itself, as the tail of [x, y] is not.
  return context.kind === "composition" ? [before, change, after] : whole;
}

const HOLE = named("\0", () => {});

/** What two terms share, with a hole in it, and what each has in that hole. One level deep. */
function narrowed(term: Syntax, other: Syntax): readonly Syntax[] | undefined {
  const [ours, theirs] = [stagesOf(term), stagesOf(other)];
  const [front, back] = sharedEnds(ours, theirs, sameTerm);
  if (front + back > 0) {
    const middles = [ours, theirs].map((all) => composition(all.slice(front, all.length - back)));
    return [composition(ours.toSpliced(front, ours.length - back - front, HOLE)), ...middles];
  }
  for (const [i, part] of term.kind === "composition" ? [] : partsOf(term).entries()) {
    const counterpart = partsOf(other)[i];
    if (counterpart && sameTerm(withHole(term, i), withHole(other, i)))
      return [withHole(term, i), part, counterpart];
  }
  return undefined;
}

/** The result is only printed and compared, so a combination's code need not be made again. */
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
