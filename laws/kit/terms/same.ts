/** When two terms are written alike. */

import { match } from "ts-pattern";
import { isLiteral, onceFor, partsOf, type Syntax } from "./syntax.ts";

/** Different functions differ, even under one name. The names of a λ's parameters do not matter. */
export const sameTerm = (a: Syntax, b: Syntax): boolean => a === b || keyOf(a) === keyOf(b);

/** A text that two terms share just if they are the same. */
export const keyOf = onceFor((term) => keyWithin(term, []));

/** A parameter of an enclosing λ is known by its place in `bound`. */
function keyWithin(term: Syntax, bound: readonly Syntax[]): string {
  const inner = (): string =>
    partsOf(term)
      .map((part) => (bound.length > 0 ? keyWithin(part, bound) : keyOf(part)))
      .join();
  return match(term)
    .with(
      { kind: "application" },
      { kind: "section" },
      { kind: "composition" },
      ({ kind }) => `${kind}(${inner()})`,
    )
    .with(
      { kind: "named" },
      { kind: "combination" },
      ({ name, origin }) => `${JSON.stringify(name)}${serialOf(origin)}(${inner()})`,
    )
    .with({ kind: "variable" }, { kind: "any function" }, { kind: "type test" }, () =>
      bound.includes(term) ? `@${bound.lastIndexOf(term)}` : serialOf(term),
    )
    .with({ kind: "constant" }, ({ name, value }) =>
      isLiteral(term) ? JSON.stringify([name, typeof value, String(value)]) : serialOf(term),
    )
    .with(
      { kind: "lambda" },
      ({ parameters, body }) =>
        `λ${parameters.length}(${keyWithin(body, [...bound, ...parameters])})`,
    )
    .exhaustive();
}

/** A text that identifies a function, or a combinator whatever its operands are. */
export const symbolOf = (head: Syntax): string =>
  head.kind === "combination" ? head.name + serialOf(head.origin) : keyOf(head);

const serials = new WeakMap<object, string>();
let count = 0;

/** A text that no other object has. */
export function serialOf(thing: object): string {
  const serial = serials.get(thing) ?? `#${count++}`;
  serials.set(thing, serial);
  return serial;
}
