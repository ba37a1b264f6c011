/** The general functions of the paper, as terms. Each runs the spec's own code. */

import type { List } from "../../spec/list.ts";
import * as list from "../../spec/list.ts";
import type { Maybe } from "../../spec/maybe.ts";
import * as maybe from "../../spec/maybe.ts";
import { combine, named, type Stage, type Term } from "../kit/index.ts";

export const inits = named("inits", list.inits);
export const tails = named("tails", list.tails);
export const concat = named("concat", list.concat);
export const last = named("last", list.last);
export const filtJust = named("filtJust", maybe.filtJust);

export const map = <A, B>(f: Stage<A, B>): Stage<List<A>, List<B>> =>
  combine({ name: "map", fixity: "prefix", origin: map, operands: [f] }, (xs) =>
    xs.map((x) => f(x)),
  );

export const maxBy = <A>(f: Stage<A, number>): Stage<List<A>, A> =>
  combine({ name: "maxBy", fixity: "prefix", origin: maxBy, operands: [f] }, (xs) =>
    list.maxBy(f, xs),
  );

/** The step of a fold, and its seed. */
export type Operator<A, B> = Term<(x: A, y: B) => B>;
export type Seed<B> = Term<() => B>;

export const foldr = <A, B>(f: Operator<A, B>, e: Seed<NoInfer<B>>): Stage<List<A>, B> =>
  combine({ name: "foldr", fixity: "prefix", origin: foldr, operands: [f, e] }, (xs) =>
    list.foldr(f, e(), xs),
  );

export const scanr = <A, B>(f: Operator<A, B>, e: Seed<NoInfer<B>>): Stage<List<A>, List<B>> =>
  combine({ name: "scanr", fixity: "prefix", origin: scanr, operands: [f, e] }, (xs) =>
    list.scanr(f, e(), xs),
  );

/** (f =<<) */
export const bound = <A, B>(f: Stage<A, Maybe<B>>): Stage<Maybe<A>, Maybe<B>> =>
  combine({ name: "=<<", fixity: "section", origin: bound, operands: [f] }, (m) =>
    maybe.bind(m, f),
  );

/** f <=< g */
export const kleisli = <A, B, C>(
  f: Stage<B, Maybe<C>>,
  g: Stage<A, Maybe<B>>,
): Stage<A, Maybe<C>> =>
  combine({ name: "<=<", fixity: "infix", origin: kleisli, operands: [f, g] }, (x) =>
    maybe.bind(g(x), f),
  );
