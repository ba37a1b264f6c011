import type { Domain } from "../../../laws/kit/index.ts";

/** Every value of a domain up to this size, smallest first. */
export const upTo = <A>(depth: number, domain: Domain<A>): readonly A[] =>
  Array.from({ length: depth + 1 }, (_, n) => [...domain.ofSize(n)]).flat();
