/**
 * A task as JSON, for the homework page. The checker runs no code, so a task can travel without any. Each
 * of the teacher's functions arrives as a stub that has only its identity. A law arrives as its statement,
 * and never with its proof.
 *
 * The checker tells terms apart by identity, and a datatype contains itself. So the JSON is a graph: a
 * list of nodes, in which `[3]` stands for the node at place 3.
 */

import { match, P } from "ts-pattern";
import {
  type Check,
  type Domain,
  forAll,
  integers,
  type Law,
  naturals,
} from "../../laws/kit/index.ts";
import {
  ANY,
  binding,
  citableIn,
  declare,
  declaredFor,
  type Equality,
  equalityOf,
  generalityOf,
  instanceOf,
  isTerm,
  primitives,
  reachable,
  resolved,
  type Syntax,
  statementCheck,
  stating,
  TRUTH_VALUES,
  type Type,
  take,
  termOf,
  theoryOf,
  variableOver,
} from "../../laws/kit/internal.ts";
import type { Task } from "./task.ts";

type Reference = string | boolean | null | readonly [place: number] | { readonly number: string };

type Node =
  | { readonly known: number }
  | { readonly items: readonly Reference[] }
  | { readonly fields: Readonly<Record<string, Reference>> }
  | { readonly term: Reference }
  /** A function. One of the package's has a type. One that the checker calls has the result to give. */
  | { readonly stub: { readonly type: Reference; readonly result: Reference } }
  /** The `at` of a law: its statement for some variables, in whose place any terms can be put. */
  | { readonly schema: Reference };

/** The task is its first node. */
export type PortableTask = readonly Node[];

interface Template {
  readonly statement: Equality;
  readonly parameters: readonly Syntax[];
}

/** The objects that the checker itself knows, such as `[]` and `integers`. The page has its own, in the same order. */
const KNOWN: readonly object[] = reachable<object>(
  [
    ...Object.values(primitives).filter((each) => typeof each === "object"),
    ...[primitives.and, primitives.or, primitives.conditional].map((make) => make([])),
    ...[integers, naturals, ANY, TRUTH_VALUES],
  ],
  (thing) => Object.values(thing).filter((part) => part instanceof Object),
);

export function toPortable({ theory: _, ...task }: Task): PortableTask {
  const nodes: Node[] = [];
  const places = new Map<object, number>();

  function referenceTo(value: unknown, make = nodeFor): Reference {
    if (typeof value === "number") return { number: String(value) }; // JSON has no ∞
    if (typeof value === "string" || typeof value === "boolean") return value;
    if (!isThing(value)) return null;
    const place = places.get(value) ?? places.size;
    if (!places.has(value)) {
      places.set(value, place);
      nodes[place] = KNOWN.includes(value) ? { known: KNOWN.indexOf(value) } : make(value);
    }
    return [place];
  }

  const stub = (f: object, result?: unknown): Node => ({
    stub: { type: referenceTo(typeOf(declaredFor(f))), result: referenceTo(result) },
  });

  function nodeFor(thing: object): Node {
    if (Array.isArray(thing)) return { items: thing.map((item) => referenceTo(item)) };
    if (isTerm(thing)) return { term: referenceTo(thing.syntax) };
    if (typeof thing === "function") return stub(thing);
    const fields = Object.entries(essentialsOf(thing)).map(([key, value]) => {
      if (typeof value !== "function") return [key, referenceTo(value)];
      if (key === "datatype") return [key, referenceTo(value, (f) => stub(f, value()))];
      if (key === "ofSize")
        return [key, referenceTo(value, (f) => stub(f, hasValues(value) ? [0] : []))];
      if (key === "schema")
        return [key, referenceTo(value, () => ({ schema: referenceTo(templateOf(value)) }))];
      return [key, referenceTo(value)];
    });
    return { fields: Object.fromEntries(fields) };
  }

  referenceTo(task);
  return nodes;
}

const isThing = (value: unknown): value is object =>
  typeof value === "function" || (typeof value === "object" && value !== null);

const isLaw = (thing: object): thing is Law => "steps" in thing && Array.isArray(thing.steps);
const isCheck = (thing: object): thing is Check =>
  "test" in thing && typeof thing.test === "function";

/** What the reader and the checker need of an object. */
function essentialsOf(thing: object): object {
  if (isLaw(thing)) {
    const { id, kind, statement, aliases, sideCondition, whenCited, asserts, schema } = thing;
    const checks = [...new Set([statementCheck(thing), ...citableIn(thing)])];
    const generality = generalityOf(thing);
    return {
      id,
      kind,
      statement,
      aliases,
      sideCondition,
      whenCited,
      asserts,
      schema,
      checks,
      steps: [],
      generality: generality && { ...generality, scheme: typeOf(generality.scheme) },
    };
  }
  if (isCheck(thing)) {
    const { claim, premise, domain, sides, variables, role } = thing;
    return { claim, premise, domain, sides, variables, role };
  }
  // A value that is no literal has only its identity.
  const hidden = (value: unknown): unknown => (isThing(value) ? {} : value);
  const own = match(thing)
    .with({ kind: "constant", value: P._ }, ({ value }) => ({ value: hidden(value) }))
    .with({ kind: "choice", values: P.array() }, ({ values }) => ({ values: values.map(hidden) }))
    .with({ kind: "combination", code: { rebuild: P._ }, origin: P._ }, ({ origin }) => ({
      code: origin,
    }))
    .otherwise(() => ({}));
  const isExtra = (value: unknown, key: string): boolean =>
    value instanceof Error || (key === "follows" && "claim" in thing);
  return Object.fromEntries(
    Object.entries({ ...thing, ...own }).filter(([key, value]) => !isExtra(value, key)),
  );
}

/** A type, without the steps by which unification came to it. Its variables keep their identity. */
function typeOf(scheme: Type | undefined): Type | undefined {
  const type = scheme && resolved(scheme);
  return type?.name
    ? { name: type.name, parts: type.parts.flatMap((part) => typeOf(part) ?? []) }
    : type;
}

const hasValues = (ofSize: Domain<unknown>["ofSize"]): boolean =>
  [...Array(20).keys()].some((size) => take(1, ofSize(size)).length > 0);

function templateOf(schema: NonNullable<Law["schema"]>): Template | undefined {
  const parameters = Array.from({ length: schema.length }, () => variableOver(ANY));
  try {
    return { statement: equalityOf(schema(...parameters.map(termOf<never>))), parameters };
  } catch {
    return undefined; // it takes something other than terms, so the law is general in no function
  }
}

function schemaFor(template: Template | undefined): Law["schema"] {
  if (!template) return undefined;
  const { statement, parameters } = template;
  const at = (...terms: readonly { syntax: Syntax }[]): ReturnType<typeof stating> =>
    stating(
      instanceOf(
        statement,
        binding(
          parameters,
          terms.map(({ syntax }) => syntax),
        ),
      ),
    );
  return Object.defineProperty(at, "length", { value: parameters.length });
}

export function fromPortable(nodes: PortableTask): Task {
  const made = new Map<number, unknown>();

  // The casts are safe, as `toPortable` wrote each node from a value of that type.
  function valueAt(reference: Reference): unknown {
    if (!isThing(reference)) return reference ?? undefined;
    if ("number" in reference) return Number(reference.number);
    const [place] = reference;
    if (made.has(place)) return made.get(place);
    const noted = <A>(value: A): A => {
      made.set(place, value);
      return value;
    };
    const node = nodes[place] as Node;
    if ("known" in node) return KNOWN[node.known];
    if ("term" in node) return noted(termOf(valueAt(node.term) as Syntax));
    if ("schema" in node) return noted(schemaFor(valueAt(node.schema) as Template | undefined));
    if ("stub" in node) return noted(stubFor(node.stub));
    // An object is noted before it is filled, since it may contain itself.
    const parts = "items" in node ? node.items : node.fields;
    const whole = noted("items" in node ? [] : {});
    for (const [key, part] of Object.entries(parts)) Reflect.set(whole, key, valueAt(part));
    return whole;
  }

  function stubFor({ type, result }: { type: Reference; result: Reference }): () => unknown {
    function stub(): unknown {
      if (result === null) throw new Error("the page has none of the task's code");
      return valueAt(result);
    }
    if (type) declare(stub, valueAt(type) as Type);
    return stub;
  }

  const task = valueAt([0]) as Omit<Task, "theory">;
  const theory = theoryOf([...task.clauses, ...task.laws], forAll(task.goal), task.hasArithmetic);
  return { ...task, theory, isData: true };
}
