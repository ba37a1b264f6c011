/** Reads a chain, `term = { hints } term …`, and any second chain that comes from the other side. */

import { arithmetic, type Expression, hypothesis, thisCase } from "../../laws/kit/index.ts";
import {
  type Argument,
  areEqualByArithmetic,
  binding,
  type Cited,
  isAlike,
  isVariable,
  print,
  refuting,
  type Syntax,
  sidesFrom,
  substitute,
  subterms,
  termOf,
  termsIn,
  type WrittenStep,
} from "../../laws/kit/internal.ts";
import { lookUpFunction } from "./citables.ts";
import type { Context } from "./context.ts";
import { type ReadHint, readHints, specificationIn } from "./hints.ts";
import { Mistake, Sequel } from "./mistake.ts";
import { readLike } from "./statements.ts";
import { isAboutTruth, typeErrorIn } from "./typing.ts";

type Steps = readonly WrittenStep<Expression>[];

/** A case may have no chain at all, if its two sides are the same or its premise is false. */
export function readChains(context: Context): Argument<unknown> {
  const { cursor, goal } = context;
  if (cursor.isAtHeading) return { steps: [] };
  const { offset } = cursor.peek();
  const read = orSkip(context, undefined, () => readLine(context, goal.instance.left));
  const first = read ?? goal.instance.left;
  const steps = readSteps(context, first, read !== undefined);
  if (goal.without && !cursor.isAtHeading)
    throw new Mistake(
      cursor.peek(),
      "a second chain starts here, but a derivation has one for each case",
    );
  const [side, other] = sidesFrom(goal, first);
  const otherSide = cursor.isAtHeading
    ? []
    : readOtherSide(context, isAlike(first, side) ? other : undefined);
  const end = otherSide.at(-1)?.to.syntax ?? other;
  return {
    from: termOf<Expression>(first),
    steps: goal.without ? steps : finished(steps, end),
    otherSide,
    offset,
  };
}

/** `due` is where it has to start. That is not known if the first chain starts at neither side. */
function readOtherSide(context: Context, due: Syntax | undefined): Steps {
  const { cursor, goal } = context;
  const start = cursor.peek();
  const first = readLine(context, goal.instance.right);
  if (due && !isAlike(first, due))
    throw new Mistake(start, `a second chain must start at the other side, which is ${print(due)}`);
  const steps = readSteps(context, first);
  if (cursor.isAtHeading) return steps;
  throw new Mistake(
    cursor.peek(),
    "a third chain starts here, but there can be only one from each side",
  );
}

/** A last step that cites arithmetic may end at `k + 2` where `k + 1 + 1` is due. It gets one more step, for the kit to check. */
function finished(steps: Steps, due: Syntax): Steps {
  const last = steps.at(-1);
  const isShort =
    last?.by.includes(arithmetic) &&
    !isAlike(last.to.syntax, due) &&
    areEqualByArithmetic(last.to.syntax, due);
  return isShort ? [...steps, { by: [arithmetic], to: termOf(due), offset: last?.offset }] : steps;
}

function readSteps(context: Context, first: Syntax, isFirstRead = true): Steps {
  const { cursor } = context;
  const steps: WrittenStep<Expression>[] = [];
  let line = first;
  let isLineRead = isFirstRead;
  while (cursor.takes("=")) {
    const { offset } = cursor.peek(-1);
    const attempt = <A>(read: () => A): A | undefined => orSkip(context, offset, read);
    if (!isLineRead)
      context.onMistake(new Sequel({ offset }, "the line before could not be read"), offset);
    if (!cursor.sees("{"))
      throw new Mistake(
        { offset },
        "a step needs its hints after the =, as in = { definition of f }",
      );
    const by = attempt(() => readHints(context).flatMap((hint) => inForce(context, hint))) ?? [];
    const next = attempt(() => readLine(context, line));
    const unspoken = next && by.length > 0 ? forStrings(context, line, next) : [];
    line = next ?? line;
    isLineRead = next !== undefined;
    steps.push({ by: [...new Set([...by, ...unspoken])], to: termOf(line), offset });
  }
  if (cursor.isAtRelation || (!cursor.isAtHeading && cursor.peek().gap !== "empty line"))
    throw cursor.expected("= { hints } or the end of the chain");
  return steps;
}

/** To the paper, `"(" ++ xs` and `'(' : xs` are one term. The checker needs the definition of (++) to see that. */
function forStrings({ citables }: Context, a: Syntax, b: Syntax): readonly Cited[] {
  /** Does one line print with `"c" ++` where only the other has `'c' :`? */
  function respells(from: Syntax, to: Syntax): boolean {
    const [before, after] = [print(from), print(to)];
    const consings = [...before.matchAll(/"(.)" \+\+ /g)].map(([, c]) => `'${c}' : `);
    return consings.some((text) => after.includes(text) && !before.includes(text));
  }
  const append = lookUpFunction("++", citables)?.cited;
  return append && (respells(a, b) || respells(b, a)) ? [append] : [];
}

/** If what is read has a mistake, this reports it. It then moves past the hints, or to the end of the line. */
function orSkip<A>(
  { cursor, onMistake }: Context,
  offset: number | undefined,
  read: () => A,
): A | undefined {
  const start = cursor.index;
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    onMistake(error, offset);
    const isPastHints = cursor.index > start && cursor.peek(-1).text === "}";
    const isAtEnd = (): boolean =>
      cursor.isAtStep || cursor.isAtHeading || cursor.peek().gap === "empty line";
    if (!isPastHints) cursor.skipUntil(isAtEnd);
    return undefined;
  }
}

/** `near` is a term that the line is likely to resemble. */
function readLine({ cursor, scope, goal }: Context, near: Syntax): Syntax {
  const { instance, splits = [] } = goal;
  // Only a truth value can have an `=` of its own. In any other line, that is a step without its hints.
  const isSide = !instance.premise && !isAboutTruth(goal);
  const familiar = scope.seeing([near, ...termsIn(instance)]);
  // In the case `xs = []`, a line may still say xs for [].
  const inCase = (line: Syntax): Syntax =>
    splits
      .filter(([x, pattern]) => isVariable(x) && !subterms(pattern).includes(x))
      .reduce((term, [x, pattern]) => substitute(term, binding([x], [pattern])), line);
  // A chain from a premise to False has truth values for its lines, whatever the statement is about.
  const errorIn = (line: Syntax): string | undefined => {
    const error = typeErrorIn(goal, inCase(line));
    const mayRefute =
      error && instance.premise && !typeErrorIn(refuting(goal, [], instance.premise), inCase(line));
    return mayRefute ? undefined : error;
  };
  const start = cursor.peek();
  const prefers = (line: Syntax): boolean => !errorIn(line);
  const line = readLike(instance.left, "the calculation", cursor, familiar, {
    wraps: true,
    isSide,
    prefers,
  });
  const error = errorIn(line);
  if (error) throw new Mistake(start, error);
  return inCase(line);
}

/** The pattern of a variable is in every line already, so there `this case` has nothing to do. */
function inForce(context: Context, hint: ReadHint): readonly Cited[] {
  const { goal } = context;
  // In a derivation, what a textbook calls the hypothesis is the specification, on a smaller argument.
  const specification =
    goal.without && hint.cited === hypothesis && specificationIn(context)?.cited;
  if (specification) return [specification];
  if (hint.cited === hypothesis && !goal.induction)
    throw new Mistake(hint, "there is no hypothesis here, as this argument is not by induction");
  if (hint.cited === thisCase && goal.path.length === 0)
    throw new Mistake(hint, "this step lies in no case");
  return hint.cited === thisCase && goal.facts.length === 0 ? [] : [hint.cited];
}
