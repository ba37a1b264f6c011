/**
 * Writes terms as SMT-LIB. A function is declared, and unfolded by an axiom that its application
 * triggers. A recursive one takes "fuel", which each unfolding uses up and which changes no value.
 */

import type { Datatypes } from "./datatypes.ts";
import {
  type Definition,
  resolved,
  type Sort,
  sortName,
  subterms,
  type Term,
  unknownsIn,
} from "./logic.ts";

export class Script {
  readonly #types: Datatypes;
  readonly #full: string;
  readonly #lines = [
    "(declare-sort Fuel 0) (declare-const none Fuel) (declare-fun more (Fuel) Fuel)",
  ];
  readonly #sorts = new Map<string, Sort>();
  /** Definitions that read alike are one function, wherever they were written. */
  readonly #symbols = new Map<string, string>();
  #elements: readonly Sort[] = [];
  #unknowns = 0;
  #named = new Map<Definition, string>();

  constructor(types: Datatypes, fuel: number) {
    this.#types = types;
    this.#full = `${"(more ".repeat(fuel)}none${")".repeat(fuel)}`;
  }

  toString(): string {
    return this.#lines.join("\n");
  }

  /** Asserts that the goal is false. Its unknown sorts become sorts of their own, for good. */
  deny(goal: Term, constants: readonly Term[]): void {
    for (const { name, sort } of constants)
      this.#lines.push(`(declare-const |${name}| ${this.#sort(sort)})`);
    this.#lines.push(`(assert (not ${this.#term(goal, this.#full)}))`);
    const elements = [...this.#sorts.values()].flatMap(({ args }) => args);
    this.#elements = [...new Map(elements.map((sort) => [sortName(sort), sort])).values()];
  }

  assert(formula: Term): void {
    this.#lines.push(`(assert ${this.#term(formula, this.#full)})`);
  }

  /**
   * Asserts a formula for all values of the variables, wherever Z3 meets the trigger's terms. It
   * takes its fuel from the trigger, so a lemma cannot keep a definition unfolding for ever.
   */
  assertForAll(variables: readonly Term[], formula: Term, trigger: readonly Term[]): void {
    // A lemma about any type of element is asserted for each type that the goal has elements of.
    const unknowns = variables.flatMap(({ sort }) => unknownsIn(sort));
    for (const element of unknowns.length > 0 ? this.#elements : [undefined]) {
      for (const unknown of unknowns) unknown.is = element;
      this.#named = new Map();
      const fuel = trigger.flatMap(subterms).some(({ definition }) => definition?.recursive)
        ? "k"
        : this.#full;
      const bound = variables.map(({ name, sort }) => `(|${name}| ${this.#sort(sort)})`);
      let n = 0;
      // Each recursive call in a trigger matches any fuel.
      const patterns = trigger.map((term) => this.#term(term, () => (n++ === 0 ? "k" : `k${n}`)));
      const fuels = Array.from({ length: n }, (_, i) => `(${i === 0 ? "k" : `k${i + 1}`} Fuel)`);
      this.#lines.push(
        `(assert (forall (${[...fuels, ...bound].join(" ")}) (! ${this.#term(formula, fuel)} :pattern (${patterns.join(" ")}))))`,
      );
    }
  }

  #sort(given: Sort): string {
    const sort = resolved(given);
    for (const unknown of unknownsIn(sort)) unknown.name ??= `Any${this.#unknowns++}`;
    const name = sortName(sort);
    if (name === "Int" || name === "Bool") return name;
    if (!this.#sorts.has(name)) {
      this.#sorts.set(name, sort);
      const constructors = this.#types.constructorsOf(sort).map(({ tag, fields }) => {
        const selectors = [...fields].map(
          ([field, of]) => ` (|${tag}.${field} ${name}| ${this.#sort(of)})`,
        );
        return `(|${tag} ${name}|${selectors.join("")})`;
      });
      this.#lines.push(
        constructors.length > 0
          ? `(declare-datatype |${name}| (${constructors.join(" ")}))`
          : `(declare-sort |${name}| 0)`,
      );
    }
    return `|${name}|`;
  }

  /** `within` is the definition whose body this is, if it is one. */
  #term(term: Term, fuel: string | (() => string), within?: Definition): string {
    const { kind, name, args, definition } = term;
    const of = (sort: Sort): string => `|${name} ${this.#sort(sort).slice(1)}`;
    const isSelf = definition !== undefined && definition === within;
    const own = definition?.recursive
      ? [isSelf ? "k" : typeof fuel === "string" ? fuel : fuel()]
      : [];
    const position = within?.params.findIndex(({ key }) => key === term.key) ?? -1;
    const head = {
      variable: () => (position < 0 ? `|${name}|` : `p${position}`),
      literal: () => name.replace(/^-(.*)/, "(- $1)"),
      operator: () => name,
      make: () => of(term.sort),
      is: () => `(_ is ${of(args[0]?.sort ?? term.sort)})`,
      get: () => of(args[0]?.sort ?? term.sort),
      call: () => (isSelf || !definition ? "$self" : this.#function(definition)),
    }[kind]();
    const operands = [...own, ...args.map((arg) => this.#term(arg, fuel, within))];
    return operands.length > 0 ? `(${head} ${operands.join(" ")})` : head;
  }

  #function(definition: Definition): string {
    const known = this.#named.get(definition);
    if (known) return known;
    const { name, params, sort, body, recursive, closed } = definition;
    const sorts = params.map((param) => this.#sort(param.sort));
    const signature = `(${[...(recursive ? ["Fuel"] : []), ...sorts].join(" ")}) ${this.#sort(sort)}`;
    const text = body ? this.#term(body, this.#full, definition) : name;
    let symbol = this.#symbols.get(signature + text);
    if (!symbol) {
      symbol = `|${name} ${this.#symbols.size}|`;
      this.#symbols.set(signature + text, symbol);
      this.#lines.push(`(declare-fun ${symbol} ${signature})`);
      const at = (fuel: string): string =>
        `(${[symbol, ...(recursive ? [fuel] : []), ...sorts.map((_, i) => `p${i}`)].join(" ")})`;
      const bound = [
        ...(recursive ? ["(k Fuel)"] : []),
        ...sorts.map((sort, i) => `(p${i} ${sort})`),
      ];
      const facts = [
        ...(recursive ? [`(= ${at("(more k)")} ${at("k")})`] : []),
        ...(body && !closed ? [`(= ${at("(more k)")} ${text.replaceAll("$self", symbol)})`] : []),
      ];
      if (body && bound.length === 0) this.#lines.push(`(assert (= ${symbol} ${text}))`);
      else if (facts.length > 0)
        this.#lines.push(
          `(assert (forall (${bound.join(" ")}) (! (and ${facts.join(" ")}) :pattern (${at("(more k)")}))))`,
        );
    }
    this.#named.set(definition, symbol);
    return symbol;
  }
}
