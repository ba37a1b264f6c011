/** A pattern is a variable, a literal, or a constructor applied to patterns: `x : xs`, `0`, `Just t`. */

import { equal } from "../values/equal.ts";
import { compileClosed } from "./compile.ts";
import { sameTerm } from "./same.ts";
import { arityOf, type Constructs, isLiteral, isUnknown, type Syntax, spineOf } from "./syntax.ts";

export const constructsOf = (term: Syntax): Constructs | undefined =>
  term.kind === "named" ? term.constructs : undefined;

export function isPattern(term: Syntax): boolean {
  const [head, ...args] = spineOf(term);
  if (constructsOf(head)) return args.length === arityOf(head) && args.every(isPattern);
  return isUnknown(term) || isLiteral(term);
}

/** Could one value fit both? Patterns that take it apart in different ways are taken not to. */
export function overlap(a: Syntax, b: Syntax): boolean {
  const [[f, ...xs], [g, ...ys]] = [spineOf(a), spineOf(b)];
  if (isUnknown(f) || isUnknown(g)) return true;
  return sameTerm(f, g) && xs.every((x, i) => overlap(x, ys[i] ?? x));
}

/** Tests whether a value fits. On the way, it puts the value of each variable in `found`, by name. */
export type Matcher = (value: unknown, found: Record<string, unknown>) => boolean;

export function matcherOf(pattern: Syntax): Matcher {
  if (pattern.kind === "variable") return (value, found) => Reflect.set(found, pattern.name, value);
  const [head, ...args] = spineOf(pattern);
  const [make, constructs, inner] = [compileClosed(head), constructsOf(head), args.map(matcherOf)];
  return (given, found) => {
    const value = given as never; // the pattern was written for values of this type
    if (constructs && !constructs.made(value)) return false;
    const parts = constructs?.parts(value) ?? [];
    return equal(make(...parts), value) && inner.every((fits, i) => fits(parts[i], found));
  };
}
