/** How two values differ, for when they print alike. */

import { equal, isRecord } from "./equal.ts";

const isReference = (value: unknown): value is object =>
  (typeof value === "object" && value !== null) || typeof value === "function";

const partOf = (value: unknown, key: string): unknown =>
  isReference(value) ? Reflect.get(value, key) : undefined;

export function difference(left: unknown, right: unknown): string {
  let [a, b, path] = [left, right, ""];
  for (let key = firstDiffering(a, b); key !== undefined; key = firstDiffering(a, b)) {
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
function firstDiffering(a: unknown, b: unknown): string | undefined {
  const alike = (Array.isArray(a) || isRecord(a)) && kindOf(a) === kindOf(b);
  const differs = (key: string): boolean => !equal(partOf(a, key), partOf(b, key));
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
