/** The terms that need no name from the task: numbers, characters, strings, lists and `n + 1`. */

import {
  applied,
  CONS,
  integerIn,
  isLiteral,
  literal,
  NIL,
  nameOf,
  SUCC,
  type Syntax,
  spineOf,
} from "../../laws/kit/internal.ts";
import { LIMITS } from "./mistake.ts";
import type { Maker } from "./readings.ts";

export const listing = (items: readonly Syntax[], closes: "[]" | '""' = "[]"): Syntax =>
  items.reduceRight<Syntax>((rest, item) => applied(CONS, [item, rest]), { ...NIL, closes });

/** `"ab"` is a list of characters, unless the task has it as a JavaScript string. */
export function literals(text: string): readonly Maker[] {
  if (text.startsWith("'")) return [() => literal(text.slice(1, -1))];
  if (!text.startsWith('"')) return [() => number(text)];
  const characters = (): readonly Syntax[] =>
    [...text.slice(1, -1).slice(0, LIMITS.symbols)].map(literal);
  return [() => listing(characters(), '""'), () => literal(String(JSON.parse(text)))];
}

/** JavaScript tells apart all decimals of this many digits. */
const EXACT_DIGITS = 15;

/** Beyond 2⁵³, or with too many digits after the point, two different numbers would be read as one. */
function number(text: string): Syntax {
  const value = Number(text);
  if (value > Number.MAX_SAFE_INTEGER) throw new Error("a number must be less than 2⁵³");
  const [whole = "", fraction = ""] = text.split(".");
  const needed = fraction.replace(/0+$/, "");
  if (needed && whole.length + needed.length > EXACT_DIGITS && String(value) !== text)
    throw new Error(`this number has more than ${EXACT_DIGITS} digits, and would be rounded`);
  return literal(value);
}

/** `n + 1` as the successor of n, and `n + 2` as the successor of that. */
export const counting: Maker = ([n, k]) => {
  const times = (k && integerIn(k)) ?? 0;
  if (!n || times < 1 || times > 9) throw new Error("this task has + only in the form n + 1");
  return Array.from({ length: times }).reduce<Syntax>((m) => applied(SUCC, [m]), n);
};

/** `-2` is a number, and so is the `-2` of `-2 * x`, which is the same as `-(2 * x)`. */
export function withSignChanged(term: Syntax): Syntax | undefined {
  if (term.kind === "constant" && isLiteral(term) && typeof term.value === "number")
    return literal(0 - term.value);
  const [head, first, second] = spineOf(term);
  const factor = /^\([*×]\)$/.test(nameOf(head)) && first && withSignChanged(first);
  return factor && second ? applied(head, [factor, second]) : undefined;
}
