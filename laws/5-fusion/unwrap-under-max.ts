/**
 * unwrap-under-max: §5, a law
 *
 *     maxBy size · filtJust · map (unwrapM =<<)
 *       = maxBy size · map unwrap · filtJust
 *     provided: any single (filtJust ms), of the input ms
 *
 * Names that the paper does not have:
 *
 *   `single ts` says that the forest ts has exactly one tree.
 *
 * `npm start` tests all this, and `npm run prove` proves the main equation.
 * See docs/reading-a-law.md. `npm run docs` writes this comment.
 */

import * as fc from "fast-check";
import type { Forest } from "../../derived/forest.ts";
import { one } from "../../derived/stack.ts";
import type { List } from "../../spec/list.ts";
import { Just, type Maybe } from "../../spec/maybe.ts";
import type { Tree } from "../../spec/tree.ts";
import { parseViaForest } from "../4-inversion/parse-via-forest.ts";
import { quadratic, steep } from "../general/effort.ts";
import { maxByLeftmost } from "../general/max-by-leftmost.ts";
import { any, bound, filtJust, map, maxBy } from "../general/terms.ts";
import {
  compose,
  type Domain,
  type Equation,
  equation,
  forAll,
  lambda,
  law,
} from "../kit/index.ts";
import { typedAs } from "../kit/internal.ts";
import { parseLists } from "../vocabulary/domains.ts";
import { single, size, unwrap, unwrapM } from "../vocabulary/terms.ts";
import { trees } from "../vocabulary/trees.ts";
import { ms } from "../vocabulary/variables.ts";

const at = (): Equation<List<Maybe<Forest>>, Tree> =>
  equation(
    compose(maxBy(size), filtJust<Tree>, map(bound(unwrapM))),
    compose(maxBy(size), map(unwrap), filtJust<Forest>),
    lambda([ms], any(single)(filtJust(ms))),
  );

/** At random, a Just [t] is planted somewhere in the list. */
const withATree: Domain<List<Maybe<Forest>>> = typedAs(parseLists, {
  ...parseLists,
  arbitrary: (n) =>
    fc
      .tuple(parseLists.arbitrary(n), trees.arbitrary(n >> 4), fc.nat({ max: 30 }))
      .map(([ms, t, i]) => ms.toSpliced(i, 0, Just(one(t)))),
});

export const unwrapUnderMax = law({
  id: "unwrap-under-max",
  section: "5",
  why: `This stands in for the paper's hint, which is false (see unwrap-hint). Where unwrapM drops a
    forest, unwrap gives Nul, so the two lists differ. But an extra Nul never changes the maximum,
    provided that there is a tree to compare it with, and the empty prefix always gives one.`,
  uses: [maxByLeftmost, parseViaForest],
  at,
  checks: [forAll(withATree, at(), steep(quadratic))],
});
