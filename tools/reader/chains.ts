/** Reads a chain, `term = { hints } term …`, and any second chain that comes from the other side. */

import { arithmetic, type Expression, hypothesis, thisCase } from "../../laws/kit/index.ts";
import {
  type Argument,
  binding,
  type Cited,
  type Goal,
  isAlike,
  isVariable,
  keyByArithmetic,
  orRefusal,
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
import type { Cursor } from "./cursor.ts";
import { type Citable, type ReadHint, readHints } from "./hints.ts";
import { Mistake } from "./mistake.ts";
import type { Scope } from "./scope.ts";
import { readLike } from "./statements.ts";
import { isAboutTruth, typeErrorIn } from "./typing.ts";

/** Where the reader stands in an argument. */
export interface Context {
  readonly cursor: Cursor;
  readonly scope: Scope;
  readonly goal: Goal;
  readonly citables: readonly Citable[];
  /** It is told of a step that cannot be read. Unless it throws, reading goes on at the next step. */
  onMistake(mistake: Mistake, stepOffset: number): void;
}

type Steps = readonly WrittenStep<Expression>[];

/** A case may have no chain at all, if its two sides are the same or its premise is false. */
export function readChains(context: Context): Argument<unknown> {
  const { cursor, goal } = context;
  if (cursor.isAtHeading) return { steps: [] };
  const { offset } = cursor.peek();
  const first = readLine(context, goal.instance.left);
  const steps = readSteps(context, first);
  const [side, other] = sidesFrom(goal, first);
  const otherSide = cursor.isAtHeading
    ? []
    : readOtherSide(context, isAlike(first, side) ? other : undefined);
  const end = otherSide.at(-1)?.to.syntax ?? other;
  return { from: termOf<Expression>(first), steps: finished(steps, end), otherSide, offset };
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
    orRefusal(() => keyByArithmetic(last.to.syntax) === keyByArithmetic(due)) === true;
  return isShort ? [...steps, { by: [arithmetic], to: termOf(due), offset: last?.offset }] : steps;
}

function readSteps(context: Context, first: Syntax): Steps {
  const { cursor, citables } = context;
  const steps: WrittenStep<Expression>[] = [];
  let [line, isLineRead] = [first, true];
  while (cursor.takes("=")) {
    const { offset } = cursor.peek(-1);
    const attempt = <A>(read: () => A): A | undefined => orSkip(context, offset, read);
    if (!isLineRead)
      context.onMistake(new Mistake({ offset }, "the line before could not be read"), offset);
    if (!cursor.sees("{"))
      throw new Mistake(
        { offset },
        "a step needs its hints after the =, as in = { definition of f }",
      );
    const by = attempt(() => readHints(cursor, citables).flatMap((hint) => inForce(context, hint)));
    const next = attempt(() => readLine(context, line));
    [line, isLineRead] = [next ?? line, next !== undefined];
    steps.push({ by: [...new Set(by)], to: termOf(line), offset });
  }
  if (!cursor.isAtHeading && cursor.peek().gap !== "empty line")
    throw cursor.expected("= { hints } or the end of the chain");
  return steps;
}

/** If what is read has a mistake, this reports it. It then moves past the hints, or to the end of the line. */
function orSkip<A>({ cursor, onMistake }: Context, offset: number, read: () => A): A | undefined {
  const start = cursor.index;
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    onMistake(error, offset);
    const isPastHints = cursor.index > start && cursor.peek(-1).text === "}";
    const isAtEnd = (): boolean =>
      cursor.isAtStep || cursor.isAtHeading || cursor.peek().gap === "empty line";
    while (!isPastHints && !isAtEnd()) cursor.next();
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
function inForce({ goal }: Context, hint: ReadHint): readonly Cited[] {
  if (hint.cited === hypothesis && !goal.induction)
    throw new Mistake(hint, "there is no hypothesis here, as this argument is not by induction");
  if (hint.cited === thisCase && goal.path.length === 0)
    throw new Mistake(hint, "this step lies in no case");
  return hint.cited === thisCase && goal.facts.length === 0 ? [] : [hint.cited];
}
