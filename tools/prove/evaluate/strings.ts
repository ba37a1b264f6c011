/** Strings. One that is not known in full is a list of characters, wrapped. */

import { charactersOf, elementSort } from "../logic/lists.ts";
import { kindOf, stringSort, unknownSort } from "../logic/sorts.ts";
import { type LogicTerm, make } from "../logic/terms.ts";
import { outside } from "../refusal.ts";
import { isAlphabet } from "../source/datatypes.ts";
import { FOR_LETTERS } from "./advice.ts";
import { joined, listIn } from "./arrays.ts";
import { byCases, type Plain, typeOf } from "./cases.ts";
import type { Context } from "./context.ts";
import { termOf } from "./data.ts";
import { array, data, string, type Value } from "./value.ts";

/** `a + b + …`, or a template. Anything but a string would be converted, so it is refused. */
export function concatenated(cx: Context, parts: readonly Value[]): Value {
  const texts = parts.flatMap((part) => (part.kind === "string" ? [part.text] : []));
  if (texts.length === parts.length) return string(texts.join(""));
  const lists = parts.map((part) =>
    byCases(cx, part, (plain) => {
      if (plain.kind === "undefined") return cx.path.fail();
      if (typeOf(cx, plain) !== "a string")
        throw outside(`${typeOf(cx, plain)} that is turned into a string`, "Join only strings");
      return charactersIn(cx, plain);
    }),
  );
  return data(textFrom(listIn(cx, joined(cx, lists))));
}

/** The array of a string's characters. */
export function charactersIn(cx: Context, text: Plain): Value {
  if (text.kind === "string") {
    if (/[\ud800-\udfff]/.test(text.text)) throw outside("a character of two code units");
    return array(text.text.split("").map(string));
  }
  if (text.kind === "term" && isCharacter(text.term.sort)) return array([text]);
  const term = termOf(cx, text, unknownSort(), "widely");
  const characters = kindOf(term.sort) === "text" && charactersOf(term);
  if (!characters || !isAlphabet(elementSort(characters.sort)))
    throw outside("a string of unknown characters", FOR_LETTERS);
  return data(characters);
}

export const isCharacter = (sort: LogicTerm["sort"]): boolean =>
  kindOf(sort) === "literals" && isAlphabet(sort);

export function textFrom(characters: LogicTerm): LogicTerm {
  const character = elementSort(characters.sort);
  if (kindOf(character) && !isCharacter(character))
    throw outside("a string of unknown characters", FOR_LETTERS);
  return make(stringSort(character), "string", [characters]);
}
