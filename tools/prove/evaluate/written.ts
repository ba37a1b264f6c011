/** The meaning of the kit's terms. It follows terms/compile.ts, which gives them their meaning in tests. */

import { match } from "ts-pattern";
import {
  arityOf,
  type Combination,
  type HandMade,
  isExpression,
  isNaturals,
  nameOf,
  type Syntax,
  serialOf,
  type Unknown,
  unknownsIn,
} from "../../../laws/kit/internal.ts";
import { held } from "../logic/recursion.ts";
import { ANY, Clash, kindOf, loosened, resolved } from "../logic/sorts.ts";
import { isNatural } from "../logic/terms.ts";
import { outside, Refusal } from "../refusal.ts";
import { apply } from "./calls.ts";
import type { Context } from "./context.ts";
import { exactly, termOf } from "./data.ts";
import { identityOfValue } from "./keys.ts";
import { made } from "./objects.ts";
import { closureSeeing, reflected } from "./running.ts";
import { data, native, string, UNDEFINED, type Value } from "./value.ts";

/** The value of each unknown that a term may mention. */
export type Unknowns = ReadonlyMap<Syntax, Value>;

/** The functions that expressions are. A real call on one of these would build a term, and not run. */
const expressions = new WeakSet<Value>();

/** A term, as the function that it is. */
export function functionOf(cx: Context, term: Syntax, unknownValues: Unknowns): Value {
  const arity = arityOf(term);
  const seen = unknownsIn([term]).map((x) => identityOfValue(unknownValues.get(x) ?? UNDEFINED));
  let run: Run | undefined;
  const value: Value = native(
    (args) => {
      if (args.some((arg) => expressions.has(arg)))
        throw outside("building a term as the code runs");
      // Only then does it follow from f x = g x that g can take the place of f.
      if (cx.isRewriting && args.length !== arity)
        throw new Refusal(
          `${nameOf(term) || "a function in this line"} gets other arguments than it declares, so no other term can take its place. Call it with exactly its parameters`,
        );
      cx.onCall?.({ term, callee: value, args });
      run ??= meaningOf(cx, term, unknownValues);
      return run(args);
    },
    `${serialOf(term)}(${seen})`,
  );
  if (arity === 0) expressions.add(value);
  return value;
}

type Run = (args: readonly Value[]) => Value;

function meaningOf(cx: Context, term: Syntax, unknownValues: Unknowns): Run {
  const of = (part: Syntax): Value => functionOf(cx, part, unknownValues);
  const calling =
    (f: Value): Run =>
    (args) =>
      apply(cx, f, args);
  const argument = (part: Syntax): Value =>
    isExpression(part) ? apply(cx, of(part), []) : of(part);
  function known(x: Unknown): Value {
    const value = unknownValues.get(x);
    if (value) return value;
    throw new Refusal(`${x.name} is used inside a function's code: pass it as an argument`);
  }
  return match(term)
    .returnType<Run>()
    .with({ kind: "variable" }, (x) => () => known(x))
    .with({ kind: "any function" }, (f) => calling(known(f)))
    .with(
      { kind: "constant" },
      ({ value }) =>
        () =>
          reflected(cx, value),
    )
    .with(
      { kind: "type test" },
      ({ like, statement }) =>
        ([value = UNDEFINED]) =>
          typed(cx, value, like, statement),
    )
    .with({ kind: "named" }, ({ name, run, body, fields }) => {
      if (!fields) return calling(body ? functionOf(cx, body, new Map()) : reflected(cx, run));
      return (args) => {
        const parts = fields.map((key, i) => [key, args[i] ?? UNDEFINED] as const);
        return made(cx, new Map([["tag", string(name)], ...parts]));
      };
    })
    .with({ kind: "combination" }, (whole) => {
      const { code, operands } = whole;
      if ("rebuild" in code) return calling(handMade(cx, whole, code, unknownValues));
      return calling(apply(cx, reflected(cx, code), operands.map(of)));
    })
    .with({ kind: "application" }, ({ head, args }) => {
      const f = of(head);
      if (isExpression(term)) return () => apply(cx, f, args.map(argument));
      return (rest) => apply(cx, f, [...args.map((arg) => kept(cx, argument(arg))), ...rest]);
    })
    .with(
      { kind: "section" },
      ({ operator, operand }) =>
        ([x = UNDEFINED]) =>
          apply(cx, of(operator), [x, kept(cx, argument(operand))]),
    )
    .with({ kind: "composition" }, ({ stages }) => {
      const fs = stages.map(of);
      return ([x = UNDEFINED]) => fs.reduceRight((value, f) => apply(cx, f, [value]), x);
    })
    .with({ kind: "lambda" }, ({ parameters, body }) => (args) => {
      const bound = parameters.map((x, i) => [x, args[i] ?? UNDEFINED] as const);
      return apply(cx, functionOf(cx, body, new Map([...unknownValues, ...bound])), []);
    })
    .exhaustive();
}

/** A user's code has captured the operands themselves. Only their unknowns are in its scope. */
function handMade(
  cx: Context,
  { operands }: Combination,
  { run }: HandMade,
  unknownValues: Unknowns,
): Value {
  const visible: readonly Syntax[] = unknownsIn(operands);
  const inner: Unknowns = new Map([...unknownValues].filter(([x]) => visible.includes(x)));
  const itsSyntax = syntaxOf(cx, run);
  if (itsSyntax) return functionOf(cx, itsSyntax, inner);
  if (inner.size === 0) return reflected(cx, run);
  const seen = operands.map((part) => [cx.kit.termOf(part), functionOf(cx, part, inner)] as const);
  return closureSeeing(cx, run, new Map<object, Value>(seen));
}

/** The syntax of a term that the kit made. Any other function may only claim to have one. */
export const syntaxOf = ({ kit }: Pick<Context, "kit">, f: unknown): Syntax | undefined =>
  kit.isTerm(f) && kit.termOf(f.syntax) === f ? f.syntax : undefined;

/** So that `map (Nul :)` is an instance of `map (t :)`. A number stays one, as arithmetic needs. */
function kept(cx: Context, value: Value): Value {
  const isData = cx.frames.length > 0 && ["term", "string", "constant"].includes(value.kind);
  const term = isData ? exactly(cx, () => termOf(cx, value)) : undefined;
  return term && term.kind !== "literal" ? data(held(term)) : value;
}

/**
 * The value, as one for which a statement is known: it has the type of a variable of the statement,
 * or of the results of one of its functions. A value of any other type is refused.
 */
export function typed(cx: Context, value: Value, like: Unknown, statement?: object): Value {
  // It may be a statement that this very theorem has proved.
  const arbitrary = (statement && cx.results.get(statement)) ?? cx.arbitrary;
  const sort =
    like.kind === "variable" ? cx.sortOf(like.domain) : (arbitrary.get(like)?.result ?? ANY);
  if (resolved(sort) === ANY || !kindOf(sort)) return value;
  try {
    const term = termOf(cx, value, loosened(sort));
    if (like.kind === "variable" && isNaturals(like.domain)) cx.path.need(isNatural(term));
    return data(term);
  } catch (error) {
    if (error instanceof Clash)
      throw new Clash(`a value for ${like.name} that is not of its domain's type`, sort);
    throw error;
  }
}
