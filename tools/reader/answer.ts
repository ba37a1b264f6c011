/**
 * Reads calculations in the paper's notation. docs/teaching.md describes the format. Start here.
 *
 *     answer.ts       lemmas and the goal           terms.ts      one term
 *     cases.ts        the cases of an argument      readings.ts   how its parts are put together
 *     patterns.ts     the pattern of a case         scope.ts      what its names may mean
 *     chains.ts       lines and steps               tokens.ts     its words and symbols
 *     hints.ts        what a step cites             given.ts      what the task supplies
 *     statements.ts   an equation and its premise   write.ts      the other way: a calculation as text
 *     generic.ts      the types of its variables
 *
 * The reader judges nothing. It makes what a module would pass to `calculation`, with the offset of
 * each part, and the kit checks that as it checks any other. This folder also runs in a browser.
 */

import type { Law } from "../../laws/kit/index.ts";
import {
  CLAUSE_EFFORT,
  type Equality,
  equalityOf,
  goalFor,
  isExpression,
  isTruth,
  isVariable,
  onceFor,
  type Statement,
  sameTerm,
  stating,
  termOf,
  termsIn,
  unknownsIn,
  type Written,
} from "../../laws/kit/internal.ts";
import { thrown } from "../errors.ts";
import { count } from "../views/wording.ts";
import { readCases, readOn } from "./cases.ts";
import { type Context, readChains } from "./chains.ts";
import { Cursor } from "./cursor.ts";
import { type Given, termsGiven } from "./given.ts";
import { citableLaw, citablesOf, lookUp } from "./hints.ts";
import { LIMITS, Mistake } from "./mistake.ts";
import { Scope } from "./scope.ts";
import { readOwnStatement, TRUE } from "./statements.ts";
import { startsLine, type Token, tokensOf } from "./tokens.ts";
import { inputsOf, typedStatement } from "./typing.ts";

/** The answers of a whole class are read against one task, so its names are gathered only once. */
const namesIn = onceFor((given: Given) => ({
  scope: Scope.of(termsGiven(given)),
  citables: citablesOf(given.laws, given.clauses),
}));

type File = Omit<Context, "goal">;

const refuse = (mistake: Mistake): never => {
  throw mistake;
};

/** The lemmas of a tidied text and then its goal, each made by `calculation`. Throws a Mistake. */
export function readAnswer(
  text: string,
  given: Given,
  calculation: (written: Written) => Law,
  onMistake: Context["onMistake"] = refuse,
): readonly Law[] {
  const names = namesIn(given);
  const cursor = new Cursor(tokensWithinLimits(text, names.scope));
  let file: File = { ...names, cursor, onMistake };
  const laws: Law[] = [];

  function read(start: Token, id: string, statement: Statement): Law {
    const written = readArgument(file, given, id, statement);
    try {
      return calculation({ offset: start.offset, ...written });
    } catch (error) {
      throw new Mistake(start, `this cannot be checked: ${thrown(error).message}`);
    }
  }

  while (cursor.sees("lemma")) {
    const [start, id] = [cursor.next(), readName(file)];
    const first = cursor.peek();
    const { statement, broughtIn } = readOwnStatement(cursor, file.scope);
    const equality = typedStatement(statement, given, first, broughtIn);
    const law = read(start, id, stating(equality));
    laws.push(law);
    file = {
      ...file,
      scope: file.scope.seeing(termsIn(equality)),
      citables: [...file.citables, citableLaw(law)],
    };
  }
  const start = cursor.peek();
  if (!cursor.takes("goal", ":") && !cursor.takes("goal")) throw cursor.expected("lemma or goal");
  laws.push(read(start, "goal", readGoal(file, given)));
  if (cursor.sees("lemma")) throw new Mistake(cursor.peek(), "a lemma must come before the goal");
  if (cursor.peek().kind !== "end") throw cursor.expected("the end of the text");
  return laws;
}

function tokensWithinLimits(text: string, scope: Scope): readonly Token[] {
  if (text.length > LIMITS.characters)
    throw new Mistake(
      { offset: 0 },
      `the text is over the limit of ${count(LIMITS.characters)} characters`,
    );
  const tokens = tokensOf(text, scope.lexicon.words);
  const surplus = tokens.filter(({ text }) => ["lemma", "case", "{"].includes(text))[LIMITS.parts];
  if (!surplus) return tokens;
  throw new Mistake(
    surplus,
    `the text is over the limit of ${count(LIMITS.parts)} lemmas, cases and steps`,
  );
}

/** A lemma's name runs to the next space, so `sum-++` is one name. A colon may follow it. */
function readName({ cursor, citables }: File): string {
  const start = cursor.peek();
  if (startsLine(start))
    throw new Mistake(
      cursor.peek(-1),
      "a lemma needs a name on the same line, as in lemma sum-append",
    );
  let typed = cursor.next().text;
  while (cursor.peek().gap === "nothing") typed += cursor.next().text;
  cursor.takes(":");
  const name = typed.replace(/:$/, "");
  if (lookUp(name, citables)?.name === name)
    throw new Mistake(start, `there is a hint { ${name} } already: choose another name`);
  return name;
}

/** The statement after `goal`, which may be left out. The task's own statement brings its premise. */
function readGoal({ cursor, scope }: File, given: Given): Statement {
  const { stated, goal } = given;
  if (cursor.sees("by") || cursor.isAtHeading) return goal;
  const [start, first] = [cursor.index, cursor.peek()];
  const { statement: read, broughtIn } = readOwnStatement(cursor, scope);
  const isTerm = read.right === TRUE && !read.premise && !isTruth(goal.right.syntax, true);
  if (cursor.isAtStep || (isTerm && !cursor.sees("by"))) {
    cursor.index = start; // that was the first line of a chain
    return isExpression(read.left) ? goal : stated;
  }
  const own = [stated, goal].find((own) => isStatedBy(read, equalityOf(own)));
  return own ?? stating(typedStatement(read, given, first, broughtIn));
}

const isStatedBy = (read: Equality, own: Equality): boolean =>
  termsIn(read).every((term, i) => sameTerm(term, termsIn(own)[i] ?? TRUE));

function readArgument(file: File, given: Given, id: string, shows: Statement): Written {
  const { cursor } = file;
  const whole = equalityOf(shows);
  const scope = file.scope.binding(unknownsIn(termsIn(whole))).seeing(termsIn(whole));
  const over = isExpression(whole.left)
    ? undefined
    : (shows === given.stated && given.over) || inputsOf(whole, given);
  const context = { ...file, scope, goal: goalFor(id, whole, given.theory, { over }) };
  // Tests run only to find a counterexample, so small ones will do.
  const about = { id, shows, effort: CLAUSE_EFFORT };
  const start = cursor.peek();
  // The cast is safe, as `readChains` refuses a line that is a function unless the statement's sides are too.
  const typed = (parts: object): Written => ({ ...about, ...parts }) as Written;

  if (!isExpression(whole.left)) {
    const hasOwnPremise = whole.premise && shows !== given.stated;
    const hasVariables = unknownsIn(termsIn(whole)).some(isVariable);
    if (cursor.sees("by") || hasOwnPremise || hasVariables)
      throw new Mistake(
        start,
        "a statement between two functions can have no cases, premise or variables: apply both sides to a variable",
      );
    return typed({ over, from: shows.left, ...readChains(context) });
  }
  if (!cursor.takes("by")) {
    if (cursor.sees("case")) throw cursor.expected("by induction on … or by cases");
    return typed(readChains(context));
  }
  const method = cursor.peek().text.toLowerCase();
  if (method !== "induction" && method !== "cases")
    throw cursor.expected("induction or cases after by");
  cursor.next();
  const on = cursor.takes("on") ? readOn(context) : undefined;
  cursor.takes(":");
  if (method === "cases") return typed(readCases(context, start, on));
  if (!on || !isVariable(on))
    throw new Mistake(start, "an induction must be on a variable, as in by induction on xs");
  const inductive = { ...context, goal: { ...context.goal, induction: [on, on] as const } };
  return typed({ ...readCases(inductive, start, on), induction: termOf(on) });
}
