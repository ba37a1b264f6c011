/** Noticing and undoing a change to a value, such as the one that `xs.sort()` makes. */

import { isRecord } from "./equal.ts";

/** An array or a plain object. */
type Container = Readonly<Record<string, unknown>> | readonly unknown[];

const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value);

const shallowCopy = (whole: Container): Container => (isList(whole) ? whole.slice() : { ...whole });

/** In a value with fewer parts than this, it is quicker to list a part twice than to look it up. */
const SMALL = 1000;

/** What a value holds at one moment. The value may be of any depth, and may contain itself. */
export class Snapshot {
  /** Every array and plain object within the value, and a copy of each. */
  readonly #wholes: Container[] = [];
  readonly #copies: Container[] = [];
  #seen: Set<unknown> | undefined;
  /** How many elements and fields those have in all. */
  size = 0;
  /** The largest finite number among those, without its sign. */
  largest = 0;
  /** Whether `undoing` has had a change to undo. */
  wasChanged = false;

  constructor(value: unknown) {
    this.#note(value);
    for (const whole of this.#wholes) {
      this.#copies.push(shallowCopy(whole));
      if (isList(whole)) for (let i = 0; i < whole.length; i++) this.#note(whole[i]);
      else for (const key in whole) this.#note(whole[key]);
    }
  }

  #note(part: unknown): void {
    this.size++;
    if (typeof part === "number" && Number.isFinite(part))
      this.largest = Math.max(this.largest, Math.abs(part));
    if (typeof part !== "object" || !(isList(part) || isRecord(part))) return;
    if (this.#seen?.has(part)) return;
    if (this.#wholes.push(part) > SMALL) this.#seen ??= new Set(this.#wholes);
    this.#seen?.add(part);
  }

  /** Runs some code. If that changes the value, the result is copied and the value is put back. */
  undoing<A>(run: () => A): A {
    let result: A | undefined;
    try {
      result = run();
    } finally {
      if (!this.#wholes.every((whole, i) => holdsTheSame(whole, this.#copies[i] ?? whole))) {
        result = new Snapshot(result).#copyOf(result);
        this.#restore();
      }
    }
    return result as A; // it was set, or else `run` threw
  }

  /** Only for a snapshot of this value, which is used up. */
  #copyOf<A>(value: A): A {
    const copies = new Map<unknown, unknown>(this.#wholes.map((old, i) => [old, this.#copies[i]]));
    for (const copy of this.#copies)
      for (const [key, part] of Object.entries(copy))
        Reflect.set(copy, key, copies.get(part) ?? part);
    return (copies.get(value) ?? value) as A; // a copy has the type of its original
  }

  #restore(): void {
    this.wasChanged = true;
    for (const [i, whole] of this.#wholes.entries()) {
      const copy = this.#copies[i] ?? whole;
      if (holdsTheSame(whole, copy)) continue;
      if (Array.isArray(whole)) whole.length = 0;
      for (const key of Object.keys(whole)) Reflect.deleteProperty(whole, key);
      Object.assign(whole, copy);
    }
  }
}

/** This runs for every part of every case, so its loops are plain. */
function holdsTheSame(a: Container, b: Container): boolean {
  if (isList(a) || isList(b)) {
    if (!isList(a) || !isList(b) || a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !Object.is(a[i], b[i])) return false;
    return true;
  }
  let surplus = 0;
  for (const _ in a) surplus++;
  for (const key in b) {
    if (a[key] !== b[key] && !Object.is(a[key], b[key])) return false;
    surplus--;
  }
  return surplus === 0;
}
