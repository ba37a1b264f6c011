/** What there is to know about each of the 256 blocks of eight characters. */

const POSITIONS = [0, 1, 2, 3, 4, 5, 6, 7];

/** What character i adds to the running sum, read from the left: +1 for "(", −1 for ")". */
export const weight = (block: number, i: number): number => 1 - 2 * ((block >> i) & 1);

const table = (of: (block: number) => number): Int16Array =>
  new Int16Array(256).map((_, block) => of(block));

/** What the whole block adds to the sum. */
export const NET = table((block) => POSITIONS.reduce((sum, i) => sum + weight(block, i), 0));

/** How far the sum dips on the way: the number of ")" that the block does not match itself. */
export const DIP = table((block) =>
  POSITIONS.reduceRight((dip, i) => Math.max(0, dip - weight(block, i)), 0),
);

/** The block in a mirror: backwards, with "(" and ")" exchanged. */
export const MIRROR = table((block) =>
  POSITIONS.reduce((bits, i) => 2 * bits + (~(block >> i) & 1), 0),
);
