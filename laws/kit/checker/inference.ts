/** Infers the type of a term as a whole, by Hindley and Milner's method. */

import type { Unknown } from "../terms/syntax.ts";
import { type Constant, EQUALS, is, Refusal, same, type Term } from "./terms.ts";
import {
  fn,
  instanceOf,
  resolved,
  type Type,
  typeVariable,
  uncurried,
  undo,
  unify,
  within,
} from "./types.ts";

/** The type of each unknown that may be used. */
export type Scope = ReadonlyMap<Unknown, Type>;

/** A term has one type where another is needed. */
export class TypeClash extends Refusal {
  readonly term: Term;
  readonly found: Type;
  readonly wanted: Type;
  /** The function that was given the term, or the other side that the term is said to equal. */
  readonly beside: Term | undefined;
  readonly role: "argument" | "side";

  constructor(term: Term, found: Type, wanted: Type, role: TypeClash["role"], beside?: Term) {
    super("a term is ill typed");
    this.term = term;
    this.found = found;
    this.wanted = wanted;
    this.role = role;
    this.beside = beside;
  }
}

/** A function is used at a type that none of the given statements gives it. */
export class NoSignature extends Refusal {
  readonly constant: Constant;

  constructor(constant: Constant) {
    super("a function has no type that suits its use");
    this.constant = constant;
  }
}

/** One place where a constant is used, and the type that it needs there. */
export interface Use {
  readonly constant: Constant;
  readonly type: Type;
  readonly scope: Scope;
}

/** How many choices of a signature may be tried for one term. */
const MAX_CHOICES = 10_000;

export class Inference {
  /** The uses of constants that have no signature, or several. They are settled last. */
  readonly uses: Use[] = [];
  readonly #comparisons: Type[] = [];
  readonly #signaturesOf: (constant: Constant) => readonly Type[];

  /** A signature is a scheme. A JavaScript function that is used at several types has several. */
  constructor(signaturesOf: (constant: Constant) => readonly Type[]) {
    this.#signaturesOf = signaturesOf;
  }

  typeOf(term: Term, scope: Scope): Type {
    switch (term.kind) {
      case "constant": {
        const [only, other] = this.#signaturesOf(term);
        const type = only && !other ? instanceOf(only) : typeVariable();
        if (!only || other) this.uses.push({ constant: term, type, scope });
        if (is(term, EQUALS)) this.#comparisons.push(type);
        return type;
      }
      case "lambda":
        return this.#ofFunction(term, typeVariable(), scope);
      case "application": {
        const argument = this.typeOf(term.argument, scope);
        const f =
          term.f.kind === "lambda"
            ? this.#ofFunction(term.f, argument, scope)
            : this.typeOf(term.f, scope);
        const [from, to] = [typeVariable(), typeVariable()];
        if (!unify(f, fn(from, to))) throw new TypeClash(term.f, f, fn(argument, to), "side");
        if (!unify(from, argument))
          throw new TypeClash(term.argument, argument, from, "argument", term.f);
        return to;
      }
      default: {
        const type = scope.get(term);
        if (!type) throw new Refusal(`${term.name} does not occur in what is to be shown here`);
        return type;
      }
    }
  }

  #ofFunction(
    { parameter, body }: Extract<Term, { kind: "lambda" }>,
    from: Type,
    scope: Scope,
  ): Type {
    return fn(from, this.typeOf(body, new Map(scope).set(parameter, from)));
  }

  /** The term must have this type, which is that of `beside` if that is given. */
  demand(term: Term, wanted: Type, scope: Scope, beside?: Term): void {
    const found = this.typeOf(term, scope);
    if (!unify(found, wanted)) throw new TypeClash(term, found, wanted, "side", beside);
  }

  /** Takes the uses of one constant away, for the caller to settle. */
  takeUses(constant: Term): readonly Use[] {
    const taken = this.uses.filter((use) => same(use.constant, constant));
    for (const use of taken) this.uses.splice(this.uses.indexOf(use), 1);
    return taken;
  }

  /** Chooses a signature for each use that is left, so that all fit together. */
  finish(): void {
    let [choices, furthest] = [0, 0];
    const choose = (i: number): boolean => {
      const use = this.uses[i];
      furthest = Math.max(furthest, i);
      if (!use) return true;
      return this.#signaturesOf(use.constant).some((signature) => {
        const trail: Type[] = [];
        if (
          ++choices < MAX_CHOICES &&
          unify(instanceOf(signature), use.type, trail) &&
          choose(i + 1)
        )
          return true;
        undo(trail);
        return false;
      });
    };
    const stuck = choose(0) ? undefined : this.uses[furthest];
    if (stuck) throw new NoSignature(stuck.constant);
    // JavaScript compares functions by identity, and a proof would compare them by their results.
    const compared = this.#comparisons.flatMap((type) =>
      uncurried(type, 1).slice(0, 1).flatMap(within),
    );
    if (compared.some((part) => resolved(part).name === "function"))
      throw new Refusal("two functions cannot be compared by = within a term");
  }
}
