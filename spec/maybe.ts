import type { List } from "./list.ts";

/** data Maybe a = Nothing | Just a */
export type Maybe<A> = { readonly tag: "Nothing" } | { readonly tag: "Just"; readonly value: A };

export const Nothing: Maybe<never> = { tag: "Nothing" };

export const Just = <A>(value: A): Maybe<A> => ({ tag: "Just", value });

/**
 * Just x  >>= f = f x
 * Nothing >>= f = Nothing
 */
export const bind = <A, B>(m: Maybe<A>, f: (x: A) => Maybe<B>): Maybe<B> =>
  m.tag === "Just" ? f(m.value) : Nothing;

/**
 * filtJust []             = []
 * filtJust (Nothing : ms) = filtJust ms
 * filtJust (Just x : ms)  = x : filtJust ms
 */
export const filtJust = <A>(ms: List<Maybe<A>>): List<A> =>
  ms.filter((m) => m.tag === "Just").map((m) => m.value);
