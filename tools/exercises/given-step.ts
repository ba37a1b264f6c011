/** The task of exercise 9: derive §5's `step` from the condition for fusing `last`. */

import { map, mapClauses } from "../../laws/index.ts";
import {
  choice,
  clauses,
  cons,
  datatype,
  derive,
  equation,
  list,
  listOf,
  literal,
  named,
  nil,
  nonEmpty,
  type ValueOf,
  variable,
  variables,
} from "../../laws/kit/index.ts";

export { mapClauses };

const trees = datatype((tree) => ({
  Nul: [],
  Bin: [variable("left", tree), variable("right", tree)],
}));
const { Nul, Bin } = trees.constructors;

type Forest = readonly ValueOf<typeof trees>[];
type Paren = "(" | ")";

const forests = nonEmpty(listOf(trees));

export const { x, t, u, ts, us, vs, tss } = variables({
  x: choice<Paren>(["(", ")"]),
  t: trees,
  u: trees,
  ts: forests,
  us: listOf(trees),
  vs: listOf(trees),
  tss: listOf(listOf(trees)),
});

function extended(c: Paren, all: readonly Forest[]): readonly Forest[] {
  if (c === ")") return all.map((forest) => [{ tag: "Nul" }, ...forest]);
  return all.flatMap(([left, right, ...rest]) =>
    left && right ? [[{ tag: "Bin", left, right }, ...rest]] : [],
  );
}

const extend = named("extend", extended);
const last = named("last", (all: readonly Forest[]): Forest => all.at(-1) ?? []);
const step = named(
  "step",
  (c: Paren, forest: Forest): Forest => extended(c, [forest]).at(-1) ?? [{ tag: "Nul" }],
);

const [open, close] = [literal<Paren>("("), literal<Paren>(")")];

export const extendClauses = clauses(
  equation(extend(close, tss), map(cons(Nul))(tss)),
  equation(extend(open, nil), nil),
  equation(extend(open, cons(list(t), tss)), extend(open, tss)),
  equation(
    extend(open, cons(cons(t, cons(u, us)), tss)),
    cons(cons(Bin(t, u), us), extend(open, tss)),
  ),
);

export const lastClauses = clauses(
  equation(last(list(us)), us),
  equation(last(cons(us, cons(vs, tss))), last(cons(vs, tss))),
);

/** The fusion condition is `step x (last tss) = last ([Nul] : extend x tss)`. This is that for `tss = [ts]`. */
export const specification = clauses(
  equation(step(x, ts), last(cons(list(Nul), extend(x, list(ts))))),
);

export const goal = derive(step(x, ts), { without: [last, extend] });
