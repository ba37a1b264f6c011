/** Where one line differs from another. */

import { layOut, print } from "./print.ts";
import { sameTerm } from "./same.ts";
import { isExpression, originOf, partsOf, type Syntax, stagesOf } from "./syntax.ts";

type Parts = readonly [before: string, change: string, after: string];

/** Prints `term` in three parts: before, within and after the place where `other` differs. */
export function printChange(term: Syntax, other: Syntax): Parts {
  if (isExpression(term)) return changeInText(print(term), print(other));
  const [before = "", change = "", after = ""] = marked(term, other).split(MARK);
  return [before, change, after];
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

function changeInText(ours: string, theirs: string): Parts {
  const words = (text: string): string[] => text.match(/'.'|"[^"]*"|[\w']+|./g) ?? [];
  const all = words(ours);
  const [front, back] = sharedEnds(all, words(theirs), (a, b) => a === b);
  const between = (from: number, to?: number): string => all.slice(from, to).join("");
  return [between(0, front), between(front, all.length - back), between(all.length - back)];
}

const MARK = "\0";

function marked(term: Syntax, other: Syntax): string {
  const [ours, theirs] = [stagesOf(term), stagesOf(other)];
  const [front, back] = sharedEnds(ours, theirs, sameTerm);
  const changed = ours.slice(front, ours.length - back);
  const replacement = theirs.slice(front, theirs.length - back);
  const text =
    within(changed, replacement) ?? MARK + (changed.map(print).join(" · ") || "id") + MARK;
  const kept = (stages: readonly Syntax[]): string[] => stages.map(print);
  return [...kept(ours.slice(0, front)), text, ...kept(ours.slice(ours.length - back))].join(" · ");
}

/** Where `map f` became `map g`, the change lies within f. */
function within([a, ...as]: readonly Syntax[], [b, ...bs]: readonly Syntax[]): string | undefined {
  if (a?.kind !== "combination" || !b || as.length + bs.length > 0) return undefined;
  const [[f, ...fs], [g]] = [a.operands, partsOf(b)];
  const isAlike = f && g && fs.length === 0 && a.origin === originOf(b);
  return isAlike ? layOut(a, [marked(f, g)]) : undefined;
}
