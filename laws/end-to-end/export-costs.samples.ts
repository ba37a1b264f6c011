/** Trees and forests of every shape, on which the work of the exports is counted. */

import type { Forest } from "../../derived/forest.ts";
import { size } from "../../derived/print.ts";
import type { Sized } from "../../derived/sized.ts";
import { fromList, type Stack, toList } from "../../derived/stack.ts";
import { lastForest } from "../../derived/step.ts";
import { lbs } from "../../derived/tuned/programs.ts";
import type { List } from "../../spec/list.ts";
import { parens } from "../../spec/parens.ts";
import type { Tree } from "../../spec/tree.ts";
import type { Shapes } from "../kit/index.ts";
import { seeded, shapes } from "../vocabulary/shapes.ts";

/** Each of these texts has a forest, which has one tree, a few large ones, or many small ones. */
const parsable: Readonly<Record<string, (n: number) => string>> = {
  nested: (n) => shapes.nested(n),
  flat: (n) => shapes.flat(n),
  balanced: (n) => shapes.balanced(n, seeded(1)),
  "two-nests": (n) => `${shapes.nested(n >> 1)})${shapes.nested(n >> 1)}`,
  "all-closed": (n) => shapes["all-closed"](n),
  "flat-then-closed": (n) => shapes["flat-then-closed"](n),
};

const parsableAs = <A>(form: (text: string) => A): Shapes<A> =>
  Object.fromEntries(
    Object.entries(parsable).map(([name, shape]) => [name, (n: number) => form(shape(n))]),
  );

const treesIn = (text: string): List<Tree> => toList(lastForest(parens(text)));

export const parsableTexts: Shapes<string> = parsableAs((text) => text);
export const trees: Shapes<Tree> = parsableAs(lbs);
export const treeLists: Shapes<List<Tree>> = parsableAs(treesIn);
export const forests: Shapes<Forest> = parsableAs((text) => fromList(treesIn(text)));

export const sizedForests: Shapes<Stack<Sized>> = parsableAs((text) =>
  fromList(treesIn(text).map((tree) => ({ tree, size: size(tree) }))),
);

export const sizeStacks: Shapes<Stack<number>> = parsableAs((text) =>
  fromList(treesIn(text).map(size)),
);

/** A list of n forests, which are all that of one text of size n. */
export const forestLists: Shapes<List<Forest>> = parsableAs((text) =>
  Array<Forest>(text.length).fill(fromList(treesIn(text))),
);
