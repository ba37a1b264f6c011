/**
 * Adds some fields to an object, which are all worked out when one of them is first read. To copy the
 * object, as `{ ...step }` does, reads them.
 */
export function deferring<A extends object, B extends object>(
  known: A,
  fields: Readonly<Record<keyof B, true>>,
  workOut: () => B,
): A & B {
  let result: B | undefined;
  for (const field of Object.keys(fields))
    Object.defineProperty(known, field, {
      enumerable: true,
      configurable: true,
      get() {
        result ??= workOut();
        return Reflect.get(result, field);
      },
      set: (value) => Object.defineProperty(known, field, { value, writable: true }),
    });
  return known as A & B; // it has all the fields of B now
}
