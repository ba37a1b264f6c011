import { match } from "ts-pattern";

/** data Tree = Nul | Bin Tree Tree, the parse trees of S → ε | (S) S. */
export type Tree = Nul | Bin;
type Nul = { readonly tag: "Nul" };
type Bin = { readonly tag: "Bin"; readonly left: Tree; readonly right: Tree };

export const Nul: Tree = { tag: "Nul" };

export const Bin = (left: Tree, right: Tree): Tree => ({ tag: "Bin", left, right });

// Patterns written as guards, which ts-pattern matches many times faster than objects.
const isNul = (t: Tree): t is Nul => t.tag === "Nul";
// Stryker disable next-line ConditionalExpression: the last clause takes whatever is left
const isBin = (t: Tree): t is Bin => t.tag === "Bin";

/**
 * pr Nul       = ""
 * pr (Bin t u) = "(" ++ pr t ++ ")" ++ pr u
 */
export const pr = (tree: Tree): string =>
  match(tree)
    .when(isNul, () => "")
    .when(isBin, ({ left: t, right: u }) => `(${pr(t)})${pr(u)}`)
    .exhaustive();

/** size t = length (pr t) */
export const size = (t: Tree): number => pr(t).length;
