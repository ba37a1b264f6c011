import type { Forest } from "../../derived/forest.ts";
import { cons, one } from "../../derived/stack.ts";
import type { List } from "../../spec/list.ts";
import { filtJust } from "../../spec/maybe.ts";
import type { Parens } from "../../spec/parens.ts";
import { parse } from "../../spec/parse.ts";
import type { Tree } from "../../spec/tree.ts";
import { named } from "../kit/index.ts";

/** `factorings xs` lists every forest that prints as xs. It tries each ")" as the end of the first tree. */
function factoringsOf(xs: Parens): List<Forest> {
  const firsts = (n: number): List<Tree> => filtJust([parse(xs.slice(0, n))]);
  return [
    ...firsts(xs.length).map(one),
    ...xs.flatMap((x, n) =>
      x === ")"
        ? firsts(n).flatMap((t) => factoringsOf(xs.slice(n + 1)).map((ts) => cons(t, ts)))
        : [],
    ),
  ];
}

export const factorings = named("factorings", factoringsOf);
