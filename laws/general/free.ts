/**
 * The free instance of a polymorphic law: distinct elements, and functions that only record that
 * they were applied. By parametricity, one such case stands for every list of that shape and every
 * choice of functions.
 */

import type { List } from "../../spec/list.ts";
import { choice, constant, type Domain, image, listOf, named } from "../kit/index.ts";

export const f = named("f", (x: string): string => `f ${x}`);
export const g = named("g", (x: string): string => `g ${x}`);
export const oplus = named("(⊕)", (x: string, y: string): string => `(${x} ⊕ ${y})`);
export const otimes = named("(⊗)", (x: string, y: string): string => `(${x} ⊗ ${y})`);
export const e = constant("e", "e");
export const d = constant("d", "d");

const blanks = listOf(choice<string>(["x"]));

/** [x0, x1, …]: one list of each length. */
export const lists: Domain<List<string>> = image(
  blanks,
  (xs) => xs.map((x, i) => x + i),
  blanks.size,
);

/** [[x0.0, x0.1], [x1.0], …]: one list of lists of each shape. */
export const listsOfLists: Domain<List<List<string>>> = image(
  listOf(blanks),
  (xss) => xss.map((xs, i) => xs.map((x, j) => `${x}${i}.${j}`)),
  listOf(blanks).size,
);

/** Elements for maxBy: "1a" and "1b" are distinct, but their keys tie. */
export const keyed: Domain<string> = choice(["0a", "1a", "1b"]);
export const key = named("f", (x: string): number => Number.parseInt(x, 10));
export const p = named("p", (x: string): boolean => key(x) > 0);

/** For max-by-map. It turns the order upside down, and keeps distinct elements distinct. */
export const turn = named("g", (x: string): string => `${1 - key(x)} from ${x}`);

/** For fusion. h respells what ⊕ builds as what ⊗ would; the invariant is true of all of it. */
export const h = named("h", (y: string): string => y.replaceAll("⊕", "⊗").replace("e", "d"));
export const invariant = named("P", (y: string): boolean => y.includes("e"));

/** For the converse theorem. `unbuild` lists the x in what ⊕ built; the step is defined on most x. */
export const unbuild = named("f", (t: string): List<string> => t.match(/(?<=\()[^\s(]+/g) ?? []);
export const isDefined = named(
  "defined",
  (x: string, t: string): boolean => x !== "0a" || t !== "e",
);

/** The prover knows nothing of these but that they are total, so it proves a law for all of them. */
export const arbitrary = [
  f,
  g,
  oplus,
  otimes,
  e,
  d,
  key,
  p,
  turn,
  h,
  invariant,
  unbuild,
  isDefined,
].map(({ form }) => form.origin);
