/** The inputs on which work is counted. */

import { type Parens, parens } from "../../spec/parens.ts";
import type { Shapes } from "../kit/index.ts";
import { type Shape, seeded, shapes } from "../vocabulary/shapes.ts";

/** A program may do more work when it finds its answer early, or late, or again and again. */
const placed: Readonly<Record<string, Shape>> = {
  "answer-first": (n) => shapes.nested(n >> 1).padEnd(n, ")()"),
  "answer-last": (n) => shapes.nested(n >> 1).padStart(n, "()("),
  "all-ties": (n) => "".padEnd(n, "())"),
};

const all = Object.entries<Shape>({ ...shapes, ...placed });

const inputsAs = <A>(form: (text: string) => A): Shapes<A> =>
  Object.fromEntries(all.map(([name, shape]) => [name, (n: number) => form(shape(n, seeded(1)))]));

/** As ordinary text, and as the paper's lists of characters. */
export const everyText: Shapes<string> = inputsAs((text) => text);
export const everyString: Shapes<Parens> = inputsAs(parens);
