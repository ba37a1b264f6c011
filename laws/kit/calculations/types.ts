/**
 * The type of a term: a number, a list of truth values, and so on. JavaScript does not know the
 * types of its functions, so they are inferred from statements that are taken to be well typed.
 * From `length (x : xs) = 1 + length xs`, with xs a list of integers, `length` takes such a list to
 * a number. Without this, a law about truth values could be cited for `length xs`.
 */

import { differs, not, tuple } from "../builders/operators.ts";
import { type Equality, termsIn } from "../checks/equation.ts";
import * as primitives from "../terms/primitives.ts";
import { serialOf, symbolOf } from "../terms/same.ts";
import {
  integerIn,
  isLiteral,
  isVariable,
  operationOf,
  type Syntax,
  spineOf,
  subterms,
  type Unknown,
  unknownsIn,
} from "../terms/syntax.ts";
import { type Domain, integers, makingOf, typedAs } from "../values/domain.ts";
import { listOf } from "../values/lists.ts";
import { constructorsOf, isOfAnyType, isWhole, TRUTH_VALUES, unknownDomain } from "./domains.ts";

/** A type with no name is a variable, and `is` says what it has been found to be. */
interface Type {
  name?: string | Domain<unknown>;
  readonly parts: readonly Type[];
  is?: Type | undefined;
}

const type = (name: Type["name"], ...parts: readonly Type[]): Type => ({ name, parts });
const variable = (): Type => type(undefined);
const list = (of: Type): Type => type("list", of);
const fn = (...types: readonly Type[]): Type =>
  types.reduceRight((to, from) => type("→", from, to));
const resolved = (t: Type): Type => (t.is ? resolved(t.is) : t);
const within = (t: Type): readonly Type[] => [resolved(t), ...resolved(t).parts.flatMap(within)];

const [NUMBER, TRUTH, A, B] = [type(integers), type(TRUTH_VALUES), variable(), variable()];

/** One type of a function. If it is generic, each use has its own copy of the variables. */
interface Signature {
  readonly type: Type;
  readonly isGeneric?: boolean;
}

const { NIL, CONS, SUCC, PLUS, MINUS, TIMES, EQUALS, FITS, and, or, conditional } = primitives;

const BUILT_IN: readonly (readonly [Type, ...Syntax[]])[] = [
  [list(A), NIL],
  [fn(A, list(A), list(A)), CONS],
  [fn(A, B, type("pair", A, B)), tuple.syntax],
  [fn(NUMBER, NUMBER), SUCC],
  [fn(NUMBER, NUMBER, NUMBER), PLUS, MINUS, TIMES],
  [fn(A, A, TRUTH), EQUALS, FITS, differs.syntax],
  [fn(TRUTH, TRUTH), not.syntax],
  [fn(TRUTH, TRUTH, TRUTH), and([]), or([])],
  [fn(TRUTH, A, A, A), conditional([])],
  [fn(A, B, A), primitives.FIRST],
];

/** The types of the parameters of the λs around a term. */
type Parameters = ReadonlyMap<Syntax, Type>;

const domainsIn = (statements: readonly Equality[]): readonly Domain<unknown>[] =>
  unknownsIn(statements.flatMap(termsIn))
    .filter(isVariable)
    .map(({ domain }) => domain);

const isGeneric = (statements: readonly Equality[]): boolean =>
  domainsIn(statements).length > 0 && domainsIn(statements).every(isOfAnyType);

/** Do a function's arguments settle the type of its result? If not, it could pass for any type. */
function isSettled(t: Type, known: readonly Type[] = []): boolean {
  const {
    name,
    parts: [from, to],
  } = resolved(t);
  if (name === "→" && from && to) return isSettled(to, [...known, ...within(from)]);
  return within(t).every((part) => part.name || known.includes(part));
}

export class Types {
  /** A function that is used at several types has several signatures. A domain has one. */
  #known = new Map<string, readonly Signature[]>(
    BUILT_IN.flatMap(([type, ...terms]) =>
      terms.map((term) => [symbolOf(term), [{ type, isGeneric: true }]] as const),
    ),
  );
  /** The variables that have been bound, so that a failed attempt can be undone. */
  readonly #trail: Type[] = [];
  /** The types about which the statements say nothing. */
  readonly #open: readonly Type[];
  #isLearning = true;
  #hasFailed = false;

  /**
   * Both are equations between values. Each of the `definitions` is the clauses of one function, and
   * counts only if it is about values of any type, as those of `map` and `(++)` are.
   */
  constructor(definitions: readonly (readonly Equality[])[], statements: readonly Equality[]) {
    for (const clauses of definitions)
      if (isGeneric(clauses) && !clauses.some(({ premise }) => premise))
        this.#learnGeneric(clauses);
    const own = statements.filter((statement) => !isGeneric([statement]));
    for (const domain of domainsIn(own)) this.#ofDomain(domain); // this notes its constructors
    for (const statement of own) this.#learn(statement);
    // What is still open is some one type, and not whichever would suit a later line.
    const types = [...this.#known.values()]
      .flat()
      .flatMap(({ type, isGeneric }) => (isGeneric ? [] : within(type)));
    this.#open = types.filter(({ name }) => !name);
    for (const part of this.#open) part.name = unknownDomain();
    this.#isLearning = false;
  }

  /** Does every "type test" within this term get a value of the type that it asks for? */
  passes(term: Syntax): boolean {
    this.#hasFailed = false;
    this.#of(term, new Map());
    return !this.#hasFailed;
  }

  /** All the values of an expression's type. */
  domainOf(term: Syntax): Domain<unknown> {
    return this.#domainFor(this.#of(term, new Map()));
  }

  /** All the values that a function takes. Where nothing says what they are, they are integers. */
  inputsOf(f: Syntax): Domain<unknown> {
    const [input = NUMBER] = resolved(this.#of(f, new Map())).parts;
    return this.#domainFor(copyOf(input, new Map(this.#open.map((part) => [part, NUMBER]))));
  }

  /** The datatype of an expression, if it has one. Its fields may still lie outside their domains. */
  datatypeOf(term: Syntax): readonly Domain<unknown>[] {
    const { name } = resolved(this.#of(term, new Map()));
    return typeof name === "object" ? [name] : [];
  }

  /** If the term is a pair: the widest domains of its two parts. */
  pairOf(term: Syntax): readonly Domain<unknown>[] | undefined {
    const { name, parts } = resolved(this.#of(term, new Map()));
    return name === "pair" ? parts.map((part) => this.#domainFor(part)) : undefined;
  }

  #domainFor(t: Type): Domain<unknown> {
    const { name, parts } = resolved(t);
    if (name === "list" && parts[0]) return listOf(this.#domainFor(parts[0]));
    if (typeof name === "object" && isWhole(name)) return name;
    const domain = unknownDomain();
    this.#known.set(serialOf(domain), [{ type: t }]);
    return typedAs(domain, domain);
  }

  #learn({ left, right, premise }: Equality): void {
    const [ours, theirs] = [this.#of(left, new Map()), this.#of(right, new Map())];
    this.#agree(ours, theirs);
    if (premise) this.#agree(this.#of(premise, new Map()), TRUTH);
  }

  /** Of clauses that are about values of any type, only the type of their function is kept. */
  #learnGeneric(clauses: readonly Equality[]): void {
    const before = new Map(this.#known);
    for (const clause of clauses) this.#learn(clause);
    const [symbol = ""] = clauses.map(({ left }) => symbolOf(spineOf(left)[0]));
    const found = (this.#known.get(symbol) ?? []).filter(({ type }) => isSettled(type));
    this.#known = before.set(
      symbol,
      found.map(({ type }) => ({ type, isGeneric: true })),
    );
  }

  /** A term that makes no sense has a type of its own, which lies in no domain. */
  #of(term: Syntax, parameters: Parameters): Type {
    const found = parameters.get(term) ?? this.#inferred(term, parameters);
    if (!found && subterms(term).some(({ kind }) => kind === "type test")) this.#hasFailed = true;
    return found ?? this.#unknown();
  }

  #unknown = (): Type => (this.#isLearning ? variable() : type(unknownDomain()));

  #inferred(term: Syntax, parameters: Parameters): Type | undefined {
    const of = (part: Syntax): Type => this.#of(part, parameters);
    const call = (f: Syntax, ...args: readonly Type[]): Type | undefined => {
      const [head, ...operands] = operationOf(f);
      const all = [...operands.map(of), ...args];
      if (!("name" in head) || head.kind === "variable") return this.#result(of(head), all);
      if (head.kind !== "any function" || this.#isLearning || this.#known.has(symbolOf(head)))
        return this.#call(symbolOf(head), all);
      // A function that no trusted statement mentions takes anything, and gives a type of its own.
      const parameters = Array.from({ length: head.arity }, variable);
      return this.#result(
        fn(...parameters, head.gives ? this.#ofDomain(head.gives) : type(symbolOf(head))),
        all,
      );
    };
    const input = variable();
    const taking = (result: Type | undefined): Type | undefined => result && fn(input, result);
    if (isLiteral(term)) return literalType(term);
    switch (term.kind) {
      case "variable":
        return this.#ofDomain(term.domain);
      case "type test": {
        const wanted = this.#askedBy(term.like);
        return fn(wanted, wanted);
      }
      case "lambda": {
        const own = new Map(term.parameters.map((x) => [x, variable()]));
        return fn(...own.values(), this.#of(term.body, new Map([...parameters, ...own])));
      }
      case "composition":
        return taking(
          term.stages.reduceRight<Type | undefined>((x, stage) => x && call(stage, x), input),
        );
      case "section":
        return taking(call(term.operator, input, of(term.operand)));
      case "application":
        return call(term.head, ...term.args.map(of));
      default:
        return call(term);
    }
  }

  /** The result by the first signature that fits. A trusted statement that fits none gives a new one. */
  #call(symbol: string, args: readonly Type[]): Type | undefined {
    const signatures = this.#known.get(symbol) ?? [];
    for (const { type, isGeneric } of signatures) {
      const result = this.#result(isGeneric ? copyOf(type, new Map()) : type, args);
      if (result) return result;
    }
    if (!this.#isLearning) return undefined;
    const result = variable();
    this.#known.set(symbol, [...signatures, { type: fn(...args, result) }]);
    return result;
  }

  #result(f: Type, args: readonly Type[]): Type | undefined {
    const result = variable();
    return this.#agree(f, fn(...args, result)) ? result : undefined;
  }

  #askedBy(like: Unknown): Type {
    if (like.kind === "variable") return this.#ofDomain(like.domain, true);
    return this.#known.get(symbolOf(like))?.[0]?.type ?? variable();
  }

  /** A law's variable that stands for any value asks for no type. A term with it in has some one type. */
  #ofDomain(domain: Domain<unknown>, isAsking = false): Type {
    const making = makingOf(domain);
    if (isAsking && domain.standsForAny) return variable();
    if (making?.kind === "integers" || making?.kind === "naturals") return NUMBER;
    if (making?.kind === "list") return list(this.#ofDomain(making.of, isAsking));
    if (making?.kind === "non-empty" || making?.kind === "same type")
      return this.#ofDomain(making.of, isAsking);
    const values = making?.kind === "choice" ? making.values : [];
    const [only, ...others] = new Set(
      values.map((value) => literalType({ kind: "constant", name: "", value })),
    );
    if (only && others.length === 0) return only;

    const key = serialOf(making ?? domain);
    const known = this.#known.get(key)?.[0]?.type;
    if (known) return known;
    const isData = making?.kind === "datatype";
    const own = isData ? type(domain) : this.#unknown();
    this.#known.set(key, [{ type: own }]);
    for (const { head, fields } of (isData && constructorsOf(domain)) || []) {
      const types = fields.map((field) => this.#ofDomain(field.domain));
      this.#known.set(symbolOf(head), [{ type: fn(...types, own) }]);
    }
    return own;
  }

  /** Binds variables so that the two types are one. If that cannot be done, it binds none. */
  #agree(a: Type, b: Type): boolean {
    const start = this.#trail.length;
    if (this.#unify(a, b)) return true;
    for (const bound of this.#trail.splice(start)) bound.is = undefined;
    return false;
  }

  #unify(first: Type, second: Type): boolean {
    const [a, b] = [resolved(first), resolved(second)];
    if (a === b) return true;
    if (a.name && b.name)
      return a.name === b.name && a.parts.every((part, i) => this.#unify(part, b.parts[i] ?? part));
    const [open, other] = a.name ? [b, a] : [a, b];
    if (within(other).includes(open)) return false;
    open.is = other;
    this.#trail.push(open);
    return true;
  }
}

const TEXT = type("text");

function literalType(term: Syntax): Type | undefined {
  if (integerIn(term) !== undefined) return NUMBER;
  const value = term.kind === "constant" ? term.value : undefined;
  return typeof value === "boolean" ? TRUTH : typeof value === "string" ? TEXT : undefined;
}

function copyOf(t: Type, copies: Map<Type, Type>): Type {
  const found = resolved(t);
  const copy = copies.get(found) ?? type(found.name, ...found.parts.map((p) => copyOf(p, copies)));
  copies.set(found, copy);
  return copy;
}
