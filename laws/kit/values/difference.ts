/** How two values differ, for when they print alike. */

import { equal, isRecord } from "./equal.ts";

const isReference = (value: unknown): value is object =>
  (typeof value === "object" && value !== null) || typeof value === "function";

const partOf = (value: unknown, key: string): unknown =>
  isReference(value) ? Reflect.get(value, key) : undefined;

export function difference(left: unknown, right: unknown): string {
  let [a, b, path] = [left, right, ""];
  // In a cyclic value, a part that differs may be the whole again.
  const passed = new Set<unknown>();
  for (let key = firstDiffering(a, b, passed); key; key = firstDiffering(a, b, passed)) {
    path += Array.isArray(a) ? `[${key}]` : `.${key}`;
    [a, b] = [partOf(a, key), partOf(b, key)];
  }
  const place = path && `at ${path.length > 60 ? `…${path.slice(-60)}` : path}, `;
  const [ours, theirs] = [kindOf(a), kindOf(b)];
  return ours === theirs && isReference(a)
    ? `${place}each side has ${ours}, which equals only itself: use arrays and plain objects`
    : `${place}the left side has ${ours} and the right side ${theirs}`;
}

/** The first part in which two values of one shape differ. */
function firstDiffering(a: unknown, b: unknown, passed: Set<unknown>): string | undefined {
  passed.add(a);
  const alike = (Array.isArray(a) || isRecord(a)) && kindOf(a) === kindOf(b);
  const differs = (key: string): boolean =>
    !passed.has(partOf(a, key)) && !equal(partOf(a, key), partOf(b, key));
  return alike ? Object.keys(a).find(differs) : undefined;
}

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  if (isRecord(value)) return `an object { ${Object.keys(value).sort().join(", ")} }`;
  if (value === null || value === undefined) return String(value);
  if (isReference(value)) return `an instance of ${value.constructor?.name ?? "no class"}`;
  if (typeof value !== "string") return `the ${typeof value} ${String(value)}`;
  return value.length > 40
    ? `a string of length ${value.length} that ends ${JSON.stringify(value.slice(-20))}`
    : `the string ${JSON.stringify(value)}`;
}
