/**
 * Reads the cases of an argument. The text lists them one after another, and the kit takes a tree. So
 * `case xs = x : xs, even x = True` is the case True of `even x`, within the case `x : xs` of xs. A
 * heading such as "Base case" gives no pattern, so there the first line of the chain has to show it.
 */

import { type Expression, not } from "../../laws/kit/index.ts";
import {
  type Argument,
  type Case,
  claimOf,
  inductiveIn,
  isPattern,
  isVariable,
  literal,
  print,
  type Syntax,
  sameTerm,
  spineOf,
  termOf,
  termsOf,
  unknownsIn,
  type Variable,
  variablesOfGoal as variablesOf,
  within,
} from "../../laws/kit/internal.ts";
import { readChains } from "./chains.ts";
import type { Context } from "./context.ts";
import { type FirstLine, nextFirstLine } from "./first-lines.ts";
import { checkHypothesis, passOverClaim } from "./hypotheses.ts";
import { LIMITS, Mistake } from "./mistake.ts";
import { patternFor, readPattern } from "./patterns.ts";
import { NAMED_CASE } from "./phrases.ts";
import { readLike, TRUE } from "./statements.ts";
import { startsLine, type Token } from "./tokens.ts";

/** A case, or the whole argument. It has either cases of its own or chains. */
interface Branch {
  readonly context: Context;
  readonly offset: number;
  /** What its own cases take apart, and those cases by their printed patterns. */
  on?: Syntax | undefined;
  readonly cases: Map<string, readonly [pattern: Syntax, Branch]>;
  chains?: Argument<unknown>;
}

/** `by` is the start of `by cases`, or else of the first case. `on` is what the cases are of, if that is known. */
export function readCases(context: Context, by: Token, on?: Syntax): Argument<unknown> {
  const { cursor } = context;
  const root: Branch = { context, offset: by.offset, on, cases: new Map() };
  /** The latest case that had no chain, and so may have cases of its own beneath it. */
  let open: Branch | undefined;

  function readCase(): void {
    const early = hypothesesAhead(context);
    if (!cursor.isAtCase) throw cursor.expected("case");
    const start = cursor.next();
    const inner = start.text === "case" && open && cursor.attempt(() => readSubcase(open, start));
    const branch = inner || readHeading(root, start, on);
    if (branch.chains || branch.on) throw new Mistake(start, "this case has been given already");
    const end = cursor.index;
    for (const place of early) {
      cursor.index = place;
      checkHypothesis(branch.context);
    }
    cursor.index = end;
    while (cursor.takes("hypothesis")) checkHypothesis(branch.context);
    passOverClaim(branch.context);
    const name = branch.context.goal.path.join(", ");
    if (cursor.takes("by")) {
      if (!cursor.takes("cases"))
        throw new Mistake(cursor.peek(-1), "a case can be split again only by cases");
      cursor.skipRestOfLine();
    }
    context.onCase(name, start.offset);
    if (!inner) open = cursor.isAtCase ? branch : undefined;
    if (branch !== open) branch.chains = readChains(branch.context);
  }

  if (!cursor.isAtCase && !cursor.sees("hypothesis")) throw cursor.expected("case");
  while (cursor.isAtCase || cursor.sees("hypothesis")) {
    const start = cursor.peek();
    try {
      readCase();
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      context.onCase("", start.offset);
      context.onMistake(error);
      if (cursor.peek() === start) cursor.next();
      cursor.skipUntil(() => cursor.isAtCase || cursor.isAtArgument);
    }
  }
  return argumentOf(root);
}

/** A hypothesis may stand above the heading of its case. This moves past those, and gives their places. */
function hypothesesAhead({ cursor }: Context): readonly number[] {
  const places: number[] = [];
  while (cursor.takes("hypothesis")) {
    places.push(cursor.index);
    cursor.skipUntil(() => cursor.isAtHeading && cursor.isAtLineStart);
  }
  return places;
}

/** The cursor is just past the keyword `start`. */
function readHeading(root: Branch, start: Token, on: Syntax | undefined): Branch {
  const { cursor, scope, goal } = root.context;
  if (start.text !== NAMED_CASE) return readSplits(root, start, on);
  const line = nextFirstLine(cursor, scope, goal.whole);
  if (line && on && isVariable(on) && splitsIn(line).length > 0) {
    const branch = caseShownBy(line, on, root, start);
    cursor.skipUntil(() => cursor.isAtLineStart || cursor.index === line.index || cursor.sees(","));
    // The heading may go on to a test, as in "Inductive case, even x".
    const tested = cursor.takes(",") ? cursor.attempt(() => readSubcase(branch, start)) : undefined;
    cursor.skipUntil(() => cursor.isAtLineStart || cursor.index === line.index);
    return tested ?? branch;
  }
  const written = cursor.isAtLineStart
    ? undefined
    : cursor.attempt(() => readSplits(root, start, on));
  if (written) return written;
  throw new Mistake(
    start,
    `the first line of this case must be one side of ${claimOf(goal.whole)}, with a pattern such as [] in the place of a variable. Or else give the pattern in the heading, as in case xs = []`,
  );
}

const splitsIn = ({ patterns }: FirstLine): FirstLine["patterns"] =>
  patterns.filter(([, pattern]) => !isVariable(pattern));

/** The variable `on` is taken apart first, and then any other that has a pattern in the line. */
function caseShownBy(line: FirstLine, on: Variable, root: Branch, start: Token): Branch {
  const splits = splitsIn(line);
  const first = splits.find(([x]) => x === on) ?? [on, on];
  return [first, ...splits.filter(([x]) => x !== on)].reduce(
    (branch, [x, pattern]) =>
      split(branch, start, x, patternFor(x, pattern, branch.context.goal, start)),
    root,
  );
}

function readSplits(outer: Branch, start: Token, implied?: Syntax): Branch {
  const { cursor } = outer.context;
  let branch = split(outer, start, ...readSubjectAndPattern(outer.context, implied));
  while (cursor.takes(",")) {
    const at = cursor.peek();
    branch = split(branch, at, ...readSubjectAndPattern(branch.context));
  }
  cursor.takes(":");
  return branch;
}

/** A case within an earlier one. It is a test such as `even x`, or else about some other variable. */
function readSubcase(outer: Branch | undefined, start: Token): Branch | undefined {
  const subject = outer?.context.cursor.lookAhead(() => readSubjectAndPattern(outer.context)[0]);
  if (!outer || !subject || isPattern(subject) !== isVariable(subject)) return undefined;
  const isSibling = outer.context.goal.splits?.some(([x]) => print(x) === print(subject));
  const isTest = !isVariable(subject) || hasSubject(outer.context);
  return isTest && !isSibling ? readSplits(outer, start) : undefined;
}

/** What the cases are of, where no `by` says so. It is what the first heading names, or what every first line takes apart. */
export function subjectOfCases(context: Context): Syntax | undefined {
  const { cursor, scope, goal } = context;
  return cursor.lookAhead(() => {
    if (cursor.takes("case") && hasSubject(context)) return readOn(context);
    const named =
      cursor.takes(NAMED_CASE) && hasSubject(context) && cursor.lookAhead(() => readOn(context));
    const shown: (readonly Variable[])[] = [];
    do {
      const line = nextFirstLine(cursor, scope, goal.whole);
      if (line && splitsIn(line).length > 0) shown.push(splitsIn(line).map(([x]) => x));
      cursor.skipUntil(() => cursor.isAtCase || cursor.isAtArgument);
    } while (cursor.takes("case") || cursor.takes(NAMED_CASE));
    const [first = []] = shown;
    return (
      first.find((x) => shown.every((xs) => xs.includes(x))) ??
      first[0] ??
      (named && isVariable(named) ? named : undefined)
    );
  });
}

function argumentOf({ on, cases, chains = { steps: [] }, offset }: Branch): Argument<unknown> {
  if (!on) return { offset, ...chains };
  const inner = [...cases.values()].map(
    ([pattern, branch]): Case<unknown> => ({
      when: termOf<Expression>(pattern),
      ...argumentOf(branch),
    }),
  );
  return { on: termOf(on), cases: inner, offset };
}

/** That case of the branch. It is made if this is the first heading to have it. */
function split(branch: Branch, start: Token, subject: Syntax, pattern: Syntax): Branch {
  const { scope, goal } = branch.context;
  if (branch.chains) throw new Mistake(start, "this case has been given already");
  if (branch.on && !sameTerm(branch.on, subject))
    throw new Mistake(
      start,
      `the cases here are those of ${print(branch.on)}, and not of ${print(subject)}`,
    );
  if (goal.path.length >= LIMITS.nesting)
    throw new Mistake(start, `this case is nested more than ${LIMITS.nesting} deep`);

  const here = within(goal, subject, pattern);
  const familiar = [subject, pattern, ...(inductiveIn(here)?.hypotheses ?? []).flatMap(termsOf)];
  const inner = { scope: scope.binding(unknownsIn([pattern])).seeing(familiar), goal: here };
  const fresh = {
    context: { ...branch.context, ...inner },
    offset: start.offset,
    cases: new Map(),
  };
  const entry = branch.cases.get(print(pattern)) ?? [pattern, fresh];
  branch.cases.set(print(pattern), entry);
  branch.on = subject;
  return entry[1];
}

/** A pattern has no `=`, so there is a subject if one comes before the next comma or line. */
function hasSubject({ cursor }: Context): boolean {
  let ahead = 0;
  const isOver = (): boolean =>
    cursor.peek(ahead).text === "," || (ahead > 0 && startsLine(cursor.peek(ahead)));
  while (!isOver() && cursor.peek(ahead).text !== "=") ahead++;
  return !isOver();
}

/** A subject that is `implied` may be left out. `even x` is short for `even x = True`, and `not (even x)` for `even x = False`. */
function readSubjectAndPattern(context: Context, implied?: Syntax): readonly [Syntax, Syntax] {
  const { cursor, scope, goal } = context;
  const isImplied = implied && !hasSubject(context);
  const subject = isImplied ? implied : readOn(context);
  if (isImplied || cursor.takes("=")) return [subject, readPattern(cursor, scope, goal, subject)];
  const [head, denied] = spineOf(subject);
  return head === not.syntax && denied ? [denied, literal(false)] : [subject, TRUE];
}

/** The term that some cases take apart. */
export function readOn({ cursor, scope, goal }: Context): Syntax {
  const start = cursor.peek();
  const opensCase = cursor.peek(-1).text === "case";
  const subject = readLike(TRUE, "a case", cursor, scope, { isSide: true, isHeading: true });
  if (opensCase && isPattern(subject) && !isVariable(subject) && !cursor.sees("="))
    throw new Mistake(
      start,
      `nothing says which variable the pattern ${print(subject)} is for. Name it in the heading, as in case xs = []`,
    );
  const stray = unknownsIn([subject])
    .filter(isVariable)
    .find((x) => !variablesOf(goal).includes(x));
  if (stray)
    throw new Mistake(
      start,
      `${stray.name} does not occur in what is to be shown here: ${claimOf(goal.instance)}`,
    );
  return subject;
}
