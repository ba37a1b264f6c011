/**
 * The kit knows a term by its name, its operands and a function, its origin. `combine` is told an
 * origin by its caller, who could name any, such as `map`. So its term gets one that is made here.
 */

import { type Fn, onceFor } from "../terms/syntax.ts";

const identitiesFor = onceFor((_origin: Fn) => new Map<string, Fn>());
const declared = new WeakMap<Fn, Fn>();

/**
 * A function that stands in for the origin. Two calls get the same one only if they give the same
 * origin, arity and source code. What that code has captured cannot be seen from here, so the
 * prover compares it, in tools/prove/uniform.ts.
 */
export function identityOf(origin: Fn, arity: number, run: Fn): Fn {
  const identities = identitiesFor(origin);
  const key = `${arity} ${Function.prototype.toString.call(run)}`;
  const identity: Fn = identities.get(key) ?? ((...operands) => origin(...operands));
  identities.set(key, identity);
  declared.set(identity, origin);
  return identity;
}

/** The origin as it was given to `combine`, if that made this identity. */
export const asDeclared = (identity: Fn): Fn => declared.get(identity) ?? identity;
