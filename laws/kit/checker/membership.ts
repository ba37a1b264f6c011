/**
 * Decides whether a well-typed term lies in a domain, and whether some patterns cover its values. Each
 * needs the other: `double n` is a natural number because the clauses of `double` cover the naturals,
 * and each of them gives one. An answer of no means only that it could not be shown.
 */

import type { Unknown, Variable } from "../terms/syntax.ts";
import { choice, type Domain, makingOf, naturals } from "../values/domain.ts";
import { listOf, nonEmpty } from "../values/lists.ts";
import { ANY, includes, isWhole, variableOver } from "./domains.ts";
import type { Rule } from "./given.ts";
import { normalForm } from "./normal-form.ts";
import { built, type Form, formsIn, formsLike, madeBy, partsOf } from "./patterns.ts";
import {
  apply,
  EQUALS,
  IF,
  is,
  isUnknown,
  literalIn,
  matches,
  NIL,
  NOT,
  PLUS,
  placesOf,
  same,
  spineOf,
  substitute,
  type Term,
  TIMES,
  unknownsIn,
} from "./terms.ts";
import type { Theory } from "./theory.ts";

/** That a call lies in a domain, which is assumed while the clauses of its function are looked into. */
interface Assumed {
  readonly head: Term;
  readonly domain: Domain<unknown>;
  /** Is it assumed for these arguments? One of them has to be smaller than in the clause. */
  readonly holdsOf: (args: readonly Term[]) => boolean;
}

/** How many calls one question may look into. */
const MAX_CALLS = 200;

/** The domains in which a term may be found to lie, narrowest first. */
const LIKELY = [naturals, nonEmpty(listOf(naturals)), listOf(naturals), nonEmpty(listOf(ANY))];

/** Make a new Membership for each question, since it counts its work. All terms are in normal form. */
export class Membership {
  readonly #theory: Theory;
  readonly #truths: readonly Term[];
  readonly #bound: readonly Unknown[];
  #calls = 0;

  /** `truths` are in force. `bound` are parameters of λs, which get any value, whatever they were declared with. */
  constructor(theory: Theory, truths: readonly Term[], bound: readonly Unknown[]) {
    this.#theory = theory;
    this.#truths = truths;
    this.#bound = bound;
  }

  liesIn(term: Term, domain: Domain<unknown>, assumed: readonly Assumed[] = []): boolean {
    if (isWhole(domain)) return true;
    const liesIn = (part: Term, wanted = domain): boolean => this.liesIn(part, wanted, assumed);
    const [making, [head, ...args]] = [makingOf(domain), spineOf(term)];
    const declared = this.#declaredFor(head, args.length);
    if (declared && includes(domain, declared)) return true;
    if (is(head, IF) && args.length === 3) return args.slice(1).every((arm) => liesIn(arm));
    if (making?.kind === "naturals") {
      if (includes(domain, choice([literalIn(term)]))) return true;
      if (is(head, PLUS) || is(head, TIMES))
        return args.length === 2 && args.every((arg) => liesIn(arg));
    }
    const isFull = this.#truths.some((truth) => same(truth, apply(NOT, apply(EQUALS, term, NIL))));
    if (making?.kind === "non-empty" && isFull) return liesIn(term, making.of);
    const made = madeBy(term);
    const form = made && formsIn(domain)?.find((each) => same(each.head, made.head));
    if (form)
      return form.fields.every((field, i) => made.fields[i] && liesIn(made.fields[i], field));
    return this.#byClauses(term, domain, assumed);
  }

  #declaredFor(head: Term, args: number): Domain<unknown> | undefined {
    if (!isUnknown(head) || this.#bound.includes(head)) return undefined;
    if (head.kind === "variable") return args === 0 ? head.domain : undefined;
    return args === head.arity ? head.gives : undefined;
  }

  /** By induction on the first argument that the function's clauses take apart. */
  #byClauses(call: Term, domain: Domain<unknown>, assumed: readonly Assumed[]): boolean {
    const [head, ...args] = spineOf(call);
    const earlier = assumed.filter((each) => same(each.head, head));
    if (earlier.some((each) => includes(domain, each.domain) && each.holdsOf(args))) return true;
    // With several signatures, the clauses might be about another type than the call.
    if (head.kind !== "constant" || this.#theory.signaturesOf(head).length !== 1) return false;
    const clauses = this.#theory.clauses
      .map((clause) => ({ ...clause, left: normalForm(clause.left) }))
      .filter(({ left, premise }) => literalIn(premise) === true && same(spineOf(left)[0], head));
    if (clauses.length === 0 || earlier.length > 1 || this.#calls++ > MAX_CALLS) return false;

    const xs = args.map((arg) => this.#standIn(arg, assumed, []));
    const lefts = clauses.map(({ left }) => left);
    const place = args.findIndex((_, i) =>
      lefts.some((left) => !isUnknown(spineOf(left)[i + 1] ?? left)),
    );
    return this.#cases(apply(head, ...xs), lefts).every(({ shape, fitting }) => {
      const clause = clauses[fitting];
      const result = clause && resultBy(clause, shape);
      const parts = partsOf(spineOf(shape)[place + 1] ?? head);
      const holdsOf = (others: readonly Term[]): boolean =>
        others.length === xs.length &&
        parts.some((part) => same(part, others[place] ?? call)) &&
        xs.every((x, i) => {
          const other = others[i] ?? x;
          return x.kind === "variable" ? this.liesIn(other, x.domain, inner) : same(other, x);
        });
      const inner = [...assumed, { head, domain, holdsOf }];
      return result && this.liesIn(result, domain, inner);
    });
  }

  /** The narrowest domain that can be shown to hold the term. */
  narrowest(
    term: Term,
    assumed: readonly Assumed[] = [],
    likely: readonly Domain<unknown>[] = [],
  ): Domain<unknown> {
    const [head, ...args] = spineOf(term);
    const declared = this.#declaredFor(head, args.length);
    if (term.kind === "variable") return declared ?? ANY;
    const candidates = [...likely, declared ?? ANY, ...LIKELY, ...this.#theory.datatypes];
    return (
      candidates.find((domain) => !isWhole(domain) && this.liesIn(term, domain, assumed)) ?? ANY
    );
  }

  /** A new variable for the values of a term. A function stands for itself. */
  #standIn(term: Term, assumed: readonly Assumed[], likely: readonly Domain<unknown>[]): Term {
    if (isFunction(term)) return term;
    return variableOver(this.narrowest(term, assumed, likely), isUnknown(term) ? term.name : "x");
  }

  /** A pattern that fits every value of the term, and as few others as can be shown. */
  shapeOf(term: Term, likely: readonly Domain<unknown>[] = []): Term {
    const made = madeBy(term);
    if (!made || made.fields.length === 0 || is(made.head, PLUS))
      return this.#standIn(term, [], likely);
    return apply(made.head, ...made.fields.map((field) => this.shapeOf(field)));
  }

  /** Patterns for the values of the subject that none of these patterns fits. */
  missing(subject: Term, patterns: readonly Term[]): readonly Term[] {
    const shape = this.shapeOf(subject, [
      choice(patterns.flatMap((each) => literalIn(each) ?? [])),
    ]);
    return this.#cases(shape, patterns).flatMap(({ shape, fitting }) => (fitting < 0 ? shape : []));
  }

  /** Takes a shape apart, as a compiler checks a `switch`, until one pattern fits each part or none can. */
  #cases(shape: Term, patterns: readonly Term[]): readonly { shape: Term; fitting: number }[] {
    const fits = patterns.map((pattern) => this.#fit(shape, pattern));
    const split = fits.includes(true) ? undefined : fits.find((fit) => typeof fit === "object");
    if (!split) return [{ shape, fitting: fits.indexOf(true) }];
    return split.forms.flatMap((form) =>
      this.#cases(substitute(shape, new Map([[split.variable, built(form)]])), patterns),
    );
  }

  /** Whether the pattern fits all values of the shape, or else a variable to take apart to find out. */
  #fit(shape: Term, pattern: Term): boolean | Split {
    if (pattern.kind === "any function") return !pattern.gives || isWhole(pattern.gives);
    if (pattern.kind === "variable" && this.liesIn(shape, pattern.domain)) return true;
    if (shape.kind === "variable") {
      // A variable of a pattern may hold some forms of the shape, as a non-empty list does.
      const mayFit =
        pattern.kind !== "variable" ||
        makingOf(shape.domain)?.kind === "choice" ||
        makingOf(pattern.domain)?.kind === "non-empty";
      const forms = mayFit && (formsIn(shape.domain) ?? formsLike(pattern));
      return forms ? { variable: shape, forms } : false;
    }
    const [ours, theirs] = [madeBy(shape), madeBy(pattern, madeBy(shape)?.head)];
    const [[f, ...xs], [g, ...ys]] =
      ours && theirs
        ? [
            [ours.head, ...ours.fields],
            [theirs.head, ...theirs.fields],
          ]
        : [spineOf(shape), spineOf(pattern)];
    if (!f || !g || !same(f, g) || xs.length !== ys.length) return false;
    const fits = xs.map((x, i) => this.#fit(x, ys[i] ?? x));
    return !fits.includes(false) && (fits.find((fit) => fit !== true) ?? true);
  }
}

/** It still takes an argument. */
function isFunction(term: Term): boolean {
  const [head, ...args] = spineOf(term);
  if (head.kind === "any function") return args.length < head.arity;
  return head.kind === "lambda" || (head.kind === "constant" && args.length < placesOf(head));
}

interface Split {
  readonly variable: Variable;
  readonly forms: readonly Form[];
}

/** The right side of a clause, for a call that its left side matches. */
function resultBy({ left, right, parameters }: Rule, call: Term): Term | undefined {
  const found = new Map<Unknown, Term>();
  const isBound = (x: Unknown): boolean => found.has(x);
  const fits = matches(left, call, parameters, found) && unknownsIn(right).every(isBound);
  return fits ? normalForm(substitute(right, found)) : undefined;
}
