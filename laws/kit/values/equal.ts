/** Comparing values by their contents. */

/** At first only one pair in so many is noted. That finds any cycle, and costs next to nothing. */
const NOTE_EVERY = 256;

/**
 * Structural equality of plain data, which may be of any depth, and may contain itself.
 *
 * @example
 * [equal([1, { a: 2 }], [1, { a: 2 }]), equal(1, "1")]; // [true, false]
 */
export function equal(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  const waiting = [left, right];
  let noted: Map<unknown, unknown[]> | undefined;
  let every = NOTE_EVERY;
  for (let count = 1; waiting.length > 0; ) {
    const a = waiting.pop();
    const b = waiting.pop();
    if (Object.is(a, b)) continue;
    if (count++ % every === 0) {
      noted ??= new Map();
      const partners = noted.get(a) ?? [];
      if (partners.includes(b)) {
        every = 1;
        continue;
      }
      noted.set(a, [b, ...partners]);
    }
    if (Array.isArray(a) && Array.isArray(b)) {
      if (a.length !== b.length) return false;
      for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) waiting.push(b[i], a[i]);
    } else if (isRecord(a) && isRecord(b)) {
      let surplus = 0; // counted by hand, as Object.keys would make two arrays for every node
      for (const _ in b) surplus++;
      for (const key in a) {
        surplus--;
        if (!Object.hasOwn(b, key)) return false;
        const x = a[key];
        const y = b[key];
        if (x !== y) waiting.push(y, x);
      }
      if (surplus !== 0) return false;
    } else return false;
  }
  return true;
}

/**
 * A plain object, or one with no prototype, such as `Object.groupBy` makes. Maps, dates and class
 * instances are not records, and equal only themselves.
 */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}
