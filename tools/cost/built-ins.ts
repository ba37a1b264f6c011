/**
 * V8 counts nothing inside JavaScript's own functions. So each one that copies or searches is wrapped,
 * to charge for the elements or characters that it touches. One that takes constant time is left alone.
 */

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** The work of one call. `before` is the length that the receiver had. */
type Cost = (call: { before: number; args: readonly unknown[]; result: unknown }) => number;

const lengthOf = (value: unknown): number =>
  typeof value === "string" || (value instanceof Object && "length" in value)
    ? Number(value.length)
    : 0;

/** An argument that is a position, which may count from the end. */
function position(given: unknown, length: number, otherwise: number): number {
  if (typeof given !== "number") return otherwise;
  return given < 0 ? Math.max(0, length + given) : Math.min(given, length);
}

const one: Cost = () => 1;
const receiver: Cost = ({ before }) => before;
const argument: Cost = ({ args }) => lengthOf(args[0]);
const output: Cost = ({ result }) => lengthOf(result);
const both: Cost = (call) => receiver(call) + output(call);

/** From where a search starts to where it stops. */
const forwards: Cost = ({ before, args, result }) =>
  (result === -1 ? before : Number(result)) - position(args[1], before, 0);
const backwards: Cost = ({ before, args, result }) =>
  position(args[1], before, before) - Number(result);

const filled: Cost = ({ before, args }) =>
  position(args[2], before, before) - position(args[1], before, 0);
const spliced: Cost = ({ before, args }) => before - position(args[0], before, 0) + args.length;

/** The code that is given to `find`, `some` and their like is counted as it runs. */
const ON_LISTS: Readonly<Record<string, Cost>> = {
  ...each("map filter forEach reduce reduceRight copyWithin shift unshift", receiver),
  ...each("reverse sort toReversed toSorted toSpliced with", receiver),
  ...each("flat flatMap join toString", both),
  ...each("slice concat", output),
  ...{ indexOf: forwards, lastIndexOf: backwards, fill: filled, splice: spliced, set: argument },
};

const ON_STRINGS: Readonly<Record<string, Cost>> = {
  ...each("slice substring substr concat repeat padStart padEnd", output),
  ...each("split replace replaceAll match matchAll search localeCompare normalize", both),
  ...each("trim trimStart trimEnd toLowerCase toUpperCase", receiver),
  ...each("startsWith endsWith", argument),
  ...{ indexOf: forwards, lastIndexOf: backwards },
};

function each(names: string, cost: Cost): Record<string, Cost> {
  return Object.fromEntries(names.split(" ").map((name) => [name, cost]));
}

const TypedArray = Object.getPrototypeOf(Uint8Array);

/** A spread, a `...rest` and `new Set(xs)` all take their elements one by one from an iterator. */
const iterators = [[], "", new Map(), new Set()].map((iterable) =>
  Object.getPrototypeOf(iterable[Symbol.iterator]()),
);

const COSTS: readonly (readonly [owner: object, costs: Readonly<Record<string, Cost>>])[] = [
  [Array.prototype, ON_LISTS],
  [TypedArray.prototype, ON_LISTS],
  [String.prototype, ON_STRINGS],
  ...iterators.map((iterator) => [iterator, { next: one }] as const),
  [Array, { from: output }],
  [TypedArray, { from: output }],
  [Object, each("keys values entries", output)],
  [JSON, { stringify: output, parse: argument }],
  [TextEncoder.prototype, each("encode encodeInto", argument)],
  [TextDecoder.prototype, { decode: output }],
];

/** `new Uint8Array(n)` fills n elements. */
const CONSTRUCTORS = Object.getOwnPropertyNames(globalThis).filter((name) => /\dArray$/.test(name));

/** Wraps them all for good. `charge` is told of the work as it is done. */
export function meter(charge: (work: number) => void): void {
  for (const [owner, costs] of COSTS)
    for (const [name, cost] of Object.entries(costs)) {
      const original: Method | undefined = Reflect.get(owner, name);
      if (original) Reflect.set(owner, name, metered(original, cost, charge));
    }
  // `includes` does not say where it stopped, so it is charged as the `indexOf` that it nearly is.
  for (const owner of [Array.prototype, TypedArray.prototype, String.prototype]) {
    const { includes, indexOf } = owner;
    owner.includes = function (this: unknown, ...args: unknown[]): unknown {
      Reflect.apply(indexOf, this, args);
      return Reflect.apply(includes, this, args);
    };
  }
  for (const name of CONSTRUCTORS) {
    const construct: ProxyHandler<Uint8ArrayConstructor>["construct"] = (type, args, target) => {
      const made = Reflect.construct(type, args, target);
      if (!(args[0] instanceof ArrayBuffer)) charge(made.length);
      return made;
    };
    Reflect.set(globalThis, name, new Proxy(Reflect.get(globalThis, name), { construct }));
  }
}

const metered = (original: Method, cost: Cost, charge: (work: number) => void): Method =>
  function (...args) {
    const before = lengthOf(this);
    const result = Reflect.apply(original, this, args);
    charge(Math.max(0, cost({ before, args, result })));
    return result;
  };
