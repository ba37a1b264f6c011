/** Two values with one key are the same, so a function of them need not be read again. */

import { serialOf } from "../../../laws/kit/terms/same.ts";
import { namesIn } from "../source/instrument.ts";
import type { Binding, Closure, Scope, Value } from "./value.ts";

export function keyOf(value: Value): string {
  if (value.kind === "closure") return closureKey(value);
  if (value.kind === "native") return value.key ?? serialOf(value);
  if (value.kind === "undefined") return "undefined";
  return serialOf(
    value.kind === "term" ? value.term : value.kind === "constant" ? value.object : value,
  );
}

/** Its code, and what each name in that stands for. */
function closureKey({ node, scope }: Closure): string {
  const keys = [...namesIn(node)].map((name) => {
    const [binding, owner] = find(scope, name);
    const isValue = binding && binding.kind !== "local function" && binding.kind !== "not yet";
    return isValue ? keyOf(binding) : serialOf(binding ? scope : owner);
  });
  return `${serialOf(node)}(${keys})`;
}

function find(scope: Scope, name: string): readonly [Binding | undefined, Scope] {
  if (typeof scope === "function") return [undefined, scope];
  const binding = scope.names.get(name);
  return binding ? [binding, scope] : find(scope.outer, name);
}
