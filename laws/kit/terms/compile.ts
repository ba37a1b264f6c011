/** From syntax to a plain function. The tree is walked once, and not each time that the term runs. */

import { match } from "ts-pattern";
import { curriedArity } from "./substitute.ts";
import {
  arityOf,
  type Combination,
  composition,
  type Fn,
  isExpression,
  isVariable,
  named,
  nameOf,
  type Syntax,
  subterms,
  unknownsIn,
  type Variable,
} from "./syntax.ts";

/** The values of a statement's variables, or else the arguments of a λ and what is around that λ. */
export interface Environment {
  readonly values: readonly unknown[];
  readonly outer?: Environment;
}

/** Says what to run in the place of each JavaScript function. The search uses it to watch them. */
export type Wrap = (name: string, run: Run) => Run;

export const unwrapped: Wrap = (_, run) => run;

/** A function whose type has been forgotten. TypeScript checked its calls when they were written. */
export type Run = (...args: unknown[]) => unknown;

const untyped = (f: Fn): Run => f as Run; // as above

/** Which variable has which place in an environment. */
interface Scope {
  readonly variables: readonly Syntax[];
  readonly outer?: Scope;
  readonly wrap: Wrap;
}

type Code<A> = (environment: Environment) => A;

/** Gives the value of an expression in an environment, or the result of a function on an input. */
export function compile(
  term: Syntax,
  variables: readonly Variable[],
  wrap: Wrap = unwrapped,
): (environment: Environment, input?: unknown) => unknown {
  if (isExpression(term)) return resultOf(term, { variables, wrap });
  const f = functionOf(term, { variables, wrap });
  return (environment, input) => f(environment)(input);
}

/** The function that a term with no variables is. */
export const compileClosed = (term: Syntax, wrap: Wrap = unwrapped): Run =>
  anyFunctionOf(term, { variables: [], wrap })({ values: [] });

export const isClosed = (term: Syntax): boolean => !unknownsIn([term]).some(isVariable);

/** A term with no variables is the same function in every environment, so that is made only once. */
function functionOf(term: Syntax, scope: Scope): Code<Run> {
  if (!isClosed(term)) return anyFunctionOf(term, scope);
  const f = compileClosed(term, scope.wrap);
  return () => f;
}

/** As a function, an expression takes no argument and gives its value. */
function anyFunctionOf(term: Syntax, scope: Scope): Code<Run> {
  const fixed =
    (f: Run): Code<Run> =>
    () =>
      f;
  const delayed =
    (value: Code<unknown>): Code<Run> =>
    (env) =>
    () =>
      value(env);
  return match(term)
    .returnType<Code<Run>>()
    .with({ kind: "variable" }, (x) => delayed(lookUp(x, scope)))
    .with({ kind: "constant" }, ({ value }) => fixed(() => value))
    .with({ kind: "type test" }, () => fixed((value) => value))
    .with({ kind: "any function" }, ({ name, example }) =>
      fixed(scope.wrap(name, untyped(example))),
    )
    .with({ kind: "named" }, ({ name, run, body }) =>
      fixed(body ? compileClosed(body, scope.wrap) : scope.wrap(name, untyped(run))),
    )
    .with({ kind: "combination" }, (whole) => combined(whole, scope))
    .with({ kind: "application" }, ({ head, args }) => {
      if (isExpression(term)) return delayed(resultOf(term, scope));
      const [f, xs] = [functionOf(head, scope), args.map((arg) => argumentOf(arg, scope))];
      const [x, more] = xs;
      // Nearly always there is one argument, and one to come. That is much quicker without arrays.
      if (x && !more && arityOf(term) === 1) return (env) => (y) => f(env)(x(env), y);
      return (env) =>
        (...rest) =>
          f(env)(...xs.map((x) => x(env)), ...rest);
    })
    .with({ kind: "section" }, ({ operator, operand }) => {
      const [f, y] = [functionOf(operator, scope), argumentOf(operand, scope)];
      return (env) => (x) => f(env)(x, y(env));
    })
    .with({ kind: "composition" }, ({ stages }) => {
      if (curriedArity(term) > 1) return curried(stages, scope);
      const fs = stages.map((stage) => functionOf(stage, scope));
      return (env) =>
        fs.reduce<Run>(
          (outer, stage) => {
            const inner = stage(env);
            return (input) => outer(inner(input));
          },
          (input) => input,
        );
    })
    .with({ kind: "lambda" }, ({ parameters, body }) => {
      const result = resultOf(body, { variables: parameters, outer: scope, wrap: scope.wrap });
      return (outer) =>
        (...values) =>
          result({ values, outer });
    })
    .exhaustive();
}

/** `(f · g) x y` is `f (g x) y`. */
function curried(
  [outermost = composition([]), ...others]: readonly Syntax[],
  scope: Scope,
): Code<Run> {
  const [f, g] = [functionOf(outermost, scope), functionOf(composition(others), scope)];
  return (env) =>
    (x, ...rest) =>
      f(env)(g(env)(x), ...rest);
}

function resultOf(expression: Syntax, scope: Scope): Code<unknown> {
  if (expression.kind === "variable") return lookUp(expression, scope);
  if (expression.kind !== "application" || !isExpression(expression)) {
    const f = functionOf(expression, scope);
    return (env) => f(env)();
  }
  const f = functionOf(expression.head, scope);
  const args = expression.args.map((arg) => argumentOf(arg, scope));
  // Nearly every call has one argument or two, and is much quicker without an array.
  const [a, b] = args;
  if (a && args.length === 1) return (env) => f(env)(a(env));
  if (a && b && args.length === 2) return (env) => f(env)(a(env), b(env));
  return (env) => f(env)(...args.map((arg) => arg(env)));
}

/** A function that is passed as an argument keeps a syntax, as the code may hand it on to `map`. */
function argumentOf(term: Syntax, scope: Scope): Code<unknown> {
  if (isExpression(term)) return resultOf(term, scope);
  const [f, name, arity] = [functionOf(term, scope), nameOf(term), arityOf(term)];
  // Beneath a `map` it is asked for again and again, in one environment.
  let last: { env: Environment; passed: unknown } | undefined;
  return (env) => {
    if (last?.env === env) return last.passed;
    const run = f(env);
    const syntax = named(name, run, { arity });
    const self: Run = (...args) => run(...args);
    last = { env, passed: Object.assign(self, { self, syntax }) };
    return last.passed;
  };
}

function lookUp(x: Variable, { variables, outer }: Scope): Code<unknown> {
  const place = variables.indexOf(x);
  if (place >= 0) return ({ values }) => values[place];
  const further = outer && lookUp(x, outer);
  return (env) => {
    if (further && env.outer) return further(env.outer);
    throw new Error(`${x.name} has no value here: pass it to the function as an argument`);
  };
}

function combined({ name, code, operands }: Combination, scope: Scope): Code<Run> {
  const fs = operands.map((operand) => functionOf(operand, scope));
  if (!("rebuild" in code)) return (env) => untyped(untyped(code)(...fs.map((f) => f(env))) as Fn); // a meaning gives a function
  if (operands.every(isClosed)) return () => scope.wrap(name, untyped(code.run));
  // The user's code has captured its operands, so it is made again with the variables' values put in.
  return (env) => {
    const closed = operands.map((operand, i) => {
      const f = isClosed(operand) ? undefined : fs[i]?.(env);
      return f ? named(nameOf(operand), f, { arity: arityOf(operand) }) : operand;
    });
    return compileClosed(code.rebuild(closed), scope.wrap);
  };
}

/** The JavaScript function behind each name in a term. An abbreviation gives those of its body. */
export const functionsNamedIn = (term: Syntax): readonly Fn[] =>
  subterms(term).flatMap((part) => {
    if (part.kind !== "named") return [];
    return part.body ? functionsNamedIn(part.body) : part.run;
  });
