/**
 * Reads calculations in the paper's notation. docs/writing-an-answer.md describes the format. Start here.
 *
 *     answer.ts        lemmas and the goal               hints.ts        what a step cites
 *     argument.ts      the argument for one of them      hint-words.ts   the words that add nothing
 *     cases.ts         its cases                         citables.ts     the names of what may be cited
 *     first-lines.ts   the case that a line shows        equations.ts    a hint that is an equation
 *     hypotheses.ts    what a case states first          terms.ts        one term
 *     patterns.ts      the pattern of a case             readings.ts     how its parts are put together
 *     chains.ts        lines and steps                   scope.ts        what its names may mean
 *     statements.ts    an equation and its premise       tokens.ts       words and symbols
 *     typing.ts        the types of its variables        comments.ts     what is not read
 *     given.ts         what the task supplies            phrases.ts      a textbook's headings
 *     headings.ts      a title, and a lemma's name       write.ts        a calculation as text
 *
 * The reader judges nothing. It makes what a module would pass to `calculation`, with the offset of
 * each part, and the kit checks that as it checks any other. This folder also runs in a browser.
 */

import type { Law } from "../../laws/kit/index.ts";
import {
  type Equality,
  equalityOf,
  isDerive,
  isExpression,
  isTruth,
  onceFor,
  type Statement,
  sameTerm,
  stating,
  termsIn,
  type Written,
} from "../../laws/kit/internal.ts";
import { thrown } from "../errors.ts";
import { count } from "../views/wording.ts";
import { type Outline, readArgument } from "./argument.ts";
import { citableLaw, citablesOf, spaceless } from "./citables.ts";
import { Cursor } from "./cursor.ts";
import { type Given, termsGiven } from "./given.ts";
import { readLemmaNames, skipTitle } from "./headings.ts";
import { LIMITS, Mistake } from "./mistake.ts";
import { NAMED_CASE } from "./phrases.ts";
import { Scope } from "./scope.ts";
import { readOwnStatement, TRUE } from "./statements.ts";
import { type Token, tokensOf } from "./tokens.ts";
import { typedStatement } from "./typing.ts";

/** A lemma or the goal. It runs from its offset to that of the next. */
export interface Section {
  readonly kind: "lemma" | "goal";
  readonly name: string;
  readonly offset: number;
  /** Its calculation, unless too little of it could be read. */
  law?: Law;
  /** A case whose heading could not be read has an empty name. */
  readonly cases: { readonly name: string; readonly offset: number }[];
  /** What could not be read, each with the offset of the step that it lies in, if it lies in one. */
  readonly mistakes: { readonly mistake: Mistake; readonly step: number | undefined }[];
}

/** The answers of a whole class are read against one task, so its names are gathered only once. */
const namesIn = onceFor((given: Given) => ({
  scope: Scope.of(termsGiven(given)),
  citables: citablesOf(given.laws, given.clauses),
}));

/** The lemmas of a tidied text and then its goal, each made by `calculation`. After a mistake, reading goes on. */
export function readAnswer(
  text: string,
  given: Given,
  calculation: (written: Written) => Law,
): readonly Section[] {
  let { scope, citables } = namesIn(given);
  const tokens = tokensWithinLimits(text, scope);
  if (tokens instanceof Mistake) return [unreadable(tokens)];
  const cursor = new Cursor(tokens);
  const sections: Section[] = [];

  function readSection(section: Section): void {
    const { kind, name, offset, cases, mistakes } = section;
    const outline: Outline = {
      cursor,
      scope,
      citables,
      onMistake: (mistake, step) => mistakes.push({ mistake, step }),
      onCase: (name, offset) => cases.push({ name, offset }),
    };
    const statement = kind === "goal" ? readGoal(outline, given) : readLemma(outline, given);
    const written = readArgument(outline, given, name, statement);
    try {
      section.law = calculation({ offset, ...written });
    } catch (error) {
      throw new Mistake(section, `this cannot be checked: ${thrown(error).message}`);
    }
    if (kind === "lemma" || cursor.peek().kind === "end") return;
    if (cursor.sees("lemma")) throw new Mistake(cursor.peek(), "a lemma must come before the goal");
    throw cursor.expected("the end of the text");
  }

  function add(kind: Section["kind"], name: string, { offset }: Token, fault?: Mistake): Section {
    const section: Section = { kind, name, offset, cases: [], mistakes: [] };
    sections.push(section);
    if (fault) section.mistakes.push({ mistake: fault, step: undefined });
    try {
      readSection(section);
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      section.mistakes.push({ mistake: error, step: undefined });
      cursor.skipUntil(() => cursor.isAtArgument);
    }
    return section;
  }

  const hasAnswer = skipTitle(cursor, scope);
  if (!hasAnswer) return [unreadable(new Mistake({ offset: 0 }, NO_ANSWER))];

  while (cursor.sees("lemma")) {
    const start = cursor.next();
    const at = cursor.peek();
    const [name, ...others] = readLemmaNames(cursor);
    const isTaken = citables.some((each) => each.name === name);
    const fault = isTaken
      ? new Mistake(at, `there is a hint { ${name} } already: choose another name`)
      : undefined;
    const { law } = add("lemma", name, start, fault);
    const unread = { name, keys: [name, ...others].map(spaceless), isUnread: true };
    citables = [...citables, law ? citableLaw(law, ...others) : unread];
    if (law?.asserts?.sides) scope = scope.seeing(termsIn(equalityOf(law.asserts.sides)));
  }

  const start = cursor.peek();
  const hasGoal = cursor.takes("goal") || sections.length === 0 || cursor.sees("by");
  if (!hasGoal)
    return [...sections, unreadable(cursor.expected("the word goal, and then its argument"))];
  cursor.takes(":");
  add("goal", "goal", start);
  return sections;
}

const NO_ANSWER = "there is no calculation here: a step is written = { hints }";

/** A goal of which nothing could be read. */
const unreadable = (mistake: Mistake): Section => ({
  kind: "goal",
  name: "goal",
  offset: mistake.offset,
  cases: [],
  mistakes: [{ mistake, step: undefined }],
});

function tokensWithinLimits(text: string, scope: Scope): readonly Token[] | Mistake {
  if (text.length > LIMITS.characters)
    return new Mistake(
      { offset: 0 },
      `the text is over the limit of ${count(LIMITS.characters)} characters`,
    );
  const tokens = tokensOf(text, scope.lexicon.words);
  const parts = tokens.filter(({ text }) => ["lemma", "case", NAMED_CASE, "{"].includes(text));
  const surplus = parts[LIMITS.parts];
  if (!surplus) return tokens;
  return new Mistake(
    surplus,
    `the text is over the limit of ${count(LIMITS.parts)} lemmas, cases and steps`,
  );
}

function readLemma({ cursor, scope }: Outline, given: Given): Statement {
  const first = cursor.peek();
  const { statement, broughtIn } = readOwnStatement(cursor, scope);
  return stating(typedStatement(statement, given, first, broughtIn));
}

/** The statement after `goal`, which may be left out. The task's own statement brings its premise. */
function readGoal({ cursor, scope }: Outline, given: Given): Statement {
  const { stated, goal } = given;
  if (cursor.isAtHeading) return goal;
  const start = cursor.index;
  const first = cursor.peek();
  // A mistake in the first line of a chain is left for the reader of chains, which can go on after it.
  const isChain = cursor.lookAhead(() => {
    do cursor.next();
    while (!cursor.sees("=") && !cursor.isAtHeading && cursor.peek().gap !== "empty line");
    return cursor.isAtStep || cursor.isAtRelation;
  });
  const own = isChain
    ? cursor.attempt(() => readOwnStatement(cursor, scope))
    : readOwnStatement(cursor, scope);
  if (!own) return stated;
  const { statement: read, broughtIn } = own;
  const isTerm = read.right === TRUE && !read.premise && !isTruth(goal.right.syntax, true);
  if (isTerm && isDerive(stated) && cursor.isAtHeading) return goal; // it repeats the call that is to be derived
  if (cursor.isAtStep || (isTerm && !cursor.sees("by"))) {
    cursor.index = start; // that was the first line of a chain
    return isExpression(read.left) ? goal : stated;
  }
  if (isDerive(stated))
    throw new Mistake(
      first,
      "a derivation states no equation: start from the function, and calculate its program",
    );
  const known = [stated, goal].find((each) => isStatedBy(read, equalityOf(each)));
  const hasDropped = given.needsPremise && known?.given && !read.premise;
  return known && !hasDropped ? known : stating(typedStatement(read, given, first, broughtIn));
}

const isStatedBy = (read: Equality, own: Equality): boolean =>
  termsIn(read).every((term, i) => sameTerm(term, termsIn(own)[i] ?? TRUE));
