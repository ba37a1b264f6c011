/** The kit's terms. A variable has a value only where it is in sight, as an operand. */

import type { Fn, Term as Written } from "../../../laws/kit/term.ts";
import type { Typing } from "../../../laws/kit/typed.ts";
import { held } from "../logic/recursion.ts";
import { ANY, kindOf, loosened, resolved, type Sort } from "../logic/sorts.ts";
import { outside, Refusal } from "../refusal.ts";
import { sortOf } from "../variables.ts";
import { apply } from "./calls.ts";
import type { Context } from "./context.ts";
import { exactly, termOf } from "./data.ts";
import { keyOf, serialOf } from "./keys.ts";
import { made } from "./objects.ts";
import { closureSeeing, reflected } from "./running.ts";
import { data, native, string, UNDEFINED, type Value } from "./value.ts";

export type { Written };

/** The value of each variable that is in sight. */
export type Sight = ReadonlyMap<Written, Value>;

/** The functions that expressions are. A real call on one of these would build a term, and not run. */
const expressions = new WeakSet<Value>();

/** A term, as the function that it is. */
export function functionOf(cx: Context, term: Written, sight: Sight): Value {
  const arity = cx.kit.arityOf(term);
  const seen = cx.kit.unknownsIn([term]).map((x) => keyOf(sight.get(x) ?? UNDEFINED));
  let run: Run | undefined;
  const value = native(
    (args) => {
      if (args.some((arg) => expressions.has(arg)))
        throw outside("building a term as the code runs");
      // Only then does it follow from f x = g x that g can take the place of f.
      if (cx.isRewriting && args.length !== arity)
        throw new Refusal(
          `${term.form.name || "an operand"} gets other arguments than it declares`,
        );
      run ??= meaningOf(cx, term, sight);
      return run(args);
    },
    `${serialOf(term)}(${seen})`,
  );
  if (arity === 0) expressions.add(value);
  return value;
}

type Run = (args: readonly Value[]) => Value;

function meaningOf(cx: Context, term: Written, sight: Sight): Run {
  const { kit, program } = cx;
  const { range, operands, name } = term.form;
  const original = kit.originals.get(term) ?? term;
  if (range) {
    const value = sight.get(term);
    if (!value)
      throw new Refusal(`${name} is used inside a function's code: pass it as an argument`);
    return range === "functions" ? (args) => apply(cx, value, args) : () => value;
  }
  const typing = kit.typings.get(term);
  if (typing) return ([value = UNDEFINED]) => typed(cx, value, sortFor(cx, typing));
  const maker = kit.makers.get(original);
  if (maker) {
    const fields = (args: readonly Value[]): [string, Value][] =>
      maker.keys.map((key, i) => [key, args[i] ?? UNDEFINED]);
    return (args) => made(cx, new Map([["tag", string(maker.tag)], ...fields(args)]));
  }
  if (isKitsOwn(cx, term)) return structural(cx, term, sight);

  const visible = kit.unknownsIn(operands);
  const inner: Sight = new Map([...sight].filter(([x]) => visible.includes(x)));
  const seen = new Map<object, Value>(
    operands.map((operand) => [operand, functionOf(cx, operand, inner)]),
  );
  const f =
    inner.size === 0 || !program.originOf(original)
      ? reflected(cx, original)
      : kit.isTerm(original)
        ? functionOf(cx, original, inner)
        : closureSeeing(cx, original, seen);
  return (args) => apply(cx, f, args);
}

/** A composition, an application, a section or a λ, as the kit made it. */
export function isKitsOwn(
  { kit, program }: Pick<Context, "kit" | "program">,
  term: Written,
): boolean {
  const { fixity, origin } = term.form;
  const original: Fn = kit.originals.get(term) ?? term;
  const file = !kit.isTerm(original) && program.originOf(original)?.node.getSourceFile().fileName;
  const isStructure = ["applied", "flipped", "lambda"].includes(fixity) || origin === kit.pipeline;
  return isStructure && String(file).startsWith("laws/kit/");
}

function structural(cx: Context, term: Written, sight: Sight): Run {
  const { fixity, operands, parameters = [] } = term.form;
  const functions = operands.map((operand) => functionOf(cx, operand, sight));
  const [f = UNDEFINED] = functions;
  const given = (): Value[] =>
    functions.slice(1).map((arg) => (expressions.has(arg) ? apply(cx, arg, []) : arg));
  switch (fixity) {
    case "applied":
      if (cx.kit.arityOf(term) === 0) return () => apply(cx, f, given());
      return (args) => apply(cx, f, [...given().map((arg) => kept(cx, arg)), ...args]);
    case "flipped":
      return ([x = UNDEFINED]) => apply(cx, f, [x, ...given().map((arg) => kept(cx, arg))]);
    case "lambda":
      return (args) => {
        const bound = parameters.map((x, i) => [x, args[i] ?? UNDEFINED] as const);
        const [body = term] = operands;
        return apply(cx, functionOf(cx, body, new Map([...sight, ...bound])), []);
      };
    default:
      return ([x = UNDEFINED]) =>
        functions.reduceRight((value, stage) => apply(cx, stage, [value]), x);
  }
}

/** So that `map (Nul :)` is an instance of `map (t :)`. A number stays one, as arithmetic needs. */
function kept(cx: Context, value: Value): Value {
  const isData = cx.frames.length > 0 && ["term", "string", "constant"].includes(value.kind);
  const term = isData ? exactly(cx, () => termOf(cx, value)) : undefined;
  return term && term.kind !== "literal" ? data(held(term)) : value;
}

/** The type for which a statement is known: of one of its variables, or of a function's result. */
export function sortFor(cx: Context, { variable, check }: Typing): Sort {
  if (cx.kit.isVariable(variable)) return sortOf(cx, variable.form.range);
  // It may be a statement that this very theorem has proved.
  const arbitrary = (check && cx.results.get(check)) ?? cx.arbitrary;
  return arbitrary.get(variable)?.result ?? ANY;
}

/** The value, as one of this type. Any other is refused. */
export function typed(cx: Context, value: Value, sort: Sort): Value {
  const isAny = resolved(sort) === ANY || !kindOf(sort);
  return isAny ? value : data(termOf(cx, value, loosened(sort)));
}
