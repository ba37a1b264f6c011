/** The checker's refusals in a student's terms: "`t` is a Leaf or a Node, and `[]` is a list". */

import { NoSignature, TypeClash } from "../checker/inference.ts";
import { isUnknown, type Refusal, spineOf, type Term } from "../checker/terms.ts";
import { resolved, type Type, within } from "../checker/types.ts";
import { print } from "../terms/print.ts";
import { nameOf, type Syntax } from "../terms/syntax.ts";
import type { Alternative } from "../values/domain.ts";

/** `side` is what a line is said to equal. */
export function inWords(refusal: Refusal, side?: Syntax): string {
  if (refusal instanceof NoSignature)
    return `the given statements do not give \`${nameOf(refusal.constant.source)}\` one type that suits this use`;
  if (!(refusal instanceof TypeClash)) return refusal.message;
  const { term, found, wanted, role, beside } = refusal;
  const itself = `${quoted(term)} is ${described(found)}`;
  if (role === "argument" && beside)
    return `${itself}, but ${quoted(spineOf(beside)[0], true)} needs ${described(wanted)} there`;
  const other = beside && (side ? `\`${print(side)}\`` : quoted(beside));
  return other
    ? `${other} is ${described(wanted)}, and ${itself}`
    : `${itself}, where ${described(wanted)} is needed`;
}

/** Is the term at fault? Otherwise it may only be that the given statements say too little about some type. */
export function isDefinite(refusal: Refusal): boolean {
  if (!(refusal instanceof TypeClash)) return !(refusal instanceof NoSignature);
  return ![refusal.found, refusal.wanted].flatMap(within).some(isUnknownType);
}

export const isUnknownType = ({ name }: Type): boolean =>
  typeof name === "object" && "why" in name && name.why === "unknown";

function quoted(term: Term, isName = false): string {
  if (isUnknown(term)) return `\`${term.name}\``;
  if (term.source)
    return `\`${isName && term.kind === "constant" ? nameOf(term.source) : print(term.source)}\``;
  // The checker made this term itself, as when it applies a line that is a function to its input.
  return term.kind === "application" ? `the result of ${quoted(term.f)}` : "a function";
}

function described(whole: Type, isPlural = false): string {
  const { name, parts } = resolved(whole);
  const noun = (word: string): string => (isPlural ? `${word}s` : `a ${word}`);
  if (typeof name === "object" && "alternatives" in name && Array.isArray(name.alternatives))
    return (
      name.alternatives.map(({ tag }: Alternative) => (isPlural ? tag : `a ${tag}`)).join(" or ") +
      (isPlural ? " values" : "")
    );
  if (typeof name !== "string")
    return `${noun("value")} of ${name && isUnknownType({ name, parts }) ? "some other" : "any"} type`;
  const [first, second] = parts.map(resolved);
  if (name === "function" && first?.name && second?.name)
    return `${noun(name)} from ${described(first, true)} to ${described(second, true)}`;
  return first?.name && !second ? `${noun(name)} of ${described(first, true)}` : noun(name);
}
