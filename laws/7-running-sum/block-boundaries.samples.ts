/** The inputs on which block-boundaries is tested. */

import { choice, image, record } from "../kit/index.ts";
import { characters, texts, upTo } from "../vocabulary/domains.ts";

/** The size is that of `middle` alone. */
export const nests = record({ offset: upTo(7), opens: upTo(17), middle: texts, closes: upTo(17) });

/** One piece twice, kept apart by unmatched parentheses. */
export const ties = image(
  record({
    x: characters,
    offset: upTo(9),
    gap: upTo(9),
    piece: choice(["()", "(())", "(()())()"]),
  }),
  ({ x, offset, gap, piece }) => x.repeat(offset) + piece + x.repeat(gap + 1) + piece + x,
  () => 0,
);
