/** Which items of a long value to show, where there is no room for them all. */

import type { Item } from "./stages.ts";

const [MAX_COLUMNS, MAX_ROWS] = [9, 16];

/**
 * The items that are worth drawing, with the most telling first. They come a column at a time,
 * starting with the column that leads to the answer, and going on by weight.
 */
export const byPriority = <I extends Item>(columns: readonly (readonly I[])[]): readonly I[] =>
  columns
    .toSorted((a, b) => most(b, urgency) - most(a, urgency) || most(b, weight) - most(a, weight))
    .slice(0, MAX_COLUMNS)
    .flatMap((column) => withinColumn(column).slice(0, MAX_ROWS));

const urgency = ({ fate, leadsToAnswer }: Item): number =>
  fate === "winner" ? 2 : leadsToAnswer ? 1 : 0;

const weight = ({ weight = 0 }: Item): number => weight;

const most = (column: readonly Item[], score: (item: Item) => number): number =>
  column.reduce((best, item) => Math.max(best, score(item)), 0);

/**
 * What a stage changes may lie anywhere in a column. So after the winner, each sort of item takes its
 * turn with its weightiest, both among those that the stage keeps and among those that it drops.
 */
function withinColumn<I extends Item>(column: readonly I[]): readonly I[] {
  const taken = new Map<string, number>();
  return column
    .toSorted((a, b) => weight(b) - weight(a))
    .map((item) => {
      const peers = `${item.fate} ${item.sort}`;
      const turn = taken.get(peers) ?? 0;
      taken.set(peers, turn + 1);
      return { item, turn };
    })
    .sort((a, b) => urgency(b.item) - urgency(a.item) || a.turn - b.turn)
    .map(({ item }) => item);
}
