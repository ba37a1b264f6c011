/** Structural equality of plain data. It does not recurse, so values may be of any depth. */
export function equal(left: unknown, right: unknown): boolean {
  const waiting = [left, right];
  while (waiting.length > 0) {
    const a = waiting.pop();
    const b = waiting.pop();
    if (a === b || Object.is(a, b)) continue;
    if (Array.isArray(a) && Array.isArray(b)) {
      if (a.length !== b.length) return false;
      for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) waiting.push(a[i], b[i]);
    } else if (isRecord(a) && isRecord(b)) {
      let surplus = 0; // counted by hand, as Object.keys would make two arrays for every node
      for (const _ in b) surplus++;
      for (const key in a) {
        surplus--;
        if (!(key in b)) return false;
        if (a[key] !== b[key]) waiting.push(a[key], b[key]);
      }
      if (surplus !== 0) return false;
    } else return false;
  }
  return true;
}

/** A plain object. Maps, dates and class instances are not, and equal only themselves. */
export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
