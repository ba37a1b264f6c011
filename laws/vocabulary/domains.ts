/** The values that laws range over. A forest is as large as its printed text. */

import fc from "fast-check";
import type { Forest } from "../../derived/forest.ts";
import { fromList, one, type Stack, toList } from "../../derived/stack.ts";
import { lastForest } from "../../derived/step.ts";
import type { List } from "../../spec/list.ts";
import { Just, type Maybe, Nothing } from "../../spec/maybe.ts";
import { type Paren, type Parens, parens } from "../../spec/parens.ts";
import { choice, type Domain, image, integers, listOf, nonEmpty } from "../kit/index.ts";
import { shrinking } from "../kit/shrink.ts";
import { type Shape, seeded, shapes } from "./shapes.ts";
import type { Rest } from "./stacks.ts";
import { trees } from "./trees.ts";

export const characters: Domain<Paren> = choice(["(", ")"]);

const SHORT = 14;
const short: List<string>[] = [[""]];

/** Every text of a length, in order. Nearly every law asks for the short ones, so they are kept. */
function* textsOfLength(n: number): Generator<string> {
  if (n > SHORT) for (const text of textsOfLength(n - 1)) yield* [`${text}(`, `${text})`];
  else {
    short[n] ??= [...textsOfLength(n - 1)].flatMap((text) => [`${text}(`, `${text})`]);
    yield* short[n];
  }
}

/** At random, a text has one of these shapes. */
export const textsOf = (...chosen: Shape[]): Domain<string> => ({
  ofSize: textsOfLength,
  arbitrary: (n) =>
    shrinking(
      fc.tuple(fc.constantFrom(...chosen), fc.nat()).map(([shape, seed]) => shape(n, seeded(seed))),
    ),
  size: (text) => text.length,
  read: (text) => text,
});

export const texts: Domain<string> = textsOf(...Object.values(shapes));

/** The paper's strings: lists of characters. */
export const stringsOf = (...chosen: Shape[]): Domain<Parens> =>
  image(
    textsOf(...chosen),
    (text) => text.split("") as Paren[], // it holds nothing else; and `parens` is under test
    (xs) => xs.length,
  );

export const strings: Domain<Parens> = stringsOf(...Object.values(shapes));

/** Every string again, but the random ones are balanced, or all but. */
export const nearlyBalanced: Domain<Parens> = stringsOf(
  shapes.balanced,
  shapes.nested,
  shapes.flat,
);

const treeLists = nonEmpty(listOf(trees));

// n trees print with n − 1 separators, so a forest is one smaller than its list.
export const forests: Domain<Forest> = image(
  {
    ...treeLists,
    ofSize: (n) => treeLists.ofSize(n + 1),
    arbitrary: (n) => treeLists.arbitrary(n + 1),
    read: (text) => toList(lastForest(parens(text))),
  },
  fromList,
  (ts) => treeLists.size(toList(ts)) - 1,
);

/** What can follow the head of a stack. The empty rest has size 0. */
export const restsOf = <A>(stacks: Domain<Stack<A>>): Domain<Rest<A>> => ({
  *ofSize(n) {
    if (n === 0) yield { tag: "End" };
    else for (const stack of stacks.ofSize(n - 1)) yield { tag: "More", stack };
  },
  arbitrary: (n) => stacks.arbitrary(n).map((stack) => ({ tag: "More", stack })),
  size: (rest) => (rest.tag === "End" ? 0 : 1 + stacks.size(rest.stack)),
});

const numberLists = nonEmpty(listOf(integers));

export const numberStacks: Domain<Stack<number>> = image(numberLists, fromList, (ns) =>
  numberLists.size(toList(ns)),
);

/** Nothing has size 0, and Just ts the size of ts. */
export const parses: Domain<Maybe<Forest>> = {
  *ofSize(n) {
    if (n === 0) yield Nothing;
    for (const ts of forests.ofSize(n)) yield Just(ts);
  },
  arbitrary: (n) => forests.arbitrary(n).map(Just),
  size: (m) => (m.tag === "Just" ? forests.size(m.value) : 0),
};

/** At random, a Nothing is put in front of about half the elements. */
export const parseLists: Domain<List<Maybe<Forest>>> = {
  ...listOf(parses),
  arbitrary: (n) =>
    fc
      .tuple(listOf(parses).arbitrary(n), fc.nat())
      .map(([ms, bits]) => ms.flatMap((m, i) => ((bits >> i) & 1 ? [Nothing, m] : [m]))),
};

export const forestLists: Domain<List<Forest>> = nonEmpty(listOf(forests));

/** Every such list again, but the random ones ascend in length, and some hold only single trees. */
export const ascendingForestLists: Domain<List<Forest>> = {
  ...forestLists,
  arbitrary: (n) =>
    fc.oneof(
      forestLists
        .arbitrary(n)
        .map((tss) => tss.toSorted((a, b) => toList(a).length - toList(b).length)),
      treeLists.arbitrary(n).map((ts) => ts.map(one)),
    ),
};
