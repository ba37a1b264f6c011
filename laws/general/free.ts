/**
 * The variables of the general laws. A proof knows nothing of them, but a test has to run something.
 * It runs lists of distinct labels, and functions that only write down that they were applied:
 * `foldr (⊕) e [x0, x1]` gives the text "(x0 ⊕ (x1 ⊕ e))". Two such texts are equal only if the same
 * calls were made, so one such case stands for every list of that shape and every choice of functions.
 */

import type { List } from "../../spec/list.ts";
import { Just, type Maybe, Nothing } from "../../spec/maybe.ts";
import { anyFunction, choice, type Domain, image, listOf, variables } from "../kit/index.ts";
import { opaque, typedAs } from "../kit/internal.ts";

export const f = anyFunction("f", (x: string): string => `f ${x}`);
export const g = anyFunction("g", (x: string): string => `g ${x}`);
export const oplus = anyFunction("(⊕)", (x: string, y: string): string => `(${x} ⊕ ${y})`);
export const otimes = anyFunction("(⊗)", (x: string, y: string): string => `(${x} ⊗ ${y})`);
export const e = anyFunction("e", (): string => "e");
export const d = anyFunction("d", (): string => "d");

/** A `choice` would tell the prover that there are no other values, and these stand for any. */
export const examples = (...values: string[]): Domain<string> => opaque(choice(values));

const blanks = listOf(choice(["x"]));

/** In a proof, its elements may be anything at all. */
export const anyList = listOf(examples());

/** [x0, x1, …]: one list of each length. */
const listsOf = (letter: string): Domain<List<string>> =>
  typedAs(
    anyList,
    image(
      blanks,
      (xs) => xs.map((_, i) => letter + i),
      (xs) => xs.length,
    ),
  );

export const lists = listsOf("x");

/** [[x0.0, x0.1], [x1.0], …]: one list of lists of each shape. */
export const listsOfLists: Domain<List<List<string>>> = typedAs(
  listOf(anyList),
  image(
    listOf(blanks),
    (xss) => xss.map((xs, i) => xs.map((x, j) => `${x}${i}.${j}`)),
    (xss) => xss.length + xss.flat().length,
  ),
);

export const { x, xs, ys, zs, xss } = variables({
  x: examples("x"),
  xs: lists,
  ys: listsOf("y"),
  zs: listsOf("z"),
  xss: listsOfLists,
});

/** For a λ that takes lists of any type. */
export const anyType = variables<{ xs: List<unknown>; xss: List<List<unknown>> }>({
  xs: lists,
  xss: listsOfLists,
});

export const maybes = typedAs(
  image(examples(), Just, () => 0),
  choice<Maybe<string>>([Nothing, Just("0a"), Just("1b")]),
);

/** Functions that may fail. */
export const mayFail = {
  f: anyFunction(
    "f",
    (x: string): Maybe<string> => (x.includes("b") ? Nothing : Just(`f ${x}`)),
    maybes,
  ),
  g: anyFunction(
    "g",
    (x: string): Maybe<string> => (x.includes("0") ? Nothing : Just(`g ${x}`)),
    maybes,
  ),
};

/** Every pattern of Just and Nothing, with distinct elements. */
export const partialLists = (letter: string): Domain<List<Maybe<string>>> =>
  typedAs(
    listOf(maybes),
    image(
      listOf(choice([true, false])),
      (row) => row.map((isJust, i) => (isJust ? Just(letter + i) : Nothing)),
      (row) => row.length,
    ),
  );
