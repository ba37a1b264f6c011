/** Putting terms in the place of unknowns. Applying a λ does that too, so application is here as well. */

import {
  arityOf,
  composition,
  isLiteral,
  isUnknown,
  type Lambda,
  partsOf,
  type Syntax,
  spineOf,
  type Unknown,
  unknownsIn,
  type Variable,
} from "./syntax.ts";

export type Bindings = ReadonlyMap<Syntax, Syntax>;

export const binding = (xs: readonly Syntax[], terms: readonly Syntax[]): Bindings =>
  new Map(xs.map((x, i) => [x, terms[i] ?? x]));

export function substitute(term: Syntax, bindings: Bindings): Syntax {
  if (!unknownsIn([term]).some((x) => bindings.has(x))) return term;
  if (term.kind === "lambda") return abstraction(term.parameters, term.body, bindings);
  const inner = partsOf(term).map((part) => substitute(part, bindings));
  return bindings.get(term) ?? withParts(term, inner);
}

/**
 * `λxs → body`, with the bindings put in. Its parameters are new copies of xs, so they capture no
 * variable of a term that is put in. One that would print like such a variable gets a prime: `x'`.
 */
export function abstraction(
  xs: readonly Variable[],
  body: Syntax,
  bindings: Bindings = new Map(),
): Lambda {
  const free = unknownsIn([{ kind: "lambda", parameters: xs, body }]);
  const taken = unknownsIn(free.map((x) => bindings.get(x) ?? x)).map(({ name }) => name);
  const parameters = xs.map((x) => ({ ...x, name: freshName(x.name, taken) }));
  const renaming = new Map([...bindings, ...binding(xs, parameters)]);
  return { kind: "lambda", parameters, body: substitute(body, renaming) };
}

/** The name, with as many primes as make it differ from those taken. It is then taken too. */
export function freshName(name: string, taken: string[]): string {
  if (taken.includes(name)) return freshName(`${name}'`, taken);
  taken.push(name);
  return name;
}

/** The same kind of term, made of other parts. */
export function withParts(term: Syntax, parts: readonly Syntax[]): Syntax {
  const [first = term, second = term] = parts;
  switch (term.kind) {
    case "application":
      return applied(first, parts.slice(1));
    case "combination":
      return "rebuild" in term.code ? term.code.rebuild(parts) : { ...term, operands: parts };
    case "composition":
      return composition(parts);
    case "section":
      return { kind: "section", operator: first, operand: second };
    case "lambda":
      return { ...term, body: first };
    default:
      return term;
  }
}

/** The term with f applied to each of its parts. If that changes none, it is the very same term. */
export function mapParts(term: Syntax, f: (part: Syntax) => Syntax): Syntax {
  const parts = partsOf(term).map((part) => f(part));
  return parts.every((part, i) => part === partsOf(term)[i]) ? term : withParts(term, parts);
}

/** `f x y`. A composition, a section and a λ are worked in at once, so `(f · g) x` is `f (g x)`. */
export function applied(f: Syntax, args: readonly Syntax[]): Syntax {
  const [first] = args;
  if (!first) return f;
  // A function must not be worked in if that would lose an argument.
  if (args.length > curriedArity(f) && args.length > 1 && f.kind !== "application")
    return { kind: "application", head: f, args };
  if (f.kind === "composition") {
    const result = f.stages.reduceRight((x, stage) => applied(stage, [x]), first);
    return applied(result, args.slice(1));
  }
  if (f.kind === "application") return applied(f.head, [...f.args, ...args]);
  if (f.kind === "section") return applied(f.operator, [first, f.operand]);
  if (f.kind === "lambda" && canTake(f, args)) {
    const bindings = binding(f.parameters.slice(0, args.length), args);
    const rest = f.parameters.slice(args.length);
    return rest.length > 0 ? abstraction(rest, f.body, bindings) : substitute(f.body, bindings);
  }
  return { kind: "application", head: f, args };
}

/** How many arguments it can be given. A composition takes those of its first stage, so `(:) · f` takes two. */
export function curriedArity(f: Syntax): number {
  const [outermost] = f.kind === "composition" ? f.stages : [];
  return outermost ? curriedArity(outermost) : arityOf(f);
}

/** An argument that could fail must not be put where it might never be worked out. */
const canTake = ({ parameters, body }: Lambda, args: readonly Syntax[]): boolean =>
  parameters.length >= args.length &&
  args.every(
    (arg, i) =>
      isUnknown(arg) ||
      isLiteral(arg) ||
      (parameters.length === args.length && isStrictIn(body, parameters[i])),
  );

/** Does working out the term always work out x? */
const isStrictIn = (term: Syntax, x: Syntax | undefined): boolean =>
  term === x ||
  (term.kind === "application" &&
    arityOf(term) === 0 &&
    spineOf(term).some((part) => isStrictIn(part, x)));

/** The term, wrapped in a test that it has the type of the unknown `like`. */
export const typeTest = (like: Unknown, term: Syntax): Syntax =>
  applied({ kind: "type test", like }, [term]);
