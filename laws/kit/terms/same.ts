/** When two terms are written alike. */

import { isLiteral, onceFor, partsOf, type Syntax } from "./syntax.ts";

/** Different functions differ, even under one name. The names of a λ's parameters do not matter. */
export const sameTerm = (a: Syntax, b: Syntax): boolean =>
  a === b || identityOfSyntax(a) === identityOfSyntax(b);

/** A text that two terms share just if they are the same. */
export const identityOfSyntax = onceFor((term) => keyWithin(term, []));

/** A parameter of an enclosing λ is known by its place in `bound`. */
function keyWithin(term: Syntax, bound: readonly Syntax[]): string {
  const inner = (): string =>
    partsOf(term)
      .map((part) => (bound.length > 0 ? keyWithin(part, bound) : identityOfSyntax(part)))
      .join();
  switch (term.kind) {
    case "application":
    case "section":
    case "composition":
      return `${term.kind}(${inner()})`;
    case "named":
    case "combination":
      return `${JSON.stringify(term.name)}${serialOf(term.origin)}(${inner()})`;
    case "constant":
      return isLiteral(term)
        ? JSON.stringify([term.name, typeof term.value, String(term.value)])
        : serialOf(term);
    case "lambda":
      return `λ${term.parameters.length}(${keyWithin(term.body, [...bound, ...term.parameters])})`;
    default:
      return bound.includes(term) ? `@${bound.lastIndexOf(term)}` : serialOf(term);
  }
}

/** A text that identifies a function, or a combinator whatever its operands are. */
export const symbolOf = (head: Syntax): string =>
  head.kind === "combination" ? head.name + serialOf(head.origin) : identityOfSyntax(head);

const serials = new WeakMap<object, string>();
let count = 0;

/** A text that no other object has. */
export function serialOf(thing: object): string {
  const serial = serials.get(thing) ?? `#${count++}`;
  serials.set(thing, serial);
  return serial;
}
