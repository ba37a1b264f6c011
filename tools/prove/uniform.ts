/**
 * Terms that a user makes with `combine` count as the same if their names, origins, operands and source
 * code are. That is sound only if the code has captured nothing else that differs, which is checked here.
 * That the code does no more than call its operands is seen when a line is translated.
 */

import { partsOf, type Syntax, subterms } from "../../laws/kit/internal.ts";
import { originalOf, type Source } from "./evaluate/context.ts";
import { Refusal } from "./refusal.ts";

/** Gives a refusal if two of the terms within these are taken for one, and may differ. */
export function impostorIn(source: Source, wholes: readonly Syntax[]): Refusal | undefined {
  const terms = [...new Set(wholes.flatMap(subterms))].flatMap((term) =>
    term.kind === "named" || (term.kind === "combination" && "rebuild" in term.code) ? term : [],
  );
  const odd = terms.find(({ name, origin }) => {
    const namesakes = terms.filter((other) => other.name === name && other.origin === origin);
    return !areAlike(source, namesakes);
  });
  return (
    odd &&
    new Refusal(
      `two terms called ${odd.name} have one origin but may run different code: it looks at its operand, or has captured something else. Pass all that it depends on as operands, and only call them`,
    )
  );
}

/** They run one piece of code, in which each name has one value, or else is always the same operand. */
function areAlike(source: Source, terms: readonly Syntax[]): boolean {
  const functions = terms.map((term) => originalOf(source, source.kit.termOf(term)));
  if (new Set(functions).size === 1) return true;
  const origins = functions.map((f) => source.program.originOf(f));
  const [first] = origins;
  if (!first || origins.some((origin) => origin?.node !== first.node)) return false;
  const operands = terms.map((term): readonly unknown[] => partsOf(term).map(source.kit.termOf));
  return Object.keys(first.captured()).every((name) => {
    const values = origins.map((origin) => valueIn(origin?.captured()[name]));
    const isOperand = operands[0]?.some((_, i) => operands.every((own, j) => own[i] === values[j]));
    const isItself = values.every((value, j) => value === functions[j]);
    return new Set(values).size === 1 || isItself || isOperand;
  });
}

/** A name that is the code's own has no value outside it. */
function valueIn(captured: (() => unknown) | undefined): unknown {
  try {
    return captured?.();
  } catch {
    return undefined;
  }
}
