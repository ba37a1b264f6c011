/**
 * What each of the 256 blocks of eight characters does to the running sum, which adds 1 for "(" and
 * takes 1 for ")". Where it would drop below zero it stays at zero, and the string is cut.
 *
 * The entry for a block is at 256 × sum + block. No block cuts a sum of 8, so greater sums share that
 * row. An entry packs five numbers, so that a block costs one look-up:
 *
 *     bits  0–3    the position after its last cut, or 0 if it has none
 *     bits  4–7    the position of its first cut
 *     bits  8–11   the length of its longest piece between two cuts
 *     bits 12–15   where that piece starts
 *     bits 16–31   the change in the sum
 */

/**
 * `table` works out what each block of eight characters does to each small running sum.
 *
 * A mirror reads the block backwards, with "(" and ")" exchanged. Ties go to the left, which a mirror
 * reads last: that is the `+ mirror` in each comparison of lengths.
 */
export const table = (mirror: 0 | 1): Int32Array =>
  new Int32Array(9 * 256).map((_, index) => {
    const [before, block] = [index >> 8, index & 255];
    let [sum, after, first, length, start] = [before, 0, 0, 0, 0];
    for (let i = 0; i < 8; i++) {
      const bit = (block >> (mirror ? 7 - i : i)) & 1;
      if (bit === mirror) sum++;
      else if (sum > 0) sum--;
      else {
        if (after === 0) first = i;
        else if (i - after + mirror > length) [length, start] = [i - after, after];
        after = i + 1;
      }
    }
    return after | (first << 4) | (length << 8) | (start << 12) | ((sum - before) << 16);
  });

export const TABLES = [table(0), table(1)] as const;
