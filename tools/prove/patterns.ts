/** ts-pattern's `match`: its clauses become a chain of tests. */

import { isRecord } from "../../laws/kit/equal.ts";
import { Refusal, Term } from "./logic.ts";
import type { Translator } from "./translator.ts";
import { Closure } from "./values.ts";

interface Clause {
  test(): unknown;
  readonly handler: unknown;
}

export class Matcher {
  readonly #t: Translator;
  readonly #subject: unknown;
  readonly #clauses: readonly Clause[];

  constructor(t: Translator, subject: unknown, clauses: readonly Clause[] = []) {
    [this.#t, this.#subject, this.#clauses] = [t, subject, clauses];
  }

  method(name: string, args: readonly unknown[]): unknown {
    const [t, subject] = [this.#t, this.#subject];
    const run = (f: unknown) => (): unknown => t.apply(f, [subject]);
    const add = (test: Clause["test"]): Matcher =>
      new Matcher(t, subject, [...this.#clauses, { test, handler: args.at(-1) }]);
    const end = (otherwise: () => unknown): unknown =>
      this.#clauses.reduceRight(
        (rest, { test, handler }) =>
          () =>
            t.branch(test(), run(handler), rest),
        otherwise,
      )();
    const [first, second] = args;
    const isGuarded =
      args.length === 3 && (second instanceof Closure || typeof second === "function");
    const fits = (pattern: unknown) => (): unknown => this.#matches(pattern, subject);

    if (name === "returnType") return this;
    if (name === "when") return add(run(first));
    if (name === "with" && isGuarded) return add(() => this.#every([fits(first), run(second)]));
    if (name === "with")
      return add(
        args.slice(0, -1).reduceRight<Clause["test"]>(
          (or, pattern) => () => t.branch(fits(pattern)(), () => true, or),
          () => false,
        ),
      );
    if (name === "otherwise") return end(run(first));
    if ((name === "exhaustive" || name === "run") && args.length === 0) return end(() => t.fail());
    throw new Refusal(`ts-pattern's .${name} is outside the subset`);
  }

  #every(tests: readonly Clause["test"][]): unknown {
    return tests.reduceRight(
      (rest, test) => () => this.#t.branch(test(), rest, () => false),
      (): unknown => true,
    )();
  }

  #matches(pattern: unknown, value: unknown): unknown {
    const t = this.#t;
    if (pattern === t.wildcard) return true;
    if (["string", "number", "boolean"].includes(typeof pattern))
      return t.identical(value, pattern);
    if (Array.isArray(pattern) && Array.isArray(value))
      return (
        pattern.length === value.length &&
        this.#every(pattern.map((part, i) => () => this.#matches(part, value[i])))
      );
    if (!isRecord(pattern) || Object.getOwnPropertySymbols(pattern).length > 0)
      throw new Refusal(
        "this pattern is outside the subset, which has literals, objects, tuples and P._",
      );
    // The tag goes first, since it decides which fields there are.
    const fields = Object.keys(pattern).sort((a, b) => Number(b === "tag") - Number(a === "tag"));
    return this.#every(
      fields.flatMap((field) => {
        const has = (): unknown =>
          field === "tag" ||
          !(value instanceof Term) ||
          t.isolated(() => t.field(value, field)).defined;
        return [has, (): unknown => this.#matches(pattern[field], t.field(value, field))];
      }),
    );
  }
}
