/**
 * Reads the cases of an argument. The text lists them one after another, and the kit takes a tree. So
 * `case xs = x : xs, even x = True` is the case True of `even x`, within the case `x : xs` of xs.
 */

import { type Expression, not } from "../../laws/kit/index.ts";
import {
  type Argument,
  type Case,
  claimOf,
  contextOf,
  type Equality,
  type Goal,
  inductiveIn,
  instanceIn,
  instanceOf,
  isVariable,
  literal,
  print,
  type Syntax,
  sameTerm,
  spineOf,
  termOf,
  termsOf,
  unknownsIn,
  variablesOfGoal as variablesOf,
  within,
} from "../../laws/kit/internal.ts";
import { type Context, readChains } from "./chains.ts";
import { LIMITS, Mistake } from "./mistake.ts";
import { readPattern } from "./patterns.ts";
import { readLike, readStatement, TRUE } from "./statements.ts";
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

/** `by` is the start of `by cases`. `on` is what that says the cases are of, if it does. */
export function readCases(context: Context, by: Token, on?: Syntax): Argument<unknown> {
  const { cursor } = context;
  const root: Branch = { context, offset: by.offset, on, cases: new Map() };
  if (!cursor.sees("case")) throw cursor.expected("case");
  while (cursor.sees("case")) {
    const start = cursor.next();
    let branch = readSplit(root, start, on);
    while (cursor.takes(",")) branch = readSplit(branch, cursor.peek());
    cursor.takes(":");
    if (branch.chains || branch.on) throw new Mistake(start, "this case has been given already");
    while (["hypothesis", "IH"].some((word) => cursor.takes(word, ":")))
      checkHypothesis(branch.context);
    if (cursor.sees("by"))
      throw new Mistake(
        cursor.peek(),
        `to split a case again, give each part a whole heading: case ${branch.context.goal.path.join(", ")}, … = …`,
      );
    branch.chains = readChains(branch.context);
  }
  return argumentOf(root);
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

/** Reads `subject = pattern`, and gives that case of the branch. A subject that is `implied` may be left out. */
function readSplit(branch: Branch, start: Token, implied?: Syntax): Branch {
  const { scope, goal } = branch.context;
  const [subject, pattern] = readSubjectAndPattern(branch.context, implied);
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

/** `even x` is short for `even x = True`, and `not (even x)` for `even x = False`. */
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
  const subject = readLike(TRUE, "a case", cursor, scope, { isSide: true, isHeading: true });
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

/** A hypothesis must be the statement, for a part of the case's pattern. The kit says which those are. */
function checkHypothesis({ cursor, scope, goal }: Context): void {
  const start = cursor.peek();
  const stated = readStatement(cursor, scope);
  const fault = faultIn(stated, goal);
  if (fault) throw new Mistake(start, fault);
}

function faultIn(stated: Equality, goal: Goal): string | undefined {
  const [rule] = contextOf(goal).local.hypothesis?.rules ?? [];
  const [due] = inductiveIn(goal)?.hypotheses ?? [];
  if (!rule || !due) return "this case has no hypothesis";
  const turned = { ...stated, left: stated.right, right: stated.left };
  const isHypothesis = [stated, turned].some((each) => {
    const terms = instanceIn(goal.whole, each);
    const premise = terms && instanceOf(goal.whole, terms).premise;
    const hasPremise = !each.premise || (premise && sameTerm(premise, each.premise));
    return terms && hasPremise && !rule.objection?.(terms);
  });
  return isHypothesis
    ? undefined
    : `that is not the hypothesis of this case, which is ${due.claim}`;
}
