/** Two values with one key are the same, so a function of them need not be read again. */

import { serialOf } from "../../../laws/kit/internal.ts";
import { namesIn } from "../source/instrument.ts";
import type { Closure, Scope, Value } from "./value.ts";

export function identityOfValue(value: Value): string {
  if (value.kind === "closure") return closureKey(value);
  if (value.kind === "native") return value.key ?? serialOf(value);
  if (value.kind === "undefined") return "undefined";
  return serialOf(
    value.kind === "term" ? value.term : value.kind === "constant" ? value.object : value,
  );
}

/** Its code, and what each name in that stands for. */
const closureKey = ({ node, scope }: Closure): string =>
  `${serialOf(node)}(${[...namesIn(node)].map((name) => nameKey(name, scope))})`;

/** A name that is bound to no value is known by the scope in which it is found. */
function nameKey(name: string, scope: Scope): string {
  if (typeof scope === "function") return serialOf(scope);
  const binding = scope.names.get(name);
  if (!binding) return nameKey(name, scope.outer);
  const isValue = binding.kind !== "local function" && binding.kind !== "not yet";
  return isValue ? identityOfValue(binding) : serialOf(scope);
}
