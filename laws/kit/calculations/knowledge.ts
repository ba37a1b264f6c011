/**
 * Decides whether a term lies in a domain, and whether some patterns cover its values. Each needs
 * the other: `double n` is a natural number because the clauses of `double` cover the naturals, and
 * each of them gives one. An answer of no means only that it could not be shown.
 */

import { differs, tuple } from "../builders/operators.ts";
import { type Equality, equalityOf } from "../checks/equation.ts";
import type { Clauses } from "../checks/types.ts";
import { matchEach } from "../terms/match.ts";
import { constructsOf } from "../terms/pattern.ts";
import { isConditional, literal, NIL, PLUS, SUCC, TIMES } from "../terms/primitives.ts";
import { keyOf, sameTerm, serialOf, symbolOf } from "../terms/same.ts";
import { applied, binding, substitute, typeTest } from "../terms/substitute.ts";
import {
  integerIn,
  isExpression,
  isUnknown,
  isVariable,
  type Syntax,
  spineOf,
  subterms,
  unknownsIn,
  type Variable,
} from "../terms/syntax.ts";
import { choice, type Domain, makingOf, naturals } from "../values/domain.ts";
import { equal } from "../values/equal.ts";
import { listOf, nonEmpty } from "../values/lists.ts";
import { constructorsOf, isWhole, variableOver } from "./domains.ts";
import type { Types } from "./types.ts";

/** That a call lies in a domain, which is assumed while the clauses of its function are looked into. */
interface Assumed {
  readonly head: Syntax;
  readonly domain: Domain<unknown>;
  /** Is it assumed for these arguments? One of them has to be smaller than in the clause. */
  readonly holdsOf: (args: readonly Syntax[]) => boolean;
}

/** How many calls one question may look into. */
const MAX_CALLS = 200;

const LISTS_OF_NATURALS = listOf(naturals);

export class Knowledge {
  readonly types: Types;
  readonly #clauses: readonly Clauses[];
  readonly #truths: readonly Syntax[];
  readonly #answers = new Map<string, boolean>();
  #calls = 0;

  /** `truths` are the premises and the cases that are in force. */
  constructor(types: Types, clauses: readonly Clauses[], truths: readonly Syntax[] = []) {
    this.types = types;
    this.#clauses = clauses;
    this.#truths = truths;
  }

  /** Does the expression lie in the domain, whatever values its variables have? */
  liesIn(term: Syntax, domain: Domain<unknown>): boolean {
    const key = keyOf(term) + serialOf(domain);
    this.#calls = 0;
    const answer = this.#answers.get(key) ?? this.#liesIn(term, domain, []);
    this.#answers.set(key, answer);
    return answer;
  }

  /** Patterns for the values of the subject that none of these patterns fits. */
  missing(subject: Syntax, patterns: readonly Syntax[]): readonly Syntax[] {
    this.#calls = 0;
    const values = patterns.flatMap((pattern) =>
      pattern.kind === "constant" ? [pattern.value] : [],
    );
    const shape = this.#shapeOf(subject, [], [choice(values)]);
    return this.#cases(shape, patterns).flatMap(([part, fitting]) => (fitting ? [] : part));
  }

  /** The ways in which the values of an expression are made, such as `[]` and `x : xs`, if those are known. */
  formsOf(term: Syntax): readonly Syntax[] | undefined {
    this.#calls = 0;
    return this.#formsOf(this.#variableFor(term, [], []));
  }

  #liesIn(term: Syntax, domain: Domain<unknown>, assumed: readonly Assumed[]): boolean {
    const test = typeTest(variableOver(domain), term);
    return this.types.passes(test) && this.#isIn(term, domain, assumed);
  }

  /** The same for a term that is known to have the domain's type. */
  #isIn(term: Syntax, domain: Domain<unknown>, assumed: readonly Assumed[]): boolean {
    if (isWhole(domain)) return true;
    const isIn = (part: Syntax, wanted = domain): boolean => this.#isIn(part, wanted, assumed);
    const [making, [head, ...args]] = [makingOf(domain), spineOf(term)];
    const own = isVariable(term) ? term.domain : head.kind === "any function" && head.gives;
    if (own && includes(domain, own)) return true;
    if (isConditional(term)) return term.operands.slice(1).every((arm) => isIn(arm));
    if (making?.kind === "naturals") {
      if ((integerIn(term) ?? -1) >= 0) return true;
      if (head === PLUS || head === TIMES) return args.every((arg) => isIn(arg));
    }
    const isFull = this.#truths.some((truth) =>
      sameTerm(truth, applied(differs.syntax, [term, NIL])),
    );
    if (making?.kind === "non-empty" && isFull) return isIn(term, making.of);
    const { fields } = constructorsOf(domain)?.find((each) => sameTerm(each.head, head)) ?? {};
    if (fields) return args.every((arg, i) => isIn(arg, fields[i]?.domain));
    return this.#byClauses(term, domain, assumed);
  }

  /** By induction on the first argument that the function's clauses take apart. */
  #byClauses(call: Syntax, domain: Domain<unknown>, assumed: readonly Assumed[]): boolean {
    const [head, ...args] = spineOf(call);
    const earlier = assumed.filter((each) => sameTerm(each.head, head));
    if (earlier.some((each) => includes(domain, each.domain) && each.holdsOf(args))) return true;
    const clauses = this.#clauses
      .flatMap(({ checks }) => checks.flatMap(({ sides }) => (sides ? equalityOf(sides) : [])))
      .filter(({ left, premise }) => !premise && isExpression(left))
      .filter(({ left }) => symbolOf(spineOf(left)[0]) === symbolOf(head));
    if (isUnknown(head) || clauses.length === 0 || earlier.length > 1 || this.#calls++ > MAX_CALLS)
      return false;

    const xs = args.map((arg) => (isExpression(arg) ? this.#variableFor(arg, assumed, []) : arg));
    const lefts = clauses.map(({ left }) => left);
    const place = args.findIndex((_, i) =>
      lefts.some((left) => !isUnknown(spineOf(left)[i + 1] ?? left)),
    );
    return this.#cases(applied(head, xs), lefts).every(([shape, left]) => {
      const clause = clauses.find((each) => each.left === left);
      const result = clause && resultBy(clause, shape);
      const [, ...parts] = place < 0 ? [] : subterms(spineOf(shape)[place + 1] ?? head);
      const holdsOf = (others: readonly Syntax[]): boolean =>
        parts.some((part) => sameTerm(part, others[place] ?? call)) &&
        others.every((other, i) => {
          const x = xs[i] ?? other;
          return isVariable(x) ? this.#liesIn(other, x.domain, inner) : sameTerm(other, x);
        });
      const inner = [...assumed, { head, domain, holdsOf }];
      return result && this.#isIn(result, domain, inner);
    });
  }

  /** A pattern that fits every value of the term, and as few others as can be shown. */
  #shapeOf(term: Syntax, assumed: readonly Assumed[], likely: readonly Domain<unknown>[]): Syntax {
    const [head, ...args] = spineOf(term);
    if (!constructsOf(head)) return this.#variableFor(term, assumed, likely);
    return applied(
      head,
      args.map((arg) => this.#shapeOf(arg, assumed, [])),
    );
  }

  #variableFor(
    term: Syntax,
    assumed: readonly Assumed[],
    likely: readonly Domain<unknown>[],
  ): Variable {
    if (isVariable(term)) return { ...term };
    const widest = this.types.domainOf(term);
    const lists = [LISTS_OF_NATURALS, widest as Domain<unknown[]>]; // only used if it is of lists
    const narrower =
      makingOf(widest)?.kind === "list"
        ? lists.flatMap((each) => [nonEmpty(each), each])
        : [naturals, ...this.types.datatypeOf(term)];
    const found = [...likely, ...narrower].find((domain) => this.#liesIn(term, domain, assumed));
    return variableOver(found ?? widest);
  }

  /** Takes a shape apart, as a compiler checks a `switch`, until one pattern fits each part or none can. */
  #cases(shape: Syntax, patterns: readonly Syntax[]): (readonly [Syntax, Syntax?])[] {
    const fits = patterns.map((pattern) => this.#fit(shape, pattern));
    if (fits.includes(true)) return [[shape, patterns[fits.indexOf(true)]]];
    const x = fits.find((fit) => typeof fit === "object");
    const forms = x && this.#formsOf(x);
    if (!x || !forms) return [[shape]];
    return forms.flatMap((form) => this.#cases(substitute(shape, binding([x], [form])), patterns));
  }

  /** Whether the pattern fits all values of the shape, or else a variable to take apart to find out. */
  #fit(shape: Syntax, written: Syntax): boolean | Variable {
    if (written.kind === "any function") return true;
    if (isVariable(written)) {
      if (this.#liesIn(shape, written.domain, [])) return true;
      const kinds = isVariable(shape) && [shape, written].map((x) => makingOf(x.domain)?.kind);
      const mayFit = kinds && (kinds[0] === "choice" || kinds[1] === "non-empty");
      return mayFit && isVariable(shape) && this.#formsOf(shape) ? shape : false;
    }
    if (isVariable(shape)) return this.#formsOf(shape) ? shape : false;
    const n = integerIn(written) ?? 0;
    const pattern =
      n > 0 && n <= 100 && spineOf(shape)[0] === SUCC ? applied(SUCC, [literal(n - 1)]) : written;
    const [[f, ...xs], [g, ...ys]] = [spineOf(shape), spineOf(pattern)];
    if (symbolOf(f) !== symbolOf(g)) return false;
    const fits = xs.map((x, i) => this.#fit(x, ys[i] ?? x));
    return !fits.includes(false) && (fits.find((fit) => fit !== true) ?? true);
  }

  /** `[]` and `x : xs`, for a list. A domain that has no constructors of its own has those of its type. */
  #formsOf(x: Variable): readonly Syntax[] | undefined {
    const pair = this.types.pairOf(x)?.map((domain, i) => variableOver(domain, "ab"[i]));
    if (pair) return [applied(tuple.syntax, pair)];
    const all = constructorsOf(x.domain) ?? constructorsOf(this.types.domainOf(x));
    return all?.map(({ head, fields }) => applied(head, fields));
  }
}

/** The right side of a clause, for a call that its left side matches. */
function resultBy({ left, right }: Equality, call: Syntax): Syntax | undefined {
  const unknowns = unknownsIn([left, right]);
  const holes = unknowns.map((x) => ({ ...x }));
  const withHoles = (term: Syntax): Syntax => substitute(term, binding(unknowns, holes));
  const [found] = matchEach([withHoles(left)], [call], holes, new Map());
  return found && substitute(withHoles(right), found);
}

/** Does one domain hold all the values of another, which has the same type? */
function includes(outer: Domain<unknown>, inner: Domain<unknown>): boolean {
  const [ours, theirs] = [makingOf(outer), makingOf(inner)];
  if (outer === inner || (ours && ours === theirs) || isWhole(outer)) return true;
  if (theirs?.kind === "non-empty")
    return includes(ours?.kind === "non-empty" ? ours.of : outer, theirs.of);
  if (theirs?.kind === "list") return ours?.kind === "list" && includes(ours.of, theirs.of);
  const has = (value: unknown): boolean =>
    ours?.kind === "choice"
      ? ours.values.some((other) => equal(value, other))
      : ours?.kind === "naturals" && Number(value) >= 0;
  return theirs?.kind === "choice" && theirs.values.length > 0 && theirs.values.every(has);
}
