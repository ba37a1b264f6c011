/** Working a thing out only once. */

/** A Map or a WeakMap. */
type Memory<K, V> = Pick<Map<K, V>, "has" | "get"> & { set(key: K, value: V): unknown };

/** What is known of the key. If nothing is, it is made now, and kept. */
export function recalled<K, V>(known: Memory<K, V>, key: K, make: () => V): V {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as V; // it is there, though it may itself be undefined
}
