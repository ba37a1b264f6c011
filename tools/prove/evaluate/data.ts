/** From values to terms of the logic, and back. */

import { spend } from "../logic/budget.ts";
import { cell, nil } from "../logic/lists.ts";
import {
  Clash,
  type Constructor,
  constructorsOf,
  kindOf,
  listOf,
  literalsOf,
  recordOf,
  resolved,
  type Sort,
  tryUnify,
  tupleOf,
  unify,
  unknownSort,
} from "../logic/sorts.ts";
import { get, is, ite, type LogicTerm, make, same, TRUE } from "../logic/terms.ts";
import { outside, unlessRefused } from "../refusal.ts";
import { tagsOf } from "../source/datatypes.ts";
import { FOR_LETTERS } from "./advice.ts";
import type { Context } from "./context.ts";
import { contentsOf } from "./running.ts";
import { array, data, object, string, type Value } from "./value.ts";

/**
 * Where no sort is due, `[a, b]` is a pair and `"("` a member of its union. Taken `widely`, they are
 * a list and a text.
 */
export type Taken = "narrowly" | "widely";

/** To use `undefined` as data counts as a failure, though JavaScript might only fail later. */
export function termOf(
  cx: Context,
  value: Value,
  due: Sort = unknownSort(),
  taken: Taken = "narrowly",
): LogicTerm {
  spend();
  const inner = (part: Value, sort: Sort): LogicTerm => termOf(cx, part, sort, taken);
  switch (value.kind) {
    case "term": {
      const { term } = value;
      const isWidened =
        taken === "widely" && ["tuple", "literals"].includes(kindOf(term.sort) ?? "");
      if (!isWidened && tryUnify(term.sort, due)) return term;
      // A pair can still be made a list, or a character a text.
      if (isWidened || term.kind === "make" || isEnumerable(term.sort))
        return inner(opened(term), due);
      unify(term.sort, due);
      return term;
    }
    case "either":
      return cx.path.fork(
        value.test,
        () => inner(value.yes, due),
        () => inner(value.no, due),
        (yes, no) => ite(value.test, yes, no),
      );
    case "string":
      return stringTerm(cx, value.text, due, taken);
    case "array":
      return arrayTerm(value.items, due, taken, inner);
    case "object":
      return objectTerm(cx, value.fields, due, inner);
    case "constant":
      return inner(contentsOf(cx, value.object), due);
    case "undefined":
      return cx.path.fail();
    case "unreadable":
      throw value.refusal();
    default:
      throw outside("a function or a pattern that is stored or compared as data");
  }
}

const isEnumerable = (sort: Sort): boolean =>
  ["tuple", "literals", "record"].includes(kindOf(sort) ?? "");

type Convert = (part: Value, sort: Sort) => LogicTerm;

function stringTerm(cx: Context, text: string, due: Sort, taken: Taken): LogicTerm {
  if (!kindOf(due)) {
    const [member, word] = [cx.types.literalsWith([text]), cx.types.textWith(text)];
    unify((taken === "widely" ? (word ?? member) : (member ?? word)) ?? literalsOf([text]), due);
  }
  if (kindOf(due) === "literals" && tagsOf(due).includes(text)) return make(due, text, []);
  const [characters] = kindOf(due) === "text" ? resolved(due).args : [];
  const alphabet = cx.types.textWith(text);
  if (!characters || !alphabet)
    throw new Clash(`the string ${JSON.stringify(text)}`, due, alphabet ? undefined : FOR_LETTERS);
  tryUnify(alphabet, due); // its characters may not be known yet
  return make(due, "string", [termOf(cx, array([...text].map(string)), characters)]);
}

function arrayTerm(items: readonly Value[], due: Sort, taken: Taken, convert: Convert): LogicTerm {
  const isTuple = kindOf(due) ? kindOf(due) === "tuple" : taken === "narrowly" && items.length > 1;
  const sorts = isTuple ? items.map(unknownSort) : [unknownSort()];
  const [element = unknownSort()] = sorts;
  if (!tryUnify(isTuple ? tupleOf(sorts) : listOf(element), due))
    throw new Clash(`an array of length ${items.length}`, due);
  const terms = items.map((item, i) => convert(item, sorts[i] ?? element));
  if (isTuple) return make(due, `${items.length}-tuple`, terms);
  return terms.reduceRight((rest, first) => cell(first, rest), nil(due));
}

function objectTerm(
  cx: Context,
  fields: ReadonlyMap<string, Value>,
  due: Sort,
  convert: Convert,
): LogicTerm {
  // A tag that depends on a test gives one object for each outcome.
  for (const [key, field] of fields) {
    const tag =
      field.kind === "term" && kindOf(field.term.sort) === "literals" ? opened(field.term) : field;
    const variant = (value: Value): Value => object(new Map(fields).set(key, value));
    if (tag.kind === "either" && isTagField(cx, fields, key, tag.yes))
      return convert({ ...tag, yes: variant(tag.yes), no: variant(tag.no) }, due);
  }
  const keys = [...fields.keys()];
  const record = recordOf(new Map(keys.map((key) => [key, unknownSort()])));
  if (![...unionsFor(cx, fields), record].some((sort) => tryUnify(sort, due)))
    throw new Clash(`an object { ${keys.join(", ")} }`, due);
  const { tagField = "" } = resolved(due).family ?? {};
  const tag = kindOf(due) === "tagged" ? stringIn(fields.get(tagField)) : undefined;
  const [made] = constructorsOf(due).filter((other) => tag === undefined || other.tag === tag);
  const parts = [...(made?.fields ?? [])].map(([key, sort]) =>
    convert(fields.get(key) ?? string(""), sort),
  );
  return make(due, made?.tag ?? "", parts);
}

const stringIn = (value: Value | undefined): string | undefined =>
  value?.kind === "string" ? value.text : undefined;

export const unionsFor = (cx: Context, fields: ReadonlyMap<string, Value>): readonly Sort[] =>
  cx.types.unionsWith([...fields.keys()], (key) => stringIn(fields.get(key)));

const isTagField = (
  cx: Context,
  fields: ReadonlyMap<string, Value>,
  key: string,
  tag: Value,
): boolean =>
  unionsFor(cx, new Map(fields).set(key, tag)).some(({ family }) => family?.tagField === key);

/** A term of a datatype, as the JavaScript value that each of its constructors stands for. */
export function opened(term: LogicTerm): Value {
  const { kind, tagField = "" } = resolved(term.sort).family ?? {};
  const [last, ...others] = constructorsOf(term.sort)
    .filter(({ tag }) => term.kind !== "make" || term.tag === tag)
    .toReversed();
  if (kind === "list" || kind === "text" || !last)
    throw outside("an array or a string that is used as a value of another type");
  const madeBy = ({ tag, fields }: Constructor): Value => {
    const parts = [...fields.keys()].map((key) => [key, data(get(term, tag, key))] as const);
    if (kind === "literals") return string(tag);
    if (kind === "tuple") return array(parts.map(([, part]) => part));
    return object(kind === "tagged" ? [[tagField, string(tag)], ...parts] : parts);
  };
  return others.reduce<Value>(
    (no, other) => ({ kind: "either", test: is(term, other.tag), yes: madeBy(other), no }),
    madeBy(last),
  );
}

/** Two values as terms of one sort. */
export function termsOf(cx: Context, a: Value, b: Value): readonly [LogicTerm, LogicTerm] {
  const firstly = (x: Value, y: Value, taken: Taken): [LogicTerm, LogicTerm] => {
    const term = termOf(cx, x, unknownSort(), taken);
    return [term, termOf(cx, y, term.sort, taken)];
  };
  const swapped = ([y, x]: readonly [LogicTerm, LogicTerm]): [LogicTerm, LogicTerm] => [x, y];
  return untilNoClash([
    () => firstly(a, b, "narrowly"),
    () => swapped(firstly(b, a, "narrowly")),
    () => firstly(a, b, "widely"),
  ]);
}

/** The first way that finds sorts for everything. If none does, the first one's complaint stands. */
export function untilNoClash<A>([way, ...others]: readonly (() => A)[], complaint?: Clash): A {
  if (!way) throw complaint;
  try {
    return way();
  } catch (error) {
    if (error instanceof Clash) return untilNoClash(others, complaint ?? error);
    throw error;
  }
}

/** What a conversion to terms gives, if it is not refused and cannot fail. */
export function exactly<A>(cx: Context, convert: () => A): A | undefined {
  const attempt = unlessRefused(() => cx.path.aside(convert));
  return attempt && same(attempt.defined, TRUE) ? attempt.value : undefined;
}
