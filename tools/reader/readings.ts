/** Puts terms together. A phrase may have several readings, and a few of the most familiar are kept. */

import {
  ANY,
  abstraction,
  applied,
  composition,
  curriedArity,
  freshName,
  isExpression,
  namedSyntax,
  onceFor,
  partsOf,
  print,
  type Syntax,
  spineOf,
  unknownsIn,
  type Variable,
  variableOver,
  withParts,
} from "../../laws/kit/internal.ts";
import { thrown } from "../errors.ts";
import { plural } from "../views/wording.ts";
import { LIMITS, Mistake } from "./mistake.ts";
import type { Scope } from "./scope.ts";
import type { Token } from "./tokens.ts";

/** The most familiar comes first. */
export type Readings = readonly [Syntax, ...Syntax[]];

/** One way to make a term of some parts. It throws if they do not suit it. */
export type Maker = (parts: readonly Syntax[]) => Syntax;

const KEPT = 12;

const TOO_LONG = `this line is over the limit of ${LIMITS.symbols} symbols`;

/** What the makers give for each choice of a reading of each part. If none suits, the first says why. */
export function made(
  scope: Scope,
  at: Token,
  makers: readonly Maker[],
  parts: readonly Readings[],
): Readings {
  if (parts.length > LIMITS.symbols) throw new Mistake(at, TOO_LONG);
  const terms: Syntax[] = [];
  const objections: unknown[] = [];
  for (const choice of choicesOf(scope, parts))
    for (const make of makers) {
      try {
        terms.push(withinLimit(make(choice)));
      } catch (error) {
        objections.push(error);
      }
    }
  const [best, ...others] = terms.length > 1 ? mostFamiliar(terms, scope.strangeness) : terms;
  const [objection = `${at.text} cannot be used here`] = objections;
  if (!best) throw new Mistake(at, thrown(objection).message, objection);
  return [best, ...others];
}

const mostFamiliar = <A>(items: readonly A[], strangeness: (item: A) => number): A[] =>
  items.toSorted((a, b) => strangeness(a) - strangeness(b)).slice(0, KEPT);

const choicesOf = (scope: Scope, parts: readonly Readings[]): readonly (readonly Syntax[])[] =>
  parts.reduce<Syntax[][]>(
    (choices, readings) =>
      mostFamiliar(
        choices.flatMap((choice) => readings.map((reading) => [...choice, reading])),
        (choice) => choice.reduce((sum, part) => sum + scope.strangeness(part), 0),
      ),
    [[]],
  );

/** Applying a λ can double a term, so it is the result that is measured, and not the text. */
function withinLimit(term: Syntax): Syntax {
  if (symbolsIn(term) <= LIMITS.symbols) return term;
  throw new Error(TOO_LONG);
}

const symbolsIn: (term: Syntax) => number = onceFor((term) =>
  partsOf(term).reduce((sum, part) => sum + symbolsIn(part), Number(term.kind !== "application")),
);

/** A value stands where a function must. */
export class NoFunction extends Error {
  readonly term: Syntax;

  constructor(term: Syntax, message: string) {
    super(message);
    this.term = term;
  }
}

/** A function on its arguments. `name` is what the text calls it, and `before` counts its operands. */
export function call(f: Syntax, args: readonly Syntax[], name = print(f), before = 0): Syntax {
  const [head, ...operands] = f.kind === "section" ? [f.operator] : spineOf(f);
  if (head === COMPOSE) {
    const all = f.kind === "section" ? args.toSpliced(1, 0, f.operand) : [...operands, ...args];
    if (all.length >= 2 && args.length > 0) return call(composing(all.slice(0, 2)), all.slice(2));
  }
  if (args.length <= curriedArity(f)) return applied(f, args);
  const most = before + curriedArity(f);
  if (most === 0)
    throw new NoFunction(
      f,
      `${name} takes no argument, but ${print(args[0] ?? f)} follows it. Is an operator missing?`,
    );
  throw new Error(
    `${name} takes ${plural(most, "argument")}, but has ${before + args.length} here. Are brackets missing?`,
  );
}

/** One meaning of a name. A combination such as `map f` gets other operands before any argument. */
export const using =
  (meaning: Syntax, name: string): Maker =>
  (parts) => {
    if (meaning.kind !== "combination") return call(meaning, parts, name);
    const needed = meaning.operands.length;
    if (parts.length < needed)
      throw new Error(
        `${name} needs at least ${plural(needed, "argument")}, but has ${parts.length} here`,
      );
    for (const [i, like] of meaning.operands.entries()) demandLike(like, parts[i] ?? like, name);
    return call(withParts(meaning, parts.slice(0, needed)), parts.slice(needed), name, needed);
  };

/** A function must stand where `like` is one, and a value where it is not. */
export function demandLike(like: Syntax, term: Syntax, place: string): Syntax {
  if (isExpression(like) === isExpression(term)) return term;
  if (isExpression(term))
    throw new NoFunction(term, `${place} needs a function here, but ${print(term)} is a value`);
  throw new Error(
    `${place} needs a value here, but ${print(term)} is a function that still takes an argument`,
  );
}

/** `λx → body`. If the body is itself a function, its arguments are parameters too: `λx → λy → b` is `λx y → b`. */
export function curriedLambda(parameters: readonly Variable[], body: Syntax): Syntax {
  const taken = [...parameters, ...unknownsIn([body])].map(({ name }) => name);
  const more =
    body.kind === "lambda"
      ? body.parameters
      : Array.from({ length: curriedArity(body) }, () => variableOver(ANY, freshName("y", taken)));
  return abstraction([...parameters, ...more], applied(body, more));
}

export const composing: Maker = (stages) =>
  composition(stages.map((stage) => demandLike(composition([]), stage, "·")));

/** `(.)`, as in `(f .)`. The kit has no such term, so it lasts only until `call` has given it both its functions. */
export const COMPOSE: Syntax = namedSyntax("(·)", (_f: unknown, _g: unknown) => undefined);

/** `f $ x` */
export const applying: Maker = ([f, ...args]) => {
  if (f) return args.length > 0 ? call(f, args) : f;
  throw new Error("$ needs a function before it");
};
