/** A long list as a short text, in which each item is either whole or left out. */

import type { Notation } from "../../laws/kit/index.ts";
import { isRecord, list, show } from "../../laws/kit/internal.ts";
import { count } from "./wording.ts";

/** A list is shortened to about this many characters. */
const ROOM = 100;

/**
 * `[Nothing, J [N], …9 more…, Nothing]`. It keeps both ends, since that is where (:), head and last
 * act, and one item of each constructor, so that the list does not seem to be all of one sort.
 */
export function abridged(value: unknown, notation?: Notation): string {
  const items = itemsOf(value, notation);
  if (!items || !isCut(show(value, notation, ROOM))) return show(value, notation);

  const tags = items.map((item) => (isRecord(item) ? item.tag : undefined));
  const needed = [0, items.length - 1, ...[...new Set(tags)].map((tag) => tags.indexOf(tag))];
  const kept = new Map<number, string>();
  for (const i of needed) {
    const text = show(items[i], notation);
    if (!isCut(text)) kept.set(i, text);
  }
  for (const [i, item] of items.entries()) {
    if (kept.has(i)) continue;
    const text = show(item, notation);
    if ([...kept.values(), text].join(", ").length > ROOM) break;
    kept.set(i, text);
  }
  return `[${withGaps(kept, items.length).join(", ")}]`;
}

const isCut = (text: string): boolean => text.endsWith("…");

/** The items of whatever is written as a list, which a notation may do for more than arrays. */
function itemsOf(value: unknown, notation?: Notation): readonly unknown[] | undefined {
  const pieces = notation?.(value) ?? (Array.isArray(value) ? list(value) : []);
  if (pieces[0] !== "[") return undefined;
  return pieces.flatMap((piece) => (typeof piece === "string" ? [] : [piece.show]));
}

/** The texts in the order of their places, with the number that are missing between them. */
function withGaps(kept: ReadonlyMap<number, string>, length: number): readonly string[] {
  const gap = (size: number): string[] => (size > 0 ? [`…${count(size)} more…`] : []);
  const parts: string[] = [];
  let next = 0;
  for (const [place, text] of [...kept].sort(([a], [b]) => a - b)) {
    parts.push(...gap(place - next), text);
    next = place + 1;
  }
  return [...parts, ...gap(length - next)];
}
