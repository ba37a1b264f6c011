/** Names and their values. A scope is never changed, so no arm sees what another has declared. */

import ts from "#typescript";
import { outside, Refusal } from "../refusal.ts";
import { dropped, element, elementsOf } from "./arrays.ts";
import { branch, byCases, narrowed } from "./cases.ts";
import type { Context } from "./context.ts";
import { isMissing } from "./equality.ts";
import { evaluate, fieldName, placing } from "./expressions.ts";
import { field } from "./objects.ts";
import { type Binding, type Scope, UNDEFINED, type Value } from "./value.ts";

export type Block = Exclude<Scope, (name: never) => Value>;

export function lookUp(scope: Scope, name: ts.Identifier): Value {
  if (typeof scope === "function") return scope(name);
  const binding = scope.names.get(name.text);
  if (!binding) return lookUp(scope.outer, name);
  if (binding.kind === "not yet")
    throw new Refusal(`${name.text} may be used here before it has a value. Declare it further up`);
  return binding.kind === "local function"
    ? { kind: "closure", node: binding.node, scope }
    : binding;
}

/** A new block. Its names hide those outside it from the start, though they have no value yet. */
export const blockOf = (declared: readonly ts.BindingName[], outer: Scope): Block => ({
  names: new Map(declared.flatMap(namesOf).map((name) => [name, { kind: "not yet" }])),
  outer,
});

export const including = ({ names, outer }: Block, name: string, binding: Binding): Block => ({
  names: new Map(names).set(name, binding),
  outer,
});

const namesOf = (target: ts.BindingName): string[] =>
  ts.isIdentifier(target)
    ? [target.text]
    : [...target.elements].flatMap((part) =>
        ts.isOmittedExpression(part) ? [] : namesOf(part.name),
      );

/** A parameter, or a part of a pattern, which may have a default. */
export function bindPart(
  cx: Context,
  { name, initializer }: ts.ParameterDeclaration | ts.BindingElement,
  given: Value,
  block: Block,
): Block {
  if (!initializer) return bind(cx, name, given, block);
  const isDefault = placing(initializer.parent, () => isMissing(cx, given));
  const value = branch(
    cx,
    isDefault,
    () => evaluate(cx, initializer, block),
    () => narrowed(cx, given),
  );
  return bind(cx, name, value, block);
}

export function bind(cx: Context, target: ts.BindingName, value: Value, outer: Block): Block {
  if (ts.isIdentifier(target)) return including(outer, target.text, value);
  const isArray = ts.isArrayBindingPattern(target);
  // Even a pattern with no parts fails on undefined.
  placing(target, () =>
    isArray
      ? elementsOf(cx, value)
      : byCases(cx, value, (plain) => (plain.kind === "undefined" ? cx.path.fail() : UNDEFINED)),
  );
  let block = outer;
  for (const [i, part] of target.elements.entries()) {
    if (ts.isOmittedExpression(part)) continue;
    const taken = placing(part, () => {
      if (isArray) return part.dotDotDotToken ? dropped(cx, value, i) : element(cx, value, i);
      if (part.dotDotDotToken) throw outside("the rest of an object");
      return field(cx, value, fieldName(cx, part.propertyName ?? part.name, block));
    });
    block = bindPart(cx, part, taken, block);
  }
  return block;
}
