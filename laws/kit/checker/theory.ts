/**
 * The rules of a task, and the types of its functions. JavaScript does not know those types, so they are
 * inferred from the task's own statements. From `length (x : xs) = 1 + length xs`, where xs is a list of
 * integers, `length` takes such a list to a number.
 */

import type { Unknown } from "../terms/syntax.ts";
import { type Domain, makingOf } from "../values/domain.ts";
import { constructorsOf } from "./domains.ts";
import {
  type Axiom,
  type Equation,
  equationOf,
  type Rule,
  ruleFor,
  type Statement,
  unknownsOf,
} from "./given.ts";
import { Inference, type Scope, type Use } from "./inference.ts";
import { type Constant, literalIn, orRefusal, placesOf, Refusal, same, spineOf } from "./terms.ts";
import {
  codeOf,
  declaredFor,
  fn,
  freeze,
  instanceOf,
  list,
  NUMBER,
  TEXT,
  TRUTH,
  type Type,
  type,
  typeVariable,
  uncurried,
  unify,
  variablesIn,
} from "./types.ts";

export class Theory {
  readonly allClauses: readonly Rule[];
  /** Those of them that are about no function in particular. */
  readonly clauses: readonly Rule[];
  readonly hasArithmetic: boolean;
  /** The types of the functions that some rule is about in particular. */
  readonly scope: Scope;
  /** Why an axiom cannot be typed, by its source. */
  readonly illTyped = new Map<object, Refusal>();
  /** Every datatype that a statement has mentioned. */
  readonly datatypes = new Set<Domain<unknown>>();
  readonly #rules = new WeakMap<object, Rule>();
  /** By the id of a constant. A scheme is a signature whose variables stay open. */
  readonly #signatures = new Map<string, readonly Type[]>();
  readonly #schemes = new Map<string, Type>();
  /** The types of domains that do not say what their values are. */
  readonly #domains = new Map<object, Type>();
  #isLearning = true;

  /** The `goals` are trusted to be well typed, but not to be true. */
  constructor(axioms: readonly Axiom[], goals: readonly Statement[], hasArithmetic: boolean) {
    const rules = axioms.map((axiom) => ({ axiom, rule: ruleFor(axiom) }));
    for (const { axiom, rule } of rules) this.#rules.set(axiom.source, rule);
    this.allClauses = rules.filter(({ axiom }) => axiom.kind === "clause").map(({ rule }) => rule);
    this.clauses = this.allClauses.filter(({ particular }) => particular.length === 0);
    this.hasArithmetic = hasArithmetic;
    this.scope = new Map(
      rules.flatMap(({ rule }) => rule.particular).map((f) => [f, this.typeOfUnknown(f)]),
    );

    for (const clause of this.clauses) this.#generalise(clause);
    this.#learn([
      ...rules.flatMap(({ axiom, rule }) =>
        this.#usesIn(rule, [...rule.parameters, ...(rule.quantified ?? [])], axiom.source),
      ),
      ...goals.map(equationOf).flatMap((goal) => this.#usesIn(goal, this.ownUnknowns(goal), goal)),
    ]);
    this.#isLearning = false;
  }

  ruleFrom = (source: object): Rule | undefined => this.#rules.get(source);

  /** Only proof.ts calls this, once it has checked the lemma. */
  addLemma(source: object, rule: Rule): void {
    this.#rules.set(source, rule);
  }

  /** Those of its unknowns that get their types from the equation itself. */
  ownUnknowns = (equation: Equation): readonly Unknown[] =>
    unknownsOf(equation).filter((x) => !this.scope.has(x));

  inference = (): Inference => new Inference(this.signaturesOf);

  signaturesOf = (constant: Constant): readonly Type[] => {
    const scheme = this.#schemeOf(constant);
    if (scheme) return [scheme];
    return this.#isLearning ? [] : (this.#signatures.get(constant.id) ?? []);
  };

  #schemeOf(constant: Constant): Type | undefined {
    const { id, source } = constant;
    const literal = literalIn(constant);
    if (literal !== undefined) return typeOfLiteral(literal);
    const datatype = source.kind === "named" && source.datatype?.();
    const made = datatype && constructorsOf(datatype)?.find(({ head }) => head === source);
    if (made)
      return fn(
        ...[...made.fields, { domain: datatype }].map(({ domain }) => this.typeOfDomain(domain)),
      );
    return declaredFor(codeOf(source)) ?? this.#schemes.get(id);
  }

  /** As much of the type of an unknown as its declaration says. */
  typeOfUnknown(x: Unknown): Type {
    if (x.kind === "variable") return this.typeOfDomain(x.domain);
    const result = x.gives ? this.typeOfDomain(x.gives) : typeVariable();
    return fn(...Array.from({ length: x.arity }, typeVariable), result);
  }

  typeOfDomain(domain: Domain<unknown>): Type {
    const making = makingOf(domain);
    if (domain.standsForAny) return typeVariable();
    switch (making?.kind) {
      case "integers":
      case "naturals":
        return NUMBER;
      case "list":
        return list(this.typeOfDomain(making.of));
      case "non-empty":
      case "same type":
        return this.typeOfDomain(making.of);
      case "datatype":
        if (this.#isLearning) this.datatypes.add(domain);
        return type(making);
    }
    const [only, ...others] = new Set(
      making?.kind === "choice" ? making.values.map(typeOfLiteral) : [],
    );
    if (only && others.length === 0) return only;
    // A choice such as True, False or "unknown" has none of those values' types.
    if (making && others.length > 0) return type(making);
    const scheme = making?.kind === "image" && declaredFor(making.f);
    const result = typeVariable();
    if (scheme && unify(instanceOf(scheme), fn(this.typeOfDomain(making.of), result)))
      return result;

    const learnt = this.#domains.get(making ?? domain) ?? typeVariable();
    this.#domains.set(making ?? domain, learnt);
    if (!this.#isLearning) freeze(learnt, "unknown");
    return learnt;
  }

  /** Both sides have one type, and the premise is a truth value. It gives the type of the sides. */
  typeOfEquation({ left, right, premise }: Equation, inference: Inference, scope: Scope): Type {
    const sides = inference.typeOf(left, scope);
    inference.demand(right, sides, scope, left);
    inference.demand(premise, TRUTH, scope);
    return sides;
  }

  /** The scope, with these unknowns at the types that they were declared with. */
  scopeWith = (unknowns: readonly Unknown[], scope: Scope = this.scope): Scope =>
    new Map([...scope, ...unknowns.map((x) => [x, this.typeOfUnknown(x)] as const)]);

  #usesIn(
    equation: Equation & Pick<Rule, "scheme">,
    unknowns: readonly Unknown[],
    source: object,
  ): readonly Use[] {
    const [inference, scope] = [this.inference(), this.scopeWith(unknowns)];
    const sides = orRefusal(() => this.typeOfEquation(equation, inference, scope));
    if (sides instanceof Refusal) {
      this.illTyped.set(source, sides);
      return [];
    }
    // The proof of a calculation may have found out more about its types than its statement shows.
    const types = unknowns.flatMap((x) => scope.get(x) ?? []);
    if (equation.scheme) unify(instanceOf(equation.scheme), fn(...types, sides));
    return inference.uses;
  }

  /** A function such as `fold f e`, whose clauses hold of any f and e, has a scheme, as it would in Haskell. */
  #generalise(clause: Rule): void {
    const [f] = spineOf(clause.left);
    if (f.kind !== "constant" || this.#schemeOf(f)) return;
    const own = this.clauses.filter(({ left }) => same(spineOf(left)[0], f));
    const uses = own.flatMap((each) => this.#usesIn(each, each.parameters, each));
    const scheme = typeVariable();
    if (!uses.every((use) => !same(use.constant, f) || unify(scheme, use.type))) return;
    const others = uses.filter((use) => !same(use.constant, f)).map((use) => use.type);
    const shared = [...others, ...this.#domains.values()].flatMap(variablesIn);
    const types = uncurried(scheme, placesOf(f));
    const settled = types.slice(0, -1).flatMap(variablesIn);
    // If the arguments did not settle the type of the result, the function could pass for any type.
    const isGeneral = (variable: Type): boolean =>
      settled.includes(variable) && !shared.includes(variable);
    const variables = variablesIn(scheme);
    if (variables.length > 0 && variables.every(isGeneral)) this.#schemes.set(f.id, scheme);
  }

  /** A use that fits no signature so far gives a new one. Those whose arguments are known go first. */
  #learn(uses: readonly Use[]): void {
    const argumentsOf = (constant: Constant, t: Type): Type =>
      type("arguments", ...uncurried(t, placesOf(constant)).slice(0, -1));
    const isKnown = (use: Use): boolean =>
      variablesIn(argumentsOf(use.constant, use.type)).length === 0;
    const waiting = [...uses];
    const next = (): Use | undefined => waiting.find(isKnown) ?? waiting[0];
    for (let use = next(); use; use = next()) {
      waiting.splice(waiting.indexOf(use), 1);
      const { constant, type } = use;
      const earlier = this.#signatures.get(constant.id) ?? [];
      if (!earlier.some((signature) => unify(signature, type)))
        this.#signatures.set(constant.id, [...earlier, type]);
    }
    for (const each of [
      ...[...this.#signatures.values()].flat(),
      ...this.#domains.values(),
      ...this.scope.values(),
    ])
      freeze(each, "unknown");
    // A function that gives two types on the same arguments, such as a number or False, has no type.
    for (const { constant } of uses.filter((use) => placesOf(use.constant) > 0)) {
      const all = (this.#signatures.get(constant.id) ?? []).map((each) =>
        argumentsOf(constant, each),
      );
      if (all.some((a, i) => all.slice(0, i).some((b) => unify(a, b))))
        this.#signatures.delete(constant.id);
    }
  }
}

const typeOfLiteral = (value: unknown): Type | undefined =>
  typeof value === "number"
    ? NUMBER
    : typeof value === "boolean"
      ? TRUTH
      : typeof value === "string"
        ? TEXT
        : undefined;
