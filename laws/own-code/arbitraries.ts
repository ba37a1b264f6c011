/** The random values that the laws are tested on, for properties that a user writes with fast-check. */

import * as fc from "fast-check";
import type { Forest } from "../../derived/forest.ts";
import { pr } from "../../derived/print.ts";
import type { Tree } from "../../spec/tree.ts";
import { cubic } from "../general/effort.ts";
import type { Domain } from "../kit/index.ts";
import { forests, texts } from "../vocabulary/domains.ts";
import { trees } from "../vocabulary/trees.ts";

/** Even the specification can bear these sizes. */
const ofAnySize = <A>(domain: Domain<A>): fc.Arbitrary<A> =>
  fc.nat(cubic.size).chain((size) => domain.arbitrary(size));

/**
 * fast-check's arbitraries for the pearl's values, in every shape that its laws try. A string is
 * ordinary text. Each value prints as at most 160 characters.
 *
 * @example
 * fc.assert(fc.property(arbitraries.balanced, (text) => lbsl(text) === text.length));
 */
export const arbitraries: {
  readonly strings: fc.Arbitrary<string>;
  readonly balanced: fc.Arbitrary<string>;
  readonly trees: fc.Arbitrary<Tree>;
  readonly forests: fc.Arbitrary<Forest>;
} = {
  strings: ofAnySize(texts),
  balanced: ofAnySize(trees).map(pr),
  trees: ofAnySize(trees),
  forests: ofAnySize(forests),
};
