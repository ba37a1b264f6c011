import { head, type List } from "../../spec/list.ts";

/**
 * maximum [n]      = n
 * maximum (n : ns) = max n (maximum ns)
 */
export const maximum = (ns: List<number>): number =>
  ns.length <= 1 ? head(ns) : Math.max(head(ns), maximum(ns.slice(1)));
