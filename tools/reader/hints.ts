/**
 * Reads the hints of a step, such as `{ by the definitions of map and sum, and map fusion (backwards) }`.
 *
 * 1. Commas and "and" cut the text into items.
 * 2. An item names one thing: a law, a function, the hypothesis, or an equation that one of those has.
 * 3. Idle words before and after that name add nothing, and nor does a remark such as "for xs".
 */

import { hypothesis } from "../../laws/kit/index.ts";
import { type Cited, nameOf, spineOf, subterms } from "../../laws/kit/internal.ts";
import { nearName } from "../errors.ts";
import { type Citable, lookUp, lookUpFunction, spaceless } from "./citables.ts";
import type { Context } from "./context.ts";
import { citableByEquation, citableByProperty, isProperty } from "./equations.ts";
import {
  asTyped,
  coresOf,
  cutAt,
  isDefining,
  isIdle,
  type Tokens,
  tokensInBraces,
  withoutIdlePhrases,
  wordIn,
} from "./hint-words.ts";
import { Mistake, Sequel } from "./mistake.ts";
import type { Token } from "./tokens.ts";

export interface ReadHint {
  readonly cited: Cited;
  readonly offset: number;
}

const keyIn = (tokens: Tokens): string => tokens.map(({ text }) => text).join("");

const isPreposition = (token: Token): boolean => /^(for|on|at|with)$/.test(wordIn(token));

/** The cursor is at the `{`. A `?` is a blank, which cites nothing. */
export function readHints(context: Context): readonly ReadHint[] {
  const found: ReadHint[] = [];
  const earlier: Token[] = [];
  for (const item of itemsIn(context)) {
    const [first] = item;
    if (!first || keyIn(item) === "?") continue;
    // In "definitions of f and g", the first word goes with both.
    const meansFunction = item.some(isDefining) || earlier.some((t) => wordIn(t) === "definitions");
    const citable = citableIn(item, context, meansFunction);
    // "see below" is an item, and so is the r of "IH for l and r".
    const addsNothing =
      withoutIdlePhrases(item).every((token) => isIdle(token) && !isDefining(token)) ||
      (earlier.some(isPreposition) && isRemark(item, context));
    if (!citable && !addsNothing) throw noSuchHint(item, context);
    if (citable?.isUnread)
      throw new Sequel(first, `it cites ${citable.name}, which could not be read`);
    if (citable?.cited) found.push({ cited: citable.cited, offset: first.offset });
    earlier.push(...item);
  }
  return found;
}

function itemsIn({ cursor, citables }: Context): readonly Tokens[] {
  const isComma = ({ text }: Token): boolean => text === "," || text === ";";
  // A task may have a law that is called and-comm, or a function that is called `and`.
  const isAnd = (token: Token, next?: Token): boolean =>
    wordIn(token) === "and" && token.gap !== "nothing" && next?.gap !== "nothing";
  return cutAt(tokensInBraces(cursor), isComma).flatMap((item) =>
    byName(item, citables, false) ? [item] : cutAt(item, isAnd),
  );
}

function citableIn(item: Tokens, context: Context, meansFunction: boolean): Citable | undefined {
  const { citables, goal } = context;
  const plain = withoutIdlePhrases(item);
  const isSpecification = plain.every(isIdle) && plain.some(({ text }) => /^spec/i.test(text));
  return (
    (meansFunction ? undefined : lookUp(keyIn(item), citables)) ??
    byName(plain, citables, meansFunction) ??
    (goal.without && isSpecification ? specificationIn(context) : undefined) ??
    byProperty(plain, context) ??
    beforeRemark(plain, context, meansFunction) ??
    byEquation(plain, context) ??
    afterFact(plain, context)
  );
}

function byName(
  item: Tokens,
  all: readonly Citable[],
  meansFunction: boolean,
): Citable | undefined {
  for (const key of coresOf(item).map(keyIn)) {
    const law = lookUp(key, all);
    const definition = lookUpFunction(key, all);
    const found = meansFunction ? (definition ?? law) : (law ?? definition);
    if (found) return found;
  }
  return undefined;
}

function byEquation(item: Tokens, context: Context): Citable | undefined {
  for (const core of coresOf(item)) {
    const found = citableByEquation(core, context);
    if (found) return found;
  }
  return undefined;
}

function byProperty(item: Tokens, context: Context): Citable | undefined {
  const words = item.filter((token) => !isIdle(token));
  const property = words.find((token) => isProperty(wordIn(token)));
  const [f, more] = words.filter((token) => token !== property);
  return property && !more ? citableByProperty(wordIn(property), f?.text, context) : undefined;
}

/** The clauses of the function that is being derived. */
export const specificationIn = ({ goal, citables }: Context): Citable | undefined =>
  lookUpFunction(spaceless(nameOf(spineOf(goal.whole.left)[0])), citables);

/** "IH for zs", "append-assoc with ys := [x]" and "IH: sum xs = 0" each name a hint, and then say how it is used. */
function beforeRemark(item: Tokens, context: Context, meansFunction: boolean): Citable | undefined {
  // The bracket in the equation `sum (x : xs) = 0` starts no remark.
  const isEquation = cutAt(item, ({ text }) => text === "=").length > 1;
  for (const [i, token] of item.entries()) {
    const opens = isPreposition(token) || token.text === ":" || (token.text === "(" && !isEquation);
    const remark = item.slice(i + 1);
    const found = opens && byName(item.slice(0, i), context.citables, meansFunction);
    if (!found || !isRemark(remark, context)) continue;
    const [only, more] = remark;
    if (found.cited === hypothesis && only && !more && /^(for|on)$/.test(wordIn(token)))
      checkPart(only, context);
    return found;
  }
  return undefined;
}

/** "since n ≤ m by induction" says what a hint gives, and then names it. */
function afterFact(item: Tokens, context: Context): Citable | undefined {
  const by = item.findLastIndex((token) => wordIn(token) === "by");
  const isFact =
    /^(since|because|as)$/.test(wordIn(item[0])) && isRemark(item.slice(0, by), context);
  return by > 0 && isFact ? byName(item.slice(by), context.citables, false) : undefined;
}

/** It has only idle words, symbols and names that are in use. */
const isRemark = (tokens: Tokens, { scope }: Context): boolean =>
  tokens.every(
    (token) =>
      token.kind !== "name" ||
      isIdle(token) ||
      isPreposition(token) ||
      token.text === "and" ||
      scope.meanings(token.text).length > 0,
  );

function checkPart(variable: Token, { goal }: Context): void {
  const [, pattern] = goal.induction ?? [];
  if (!pattern || subterms(pattern).slice(1).map(nameOf).includes(variable.text)) return;
  throw new Mistake(
    variable,
    `there is no hypothesis for ${variable.text}, which is no part of this case's pattern`,
  );
}

function noSuchHint(item: Tokens, { citables }: Context): Mistake {
  const [at = { offset: 0 }] = item;
  const typed = `{ ${asTyped(item).slice(0, 200)} }`;
  if (item.some(({ text }) => text === "="))
    return new Mistake(at, `no law or clause that you may cite has the equation ${typed}`);
  if (item.every(isIdle))
    return new Mistake(at, `${typed} must name its function, as in { definition of f }`);
  const names = citables.map(({ name }) => name).filter(Boolean);
  const short = names.map((name) => name.replace("definition of ", ""));
  const near = names[short.indexOf(nearName(asTyped(coresOf(item).at(-1) ?? item), short) ?? "")];
  const help = near ? `Did you mean { ${near} }?` : "Cite what the task gives, or a lemma of yours";
  return new Mistake(at, `there is no hint ${typed}. ${help}`);
}
