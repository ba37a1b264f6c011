/** The values that laws range over. A forest is as large as its printed text. */

import * as fc from "fast-check";
import type { Forest } from "../../derived/forest.ts";
import { fromList, one, type Stack, toList } from "../../derived/stack.ts";
import { lastForest } from "../../derived/step.ts";
import type { List } from "../../spec/list.ts";
import { Just, type Maybe, Nothing } from "../../spec/maybe.ts";
import { type Paren, type Parens, parens } from "../../spec/parens.ts";
import { choice, type Domain, image, integers, listOf, nonEmpty } from "../kit/index.ts";
import { remembering, shrinking, typedAs } from "../kit/internal.ts";
import { type Shape, seeded, shapes } from "./shapes.ts";
import { more, type Rest } from "./stacks.ts";
import { trees } from "./trees.ts";

export const characters: Domain<Paren> = choice(["(", ")"]);

/** 0, 1, …, n */
export const upTo = (n: number): Domain<number> => choice([...Array(n + 1).keys()]);

/** Every text of a length, in order. */
const textsOfLength: Domain<string>["ofSize"] = remembering(function* (n) {
  if (n === 0) yield "";
  else for (const text of textsOfLength(n - 1)) yield* [`${text}(`, `${text})`];
});

/** At random, a text has one of these shapes. */
export const textsOf = (...chosen: Shape[]): Domain<string> =>
  typedAs(choice(["()"]), {
    ofSize: textsOfLength,
    arbitrary: (n) =>
      shrinking(
        fc
          .tuple(fc.constantFrom(...chosen), fc.nat())
          .map(([shape, seed]) => shape(n, seeded(seed))),
      ),
    size: (text) => text.length,
    read: (text) => text,
  });

export const texts: Domain<string> = textsOf(...Object.values(shapes));

// A text holds nothing else. `parens` would check that, but it is itself under test.
const lettersOf = (text: string): Parens => text.split("") as Paren[];

const stringsOfLength = remembering(image(texts, lettersOf, (xs) => xs.length).ofSize);

/** The paper's strings: lists of characters. */
export const stringsOf = (...chosen: Shape[]): Domain<Parens> =>
  typedAs(listOf(characters), {
    ...image(textsOf(...chosen), lettersOf, (xs) => xs.length),
    ofSize: stringsOfLength,
  });

export const strings: Domain<Parens> = stringsOf(...Object.values(shapes));

/** Every string again, but the random ones are balanced, or all but. */
export const nearlyBalanced: Domain<Parens> = stringsOf(
  shapes.balanced,
  shapes.nested,
  shapes.flat,
);

/** A domain whose values have the type of a stack of these. */
export const stacksOf = <A>(elements: Domain<A>): Domain<Stack<A>> => image(elements, one, () => 0);

const treeLists = nonEmpty(listOf(trees));

// n trees print with n − 1 separators, so a forest is one smaller than its list.
export const forests: Domain<Forest> = typedAs(
  stacksOf(trees),
  image(
    {
      ...treeLists,
      ofSize: (n) => treeLists.ofSize(n + 1),
      arbitrary: (n) => treeLists.arbitrary(n + 1),
      read: (text) => toList(lastForest(parens(text))),
    },
    fromList,
    (ts) => treeLists.size(toList(ts)) - 1,
  ),
);

/** What can follow the head of a stack. The empty rest has size 0. */
export const restsOf = <A>(stacks: Domain<Stack<A>>): Domain<Rest<A>> =>
  typedAs(
    image(stacks, more, () => 0),
    {
      *ofSize(n) {
        if (n === 0) yield { tag: "End" };
        else for (const stack of stacks.ofSize(n - 1)) yield more(stack);
      },
      arbitrary: (n) => stacks.arbitrary(n).map(more),
      size: (rest) => (rest.tag === "End" ? 0 : 1 + stacks.size(rest.stack)),
    },
  );

const numberLists = nonEmpty(listOf(integers));

export const numberStacks: Domain<Stack<number>> = typedAs(
  stacksOf(integers),
  image(numberLists, fromList, (ns) => numberLists.size(toList(ns))),
);

/** Nothing has size 0, and Just ts the size of ts. */
export const parses: Domain<Maybe<Forest>> = typedAs(
  image(forests, Just, () => 0),
  {
    *ofSize(n) {
      if (n === 0) yield Nothing;
      for (const ts of forests.ofSize(n)) yield Just(ts);
    },
    arbitrary: (n) => forests.arbitrary(n).map(Just),
    size: (m) => (m.tag === "Just" ? forests.size(m.value) : 0),
  },
);

/** At random, a Nothing is put in front of about half the elements. */
export const parseLists: Domain<List<Maybe<Forest>>> = typedAs(listOf(parses), {
  ...listOf(parses),
  arbitrary: (n) =>
    fc
      .tuple(listOf(parses).arbitrary(n), fc.nat())
      .map(([ms, bits]) => ms.flatMap((m, i) => ((bits >> i) & 1 ? [Nothing, m] : [m]))),
});

export const forestLists: Domain<List<Forest>> = nonEmpty(listOf(forests));

/** Every such list again, but the random ones ascend in length, and some hold only single trees. */
export const ascendingForestLists: Domain<List<Forest>> = typedAs(forestLists, {
  ...forestLists,
  arbitrary: (n) =>
    fc.oneof(
      forestLists
        .arbitrary(n)
        .map((tss) => tss.toSorted((a, b) => toList(a).length - toList(b).length)),
      treeLists.arbitrary(n).map((ts) => ts.map(one)),
    ),
});
