/** The inputs on which planted-answers is tested. */

import * as fc from "fast-check";
import { pr } from "../../derived/print.ts";
import type { List } from "../../spec/list.ts";
import { type Domain, image, listOf, nonEmpty } from "../kit/index.ts";
import { trees } from "../vocabulary/trees.ts";

const pieceLists = nonEmpty(listOf(image(trees, pr, (piece) => piece.length)));

/** Balanced pieces, kept apart by `closers` unmatched ")" and then by unmatched "(". */
export const plantings: Domain<{ pieces: List<string>; closers: number }> = {
  *ofSize(n) {
    for (const pieces of pieceLists.ofSize(n + 1)) {
      for (const closers of pieces.keys()) yield { pieces, closers };
    }
  },
  arbitrary: (n) =>
    fc.record({ pieces: pieceLists.arbitrary(n + 1), closers: fc.nat({ max: 30 }) }),
  size: ({ pieces }) => pieceLists.size(pieces) - 1,
};
