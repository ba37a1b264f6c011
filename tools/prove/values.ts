/**
 * The values of symbolic evaluation. One is a term of the logic, a closure, or a JavaScript value
 * that may hold either. Alongside them run the conditions under which evaluation is defined.
 */

import { isRecord } from "../../laws/kit/equal.ts";
import { type Datatypes, listOf } from "./datatypes.ts";
import type { FunctionNode } from "./load.ts";
import {
  all,
  anySort,
  call,
  equals,
  FALSE,
  implies,
  isTautology,
  ite,
  literal,
  not,
  Refusal,
  resolved,
  Term,
  TRUE,
  unify,
} from "./logic.ts";

export type Scope = (name: string) => unknown;

export class Closure {
  readonly node: FunctionNode;
  readonly scope: Scope;

  constructor(node: FunctionNode, scope: Scope) {
    [this.node, this.scope] = [node, scope];
  }
}

/** `x.tag`, which can only be compared with a literal. */
export class Tag {
  readonly of: Term;

  constructor(of: Term) {
    this.of = of;
  }
}

export class Values {
  readonly types: Datatypes;
  /** The tests that lead to the code being read, and what must hold for it not to fail. */
  path: readonly Term[] = [];
  needs: Term[] = [];

  constructor(types: Datatypes) {
    this.types = types;
  }

  need(condition: Term): void {
    const guarded = implies(all(this.path), condition);
    if (!isTautology(guarded)) this.needs.push(guarded);
  }

  /** What an exception evaluates to. A proof has to show that it is never reached. */
  fail(): Term {
    this.need(FALSE);
    return call({ name: "undefined", params: [], sort: anySort() }, []);
  }

  /** Evaluates afresh, and gives the condition under which that is defined. */
  isolated<A>(run: () => A): { value: A; defined: Term } {
    const { path, needs } = this;
    [this.path, this.needs] = [[], []];
    try {
      return { value: run(), defined: all(this.needs) };
    } finally {
      [this.path, this.needs] = [path, needs];
    }
  }

  branch(condition: unknown, yes: () => unknown, no: () => unknown): unknown {
    const test = this.term(condition);
    if (isTautology(test) || isTautology(not(test))) return isTautology(test) ? yes() : no();
    const { path } = this;
    const under = (assumed: Term, run: () => unknown): unknown => {
      this.path = [...path, assumed];
      return run();
    };
    const [a, b] = [under(test, yes), under(not(test), no)];
    this.path = path;
    return this.#merge(test, a, b);
  }

  /** Records of no declared type are merged field by field. */
  #merge(test: Term, a: unknown, b: unknown): unknown {
    if (a === b) return a;
    if (
      isRecord(a) &&
      isRecord(b) &&
      !this.isData(a) &&
      Object.keys(a).join() === Object.keys(b).join()
    )
      return Object.fromEntries(
        Object.keys(a).map((key) => [key, this.#merge(test, a[key], b[key])]),
      );
    return ite(test, this.term(a), this.term(b));
  }

  isData(value: unknown): boolean {
    try {
      return Boolean(this.term(value));
    } catch {
      return false;
    }
  }

  term(value: unknown): Term {
    if (value instanceof Term) return value;
    if (typeof value === "boolean" || (typeof value === "number" && Number.isSafeInteger(value)))
      return literal(value);
    if (value === "") return this.list([], this.list([this.term("(")]).sort);
    if (Array.isArray(value)) return this.list(value.map((x) => this.term(x)));
    if (typeof value !== "string" && !isRecord(value))
      throw new Refusal("this value is neither data nor an integer");

    const { tag, ...fields } = typeof value === "string" ? { tag: value } : value;
    const keys = Object.keys(fields);
    const sort = this.types.find(
      tag === undefined ? `the fields { ${keys.join(", ")} }` : `the constructor ${tag}`,
      (c) => (tag === undefined ? keys.every((key) => c.fields.has(key)) : c.tag === tag),
    );
    const [only, second] = this.types.constructorsOf(sort);
    if (tag === undefined && second) throw new Refusal("this object needs a tag");
    const terms = Object.entries(fields).map(([key, field]) => [key, this.term(field)] as const);
    return this.types.make(sort, String(tag ?? only?.tag), new Map(terms));
  }

  list(
    items: readonly Term[],
    sort = listOf(anySort()),
    end = this.types.make(sort, "nil", new Map()),
  ): Term {
    return items.reduceRight(
      (rest, first) =>
        this.types.make(
          rest.sort,
          "cell",
          new Map([
            ["first", first],
            ["rest", rest],
          ]),
        ),
      end,
    );
  }

  asList(value: unknown): Term {
    const term = this.term(value);
    unify(term.sort, listOf(anySort()));
    return term;
  }

  /** Reading a field that is not there counts as a failure, though JavaScript would fail later. */
  field(value: unknown, name: string): unknown {
    if (!(value instanceof Term)) {
      const isPlain =
        Object(value) === value && !(value instanceof Closure || value instanceof Tag);
      if (isPlain && Object.hasOwn(Object(value), name)) return Reflect.get(Object(value), name);
      if (isPlain && this.isData(value) && "tag" in Object(value))
        return this.field(this.term(value), name);
      throw new Refusal(`there is no field ${name} here`);
    }
    if (name === "tag") return new Tag(value);
    if (!resolved(value.sort).name)
      unify(
        value.sort,
        this.types.find(`the field ${name}`, ({ fields }) => fields.has(name)),
      );
    if (resolved(value.sort).name === "List") throw new Refusal(`a list has no field ${name}`);
    return this.select(value, name);
  }

  select(term: Term, field: string): Term {
    const { value, has } = this.types.get(term, field);
    this.need(has);
    return value;
  }

  /** xs.slice(n), for a list that has n elements to drop. */
  drop(xs: unknown, n: number): Term {
    return n === 0 ? this.asList(xs) : this.select(this.drop(xs, n - 1), "rest");
  }

  element(xs: unknown, n: number): unknown {
    return Array.isArray(xs) && n < xs.length ? xs[n] : this.select(this.drop(xs, n), "first");
  }

  hasTag(term: Term, tag: string): Term {
    unify(
      term.sort,
      this.types.find(`the constructor ${tag}`, (c) => c.tag === tag),
    );
    return this.types.is(term, tag);
  }

  /** Structural equality. */
  equal(a: unknown, b: unknown): Term {
    if (Array.isArray(a) && Array.isArray(b) && a.length === b.length)
      return all(a.map((x, i) => this.equal(x, b[i])));
    return a === b ? TRUE : equals(this.term(a), this.term(b));
  }

  /** `===`, which on objects is not equality. So it is read only for numbers, truths and literals. */
  identical(a: unknown, b: unknown): Term {
    if (typeof a === "string" && typeof b === "string") return literal(a === b);
    if (typeof a === "string") return this.identical(b, a);
    if (a instanceof Tag && typeof b === "string") return this.hasTag(a.of, b);
    const term = this.term(a);
    const test = typeof b === "string" ? this.hasTag(term, b) : equals(term, this.term(b));
    if (
      !resolved(term.sort).name ||
      this.types.constructorsOf(term.sort).some(({ fields }) => fields.size > 0)
    )
      throw new Refusal(
        "=== on what may be objects compares their identity, so it is outside the subset",
      );
    return test;
  }
}
