/**
 * Writes terms as SMT-LIB. A function is declared, and unfolded by an axiom that its application
 * triggers. A recursive one takes "fuel", which each unfolding uses up and which changes no value.
 *
 * Everything is named by a number, so no text of the source reaches Z3.
 */

import { serialOf } from "../../../laws/kit/internal.ts";
import { Refusal } from "../refusal.ts";
import { recalled } from "../remember.ts";
import { ANY, constructorsOf, kindOf, resolved, type Sort, sortName, unknownsIn } from "./sorts.ts";
import { fieldsOf, type LogicFunction, type LogicTerm } from "./terms.ts";
import { memoised } from "./walk.ts";

const PRELUDE = `(declare-sort Fuel 0) (declare-const none Fuel) (declare-fun more (Fuel) Fuel)
(declare-sort Any 0) (declare-fun isUndefined (Any) Bool)
(define-fun max ((a Int) (b Int)) Int (ite (< a b) b a))
(define-fun min ((a Int) (b Int)) Int (ite (< a b) a b))`;

/** A subterm that is longer than this gets a name, so that it is written only once. */
const LONG = 80;
const MAX_SORT_NAME = 1000;

export class Script {
  readonly #fullFuel: string;
  readonly #datatypes = new Map<string, { symbol: string; sort: Sort; constructors: string }>();
  readonly #lines: string[] = [];
  /** Definitions that read alike are one function, wherever they were written. */
  readonly #symbols = new Map<string, string>();
  readonly #variables = new Map<number, string>();
  #written = new Map<LogicFunction, string>();
  /** The types of which the goal has lists, stacks and the like. */
  #elements: readonly Sort[] = [];

  constructor(fuel: number) {
    this.#fullFuel = `${"(more ".repeat(fuel)}none${")".repeat(fuel)}`;
  }

  toString(): string {
    const all = [...this.#datatypes.values()];
    const names = all.map(({ symbol }) => `(${symbol} 0)`).join(" ");
    const bodies = all.map(({ constructors }) => `(${constructors})`).join("\n");
    const datatypes = all.length > 0 ? [`(declare-datatypes (${names}) (${bodies}))`] : [];
    return [PRELUDE, ...datatypes, ...this.#lines].join("\n");
  }

  /** Asserts that the goal is false. Its unknown sorts become ANY, for good. */
  deny(goal: LogicTerm, constants: readonly LogicTerm[]): void {
    for (const constant of constants)
      this.#lines.push(`(declare-const ${this.#variable(constant)} ${this.#sort(constant.sort)})`);
    this.#lines.push(`(assert (not ${this.#term(goal, this.#fullFuel)}))`);
    const elements = [...this.#datatypes.values()].flatMap(({ sort }) => sort.args);
    this.#elements = [...new Map(elements.map((sort) => [sortName(sort), sort])).values()];
  }

  /** Z3 can be asked which of the assertions that have a label it needed. */
  assert(formula: LogicTerm, label?: number): void {
    this.#add(this.#term(formula, this.#fullFuel), label);
  }

  /**
   * Asserts a formula for all values of the variables, wherever Z3 meets a trigger's terms. It takes
   * its fuel from the trigger, so a lemma cannot keep a definition unfolding for ever.
   */
  assertForAll(
    variables: readonly LogicTerm[],
    formula: LogicTerm,
    triggers: readonly (readonly LogicTerm[])[],
    label?: number,
  ): void {
    // A lemma about any type of element is asserted for each type that the goal has elements of.
    const unknowns = variables.flatMap(({ sort }) => unknownsIn(sort));
    for (const element of unknowns.length > 0 ? this.#elements : [undefined]) {
      for (const unknown of unknowns) unknown.is = element;
      this.#written = new Map();
      for (const trigger of triggers)
        this.#add(this.#quantifier(variables, formula, trigger), label);
    }
    for (const unknown of unknowns) unknown.is = undefined;
  }

  #quantifier(
    variables: readonly LogicTerm[],
    formula: LogicTerm,
    trigger: readonly LogicTerm[],
  ): string {
    // Each recursive call in a trigger matches any fuel.
    const fuels: string[] = [];
    const pattern = (term: LogicTerm): string => {
      const fuel = isFuelled(term) ? `k${fuels.push(`(k${fuels.length + 1} Fuel)`)}` : "";
      return this.#applied(term, term.args.map(pattern), fuel);
    };
    const patterns = trigger.map(pattern).join(" ");
    const bound = variables.map((x) => `(${this.#variable(x)} ${this.#sort(x.sort)})`);
    const body = this.#term(formula, fuels.length > 0 ? "k1" : this.#fullFuel);
    return forAll([...fuels, ...bound], body, patterns);
  }

  #add(formula: string, label?: number): void {
    const named = `(! ${formula} :named L${label}_${this.#lines.length})`;
    this.#lines.push(`(assert ${label === undefined ? formula : named})`);
  }

  /** Numbered afresh in each script, so that what Z3 does depends on no other theorem. */
  #variable({ id }: LogicTerm): string {
    return recalled(this.#variables, id, () => `v${this.#variables.size}`);
  }

  #sort(sort: Sort): string {
    for (const unknown of unknownsIn(sort)) unknown.is = ANY;
    const kind = kindOf(sort);
    if (kind === "number") return "Int";
    if (kind === "boolean") return "Bool";
    if (kind === "anything") return "Any";

    const name = sortName(sort);
    const known = this.#datatypes.get(name);
    if (known) return known.symbol;
    if (name.length > MAX_SORT_NAME)
      throw new Refusal(
        `the type ${name.slice(0, 40)} … has no end. Let it refer to itself only with its own type parameters`,
      );
    const symbol = `S${this.#datatypes.size}`;
    const entry = { symbol, sort: resolved(sort), constructors: "" };
    this.#datatypes.set(name, entry);
    for (const [i, { fields }] of constructorsOf(sort).entries()) {
      const selectors = [...fields.values()].map(
        (of, j) => ` (${symbol}c${i}f${j} ${this.#sort(of)})`,
      );
      entry.constructors += `(${symbol}c${i}${selectors.join("")})`;
    }
    return symbol;
  }

  /** `within` is the definition whose body this is, if it is one. */
  #term(whole: LogicTerm, fuel: string, within?: LogicFunction): string {
    const names = new Map<string, string>();
    const write = memoised<string>((term, recur) => {
      const position = within?.params.findIndex(({ id }) => id === term.id) ?? -1;
      if (position >= 0) return `p${position}`;
      const args = term.args.map(recur);
      const isSelf = term.kind === "call" && term.definition === within;
      const text = isSelf ? `($self k ${args.join(" ")})` : this.#applied(term, args, fuel);
      if (text.length > LONG && !names.has(text)) names.set(text, `t${names.size}`);
      return names.get(text) ?? text;
    });
    const body = write(whole);
    const lets = [...names].map(([text, name]) => `(let ((${name} ${text})) `);
    return lets.join("") + body + ")".repeat(lets.length);
  }

  #applied(term: LogicTerm, args: readonly string[], fuel: string): string {
    const [subject = term] = term.args;
    if (term.kind === "isUndefined" && this.#sort(subject.sort) !== "Any") return "false";
    const commutes = term.kind === "max" || term.kind === "min";
    const operands = [...(isFuelled(term) ? [fuel] : []), ...(commutes ? args.toSorted() : args)];
    const head = this.#head(term, subject);
    return operands.length > 0 ? `(${head} ${operands.join(" ")})` : head;
  }

  #head(term: LogicTerm, subject: LogicTerm): string {
    switch (term.kind) {
      case "variable":
        return this.#variable(term);
      case "literal":
        return Number(term.value) < 0 ? `(- ${-term.value})` : String(term.value);
      case "make":
        return this.#constructorSymbol(term.sort, term.tag);
      case "is":
        return `(_ is ${this.#constructorSymbol(subject.sort, term.tag)})`;
      case "get": {
        const position = [...fieldsOf(subject.sort, term.tag).keys()].indexOf(term.field);
        return `${this.#constructorSymbol(subject.sort, term.tag)}f${position}`;
      }
      case "call":
        return recalled(this.#written, term.definition, () => this.#function(term.definition));
      default:
        return term.kind;
    }
  }

  #constructorSymbol(sort: Sort, tag: string): string {
    return `${this.#sort(sort)}c${constructorsOf(sort).findIndex((other) => other.tag === tag)}`;
  }

  #function(definition: LogicFunction): string {
    const { params, sort, body, isRecursive } = definition;
    const sorts = params.map((param) => this.#sort(param.sort));
    const signature = `(${[...(isRecursive ? ["Fuel"] : []), ...sorts].join(" ")}) ${this.#sort(sort)}`;
    const text = body
      ? this.#term(body, this.#fullFuel, definition)
      : `uninterpreted ${serialOf(definition)}`;
    return recalled(this.#symbols, signature + text, () => {
      const symbol = `f${this.#symbols.size}`;
      this.#lines.push(`(declare-fun ${symbol} ${signature})`);
      const facts = body ? axioms(definition, symbol, sorts, text.replaceAll("$self", symbol)) : [];
      for (const fact of facts) this.#add(fact);
      return symbol;
    });
  }
}

const isFuelled = (term: LogicTerm): boolean =>
  term.kind === "call" && term.definition.isRecursive === true;

const forAll = (bound: readonly string[], formula: string, patterns: string): string =>
  `(forall (${bound.join(" ")}) (! ${formula} :pattern (${patterns})))`;

/** A function equals its body, and its fuel makes no difference. */
function axioms(
  { isRecursive, isClosed }: LogicFunction,
  symbol: string,
  sorts: readonly string[],
  body: string,
): string[] {
  if (sorts.length === 0) return [`(= ${symbol} ${body})`];
  const params = sorts.map((_, i) => `p${i}`).join(" ");
  const bound = sorts.map((sort, i) => `(p${i} ${sort})`);
  const applied = `(${symbol} ${isRecursive ? "(more k) " : ""}${params})`;
  const unfolds = isClosed ? "true" : `(= ${applied} ${body})`;
  if (!isRecursive) return isClosed ? [] : [forAll(bound, unfolds, applied)];
  const facts = `(and (= ${applied} (${symbol} k ${params})) ${unfolds})`;
  return [forAll(["(k Fuel)", ...bound], facts, applied)];
}
