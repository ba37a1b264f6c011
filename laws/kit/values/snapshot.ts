/** Noticing and undoing a change to a value, such as the one that `xs.sort()` makes. */

import { isRecord } from "./equal.ts";

/** An array or a plain object. */
type Container = Readonly<Record<string, unknown>> | readonly unknown[];

const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value);

/** In a value with fewer parts than this, it is quicker to list a part twice than to look it up. */
const SMALL = 1000;

/** Marks where the contents of one container end, in a snapshot's tape. */
const END = Symbol();

/**
 * What a value holds at one moment. The value may be of any depth, and may contain itself. A snapshot
 * is taken for every test case, so it copies into one flat array, the tape, and its loops are plain.
 */
export class Snapshot {
  /** Every array and plain object within the value. */
  readonly #wholes: Container[] = [];
  /** Their contents, in the same order. `{ xs: [1, 2] }` gives "xs", that array, END, 1, 2, END. */
  readonly #tape: unknown[] = [];
  #seen: Set<unknown> | undefined;
  /** How many elements and fields they have in all. */
  size = 0;
  /** The largest finite number among those, without its sign. */
  largest = 0;
  /** Whether `undoing` has had a change to undo. */
  wasChanged = false;

  constructor(value: unknown) {
    const tape = this.#tape;
    this.#note(value);
    for (const whole of this.#wholes) {
      if (isList(whole)) for (let i = 0; i < whole.length; i++) tape.push(this.#note(whole[i]));
      else for (const key in whole) tape.push(key, this.#note(whole[key]));
      tape.push(END);
    }
  }

  #note(part: unknown): unknown {
    this.size++;
    if (typeof part === "number" && Number.isFinite(part))
      this.largest = Math.max(this.largest, Math.abs(part));
    if (typeof part !== "object" || !(isList(part) || isRecord(part))) return part;
    if (this.#seen?.has(part)) return part;
    if (this.#wholes.push(part) > SMALL) this.#seen ??= new Set(this.#wholes);
    this.#seen?.add(part);
    return part;
  }

  /** Runs some code. If that changes the value, the result is copied and the value is put back. */
  undoing<A>(run: () => A): A {
    let result: A | undefined;
    try {
      result = run();
    } finally {
      if (!this.#isIntact()) {
        result = new Snapshot(result).#copyOf(result);
        this.#writeInto((whole) => whole);
        this.wasChanged = true;
      }
    }
    return result as A; // it was set, or else `run` threw
  }

  #isIntact(): boolean {
    let at: number | undefined = 0;
    for (const whole of this.#wholes) {
      at = this.#past(whole, at);
      if (at === undefined) return false;
    }
    return true;
  }

  /** If the container holds what the tape has from `start` on, this is where the next one starts. */
  #past(whole: Container, start: number): number | undefined {
    const tape = this.#tape;
    let at = start;
    if (isList(whole)) {
      for (let i = 0; i < whole.length; i++) if (!Object.is(whole[i], tape[at++])) return undefined;
    } else {
      for (const key in whole)
        if (key !== tape[at++] || !Object.is(whole[key], tape[at++])) return undefined;
    }
    return tape[at] === END ? at + 1 : undefined;
  }

  /** `value` is the one that this is a snapshot of. */
  #copyOf<A>(value: A): A {
    const copies = new Map<unknown, unknown>(
      this.#wholes.map((old) => [
        old,
        isList(old) ? [] : Object.create(Object.getPrototypeOf(old)),
      ]),
    );
    const copyOf = <B>(part: B): B => (copies.get(part) ?? part) as B; // a copy has the type of its original
    this.#writeInto(copyOf);
    return copyOf(value);
  }

  /** Makes the counterpart of each container hold the counterparts of what that container held. */
  #writeInto(counterpart: <A>(part: A) => A): void {
    const tape = this.#tape.map(counterpart);
    let start = 0;
    for (const whole of this.#wholes.map(counterpart)) {
      const end = tape.indexOf(END, start);
      if (this.#past(whole, start) === undefined) refill(whole, tape.slice(start, end));
      start = end + 1;
    }
  }
}

const FIELD = { writable: true, enumerable: true, configurable: true };

function refill(whole: Container, contents: readonly unknown[]): void {
  if (isList(whole)) Object.assign(whole, { length: 0 }, contents);
  else {
    for (const key in whole) Reflect.deleteProperty(whole, key);
    // To assign to a field called __proto__ would change the prototype, so each field is defined.
    for (let i = 0; i < contents.length; i += 2)
      Reflect.defineProperty(whole, String(contents[i]), { ...FIELD, value: contents[i + 1] });
  }
}
