/**
 * V8 counts nothing inside JavaScript's own functions. What they allocate is seen by memory.ts. So
 * those that can search or move many elements without allocating are wrapped here, to charge a step
 * for each element or character that they touch.
 */

type Method = (this: unknown, ...args: unknown[]) => unknown;
type Charge = (steps: number) => void;

/** The steps of one call. `before` is the length that the receiver had. */
type Cost = (before: number, args: readonly unknown[], result: unknown) => number;

function lengthOf(value: unknown): number {
  if (typeof value === "string") return value.length;
  if (value instanceof Map || value instanceof Set) return value.size;
  return value instanceof Object && "length" in value ? Number(value.length) : 0;
}

/** An argument that is a position, which may count from the end. */
function position(given: unknown, length: number, otherwise: number): number {
  if (typeof given !== "number") return otherwise;
  return given < 0 ? Math.max(0, length + given) : Math.min(given, length);
}

const one: Cost = () => 1;
const receiver: Cost = (before) => before;
const argument: Cost = (_, args) => lengthOf(args[0]);
const allArguments: Cost = (_, args) => args.length;
const output: Cost = (_before, _args, result) => lengthOf(result);
const trimmed: Cost = (before, _, result) => before - lengthOf(result);

/** From where a search starts to where it stops. */
const forwards: Cost = (before, args, result) =>
  (result === -1 ? before : Number(result)) - position(args[1], before, 0);
const backwards: Cost = (before, args, result) =>
  position(args[1], before, before) - Number(result);

/** The stretch between the second and the third argument. */
const stretch: Cost = (before, args) =>
  position(args[2], before, before) - position(args[1], before, 0);

/** What follows the place moves only if more elements go in than come out, or fewer. */
function spliced(before: number, args: readonly unknown[], removed: unknown): number {
  const [added, taken] = [Math.max(0, args.length - 2), lengthOf(removed)];
  const after = before - position(args[0], before, 0) - taken;
  return added + taken + (added === taken ? 0 : after);
}

function each(names: string, cost: Cost): Record<string, Cost> {
  return Object.fromEntries(names.split(" ").map((name) => [name, cost]));
}

const CONSTANT_TIME = "constructor at push pop keys values entries subarray".split(" ");

/** These stop when their callback tells them to, so they are charged for each call of it. */
const STOPPING_EARLY = "some every find findIndex findLast findLastIndex".split(" ");

/** A method of arrays goes through the whole array, unless it is known to do less. */
function onArrays(prototype: object): Record<string, Cost> {
  const methods = Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([, { value }]) => typeof value === "function")
    .map(([name]) => name)
    .filter((name) => ![...CONSTANT_TIME, ...STOPPING_EARLY, "includes"].includes(name));
  return {
    ...each(methods.join(" "), receiver),
    ...each("slice concat", output),
    ...each("fill copyWithin", stretch),
    indexOf: forwards,
    lastIndexOf: backwards,
    splice: spliced,
    set: argument,
  };
}

/** V8 cuts and joins strings without copying them, so only a search is charged. */
const ON_STRINGS: Readonly<Record<string, Cost>> = {
  ...each("replaceAll localeCompare normalize", receiver),
  ...each("trim trimStart trimEnd", trimmed),
  ...each("startsWith endsWith", argument),
  indexOf: forwards,
  lastIndexOf: backwards,
  split: (before, args) => (args[1] === undefined ? before : 0),
};

const TypedArray = Object.getPrototypeOf(Uint8Array);
const ARRAYS = [Array.prototype, TypedArray.prototype];

/** A spread, `new Set(xs)` and `yield*` all take their elements one by one from an iterator. */
const ITERATORS: readonly object[] = [
  ...[[], "", new Map(), new Set()].map((each) => Object.getPrototypeOf(each[Symbol.iterator]())),
  Object.getPrototypeOf(function* () {}).prototype,
];

const COSTS: readonly (readonly [owner: object, costs: Readonly<Record<string, Cost>>])[] = [
  ...ARRAYS.map((prototype) => [prototype, onArrays(prototype)] as const),
  ...ITERATORS.map((iterator) => [iterator, { next: one }] as const),
  [String.prototype, ON_STRINGS],
  [Map.prototype, { forEach: receiver }],
  [Set.prototype, { forEach: receiver }],
  [Math, each("max min hypot", allArguments)],
  [TypedArray, { from: output }],
  [TextEncoder.prototype, each("encode encodeInto", argument)],
];

/** Wraps them all for good. `charge` is told of the steps as they are taken. */
export function meter(charge: Charge): void {
  for (const [owner, costs] of COSTS)
    for (const [name, cost] of Object.entries(costs))
      wrap(owner, name, (original) => costing(original, cost, charge));
  for (const owner of ARRAYS)
    for (const name of STOPPING_EARLY)
      wrap(owner, name, (original) => countingCallbacks(original, charge));
  for (const owner of [...ARRAYS, String.prototype]) wrap(owner, "includes", asIndexOf(owner));
  wrap(String.prototype, "replace", asIndexOf(String.prototype));
  wrap(RegExp.prototype, "exec", (original) => matching(original, charge));
  meterTypedArrays(charge);
}

function wrap(owner: object, name: string, wrapping: (original: Method) => Method): void {
  const original: Method | undefined = Reflect.get(owner, name);
  if (original) Reflect.set(owner, name, wrapping(original));
}

const costing = (original: Method, cost: Cost, charge: Charge): Method =>
  function (...args) {
    const before = lengthOf(this);
    const result = Reflect.apply(original, this, args);
    const steps = cost(before, args, result);
    if (steps > 0) charge(steps);
    return result;
  };

/** The callback may itself be built in, as in `ns.every(Number.isInteger)`, and then V8 counts no call. */
const countingCallbacks = (original: Method, charge: Charge): Method =>
  function (callback, self) {
    if (typeof callback !== "function") return original.call(this, callback);
    return original.call(this, (x: unknown, i: unknown, xs: unknown) => {
      charge(1);
      return callback.call(self, x, i, xs);
    });
  };

/** For a search that does not say where it stopped. It is charged as the `indexOf` that it nearly is. */
const asIndexOf =
  (owner: object) =>
  (original: Method): Method =>
    function (...args) {
      const [sought, from] = args;
      if (!(sought instanceof RegExp)) Reflect.get(owner, "indexOf").call(this, sought, from);
      return Reflect.apply(original, this, args);
    };

/**
 * Every use of a regular expression goes through `exec`. It reads to the end of its match. If there
 * is none it reads the whole text, unless it may match in only one place.
 */
const matching = (original: Method, charge: Charge): Method =>
  function (text) {
    if (!(this instanceof RegExp)) return original.call(this, text);
    const start = this.global || this.sticky ? this.lastIndex : 0;
    const match = original.call(this, text);
    const isAnchored = this.sticky || (this.source[0] === "^" && !this.multiline);
    if (Array.isArray(match)) charge(Reflect.get(match, "index") + lengthOf(match[0]) - start);
    else if (!isAnchored) charge(Math.max(0, lengthOf(text) - start));
    return match;
  };

/** `new Uint8Array(n)` fills n elements. They lie outside the heap, where V8 cannot say who made them. */
function meterTypedArrays(charge: Charge): void {
  const construct: ProxyHandler<Uint8ArrayConstructor>["construct"] = (type, args, target) => {
    const made = Reflect.construct(type, args, target);
    if (!(args[0] instanceof ArrayBuffer)) charge(made.length);
    return made;
  };
  for (const name of Object.getOwnPropertyNames(globalThis).filter((name) => /\dArray$/.test(name)))
    Reflect.set(globalThis, name, new Proxy(Reflect.get(globalThis, name), { construct }));
}
