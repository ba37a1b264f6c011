/**
 * Reads one term. This is the inverse of laws/kit/terms/print.ts, and takes the precedence of each
 * operator from the same table.
 *
 *     term    = operand (operator operand)*
 *     operand = λx y → term  |  if term then term else term  |  - term  |  atom atom*
 *     atom    = name  |  literal  |  (term)  |  (⊕)  |  (⊕ term)  |  (term ⊕)  |  [term, …]  |  (term, …)
 */

import {
  applied,
  arityOf,
  curriedArity,
  integerIn,
  isExpression,
  isPattern,
  LOOSEST,
  literal,
  NIL,
  precedenceOf,
  SUCC,
  type Syntax,
  sameTerm,
  subterms,
  unknownDomain,
  type Variable,
  variableOver,
} from "../../laws/kit/internal.ts";
import type { Cursor } from "./cursor.ts";
import { counting, listing, literals, withSignChanged } from "./literals.ts";
import { LIMITS, Mistake, unknown } from "./mistake.ts";
import {
  applying,
  COMPOSE,
  composing,
  curriedLambda,
  type Maker,
  made,
  type Readings,
  using,
} from "./readings.ts";
import { type Scope, spellingIn } from "./scope.ts";
import { startsLine, type Token } from "./tokens.ts";

/** Where a term ends, outside all brackets. It always goes on to the next line before or after an operator. */
export interface Manner {
  /** It is one side of an equation, so it ends at an `=`. */
  readonly isSide?: boolean;
  /** It is a line of a chain, whose arguments may go on below. Only an empty line ends it. */
  readonly wraps?: boolean;
  /** It is in the heading of a case, which a colon may end. */
  readonly isHeading?: boolean;
  /** It is a pattern. This gives the variable for a name that the scope lacks. */
  readonly newVariable?: (name: string) => Variable;
  /** It is part of a student's statement. This gives the variable for a name that the scope lacks. */
  readonly bringIn?: ((token: Token) => Variable) | undefined;
  /** Where a name has several meanings, the first reading that this accepts is taken. */
  readonly prefers?: (term: Syntax) => boolean;
}

export function readTerm(cursor: Cursor, scope: Scope, manner: Manner = {}): Syntax {
  const start = cursor.peek();
  const readings = readReadings(cursor, scope, manner);
  const prefers = manner.prefers ?? (manner.newVariable && isPattern);
  const term = (prefers && readings.length > 1 && readings.find(prefers)) || readings[0];
  if (!subterms(term).includes(COMPOSE)) return term;
  throw new Mistake(start, "a section of . needs its other function: for (f .), write f . g");
}

/** All the ways to read the term. A full stop after it is passed over. */
export function readReadings(cursor: Cursor, scope: Scope, manner: Manner): Readings {
  const readings = new TermReader(cursor, scope, manner).term();
  if (isClosing(cursor.peek()))
    throw new Mistake(cursor.peek(), `this ${cursor.peek().text} closes nothing`);
  if (isAtFullStop(cursor, readings)) cursor.next();
  return readings;
}

/** A `.` at the end of a line is a composition only if it has a function on each side. */
function isAtFullStop(cursor: Cursor, [before]: Readings): boolean {
  const next = cursor.peek(1);
  if (!cursor.sees("·") || !startsLine(next)) return false;
  const endsParagraph = cursor.peek().gap === "nothing" && next.gap === "empty line";
  const endsTerm = next.text === "=" || next.kind === "end" || next.kind === "keyword";
  return isExpression(before) || endsParagraph || endsTerm;
}

class TermReader {
  readonly #cursor: Cursor;
  #scope: Scope;
  #manner: Manner;
  #depth = 0;

  constructor(cursor: Cursor, scope: Scope, manner: Manner) {
    this.#cursor = cursor;
    this.#scope = scope;
    this.#manner = manner;
  }

  /** It takes only those operators whose level is at least `least`. */
  term(least = LOOSEST): Readings {
    if (++this.#depth > LIMITS.nesting)
      throw new Mistake(
        this.#cursor.peek(),
        `this term is nested more than ${LIMITS.nesting} deep`,
      );
    let left = this.#cursor.sees("-") ? this.#negation(least) : this.#operand();
    let before: Token | undefined;
    for (let operator = this.#operator(); operator; operator = this.#operator()) {
      const { level, leans } = precedenceOf(operator.text);
      if (level < least || this.#isBeforeBracket() || isAtFullStop(this.#cursor, left)) break;
      if (before && leans === "neither" && precedenceOf(before.text).level === level)
        throw new Mistake(
          operator,
          `brackets must say whether ${before.text} or ${operator.text} comes first`,
        );
      const makers = this.#takeOperator(operator);
      const right = this.term(leans === "right" ? level : level + 1);
      left = this.#made(operator, makers, [left, right]);
      before = operator;
    }
    this.#depth--;
    return left;
  }

  /** The operator that comes next, if the term goes on with one. It may be a name in backquotes. */
  #operator(): Token | undefined {
    const cursor = this.#cursor;
    const { isSide, isHeading, wraps } = this.#manner;
    const token = cursor.peek();
    if (cursor.sees("`")) return cursor.peek(1);
    const isEnd =
      cursor.isAtStep ||
      cursor.isAtRelation ||
      (token.text === "=" && (isSide || (wraps && startsLine(token)))) ||
      (token.text === ":" && isHeading && startsLine(cursor.peek(1))) ||
      (startsLine(token) && this.#isNegative());
    const isInfix = token.kind === "operator" || this.#scope.lexicon.operators.includes(token.text);
    return isInfix && !isEnd ? token : undefined;
  }

  /** As in the section `(x :)`. */
  #isBeforeBracket = (): boolean => this.#cursor.peek(this.#cursor.sees("`") ? 3 : 1).text === ")";

  #takeOperator(operator: Token): readonly Maker[] {
    const isQuoted = this.#cursor.takes("`");
    this.#cursor.next();
    if (isQuoted) this.#cursor.expect("`", `after ${operator.text}`);
    if (operator.text === "·")
      return [(parts) => (parts.length === 2 ? composing(parts) : applied(COMPOSE, parts))];
    if (operator.text === "$" && this.#scope.meanings("$").length === 0) return [applying];
    if (operator.text === ":") return [...this.#meanings(operator), ...this.#singletons()];
    if (operator.text !== "+") return this.#meanings(operator);
    const sums = this.#scope.meanings("+").map((plus) => using(plus, "+"));
    const mayCount =
      sums.length === 0 || this.#manner.newVariable || this.#scope.strangeness(SUCC) === 0;
    return mayCount ? [...sums, counting] : sums;
  }

  /** The pearl's forests are never empty, so `[t]` is a constructor of its own. It may still be written `t : []`. */
  #singletons = (): readonly Maker[] =>
    this.#known("[ _ ]").map(
      (singleton): Maker =>
        ([item = NIL, rest]) => {
          if (rest && sameTerm(rest, NIL)) return singleton([item]);
          throw new Error("this list has more than one item");
        },
    );

  /** As in Haskell, the minus takes all that binds more tightly than a sum, so `-1 ^ 2` is `-(1 ^ 2)`. */
  #negation(least: number): Readings {
    const sign = this.#cursor.next();
    const operand = this.term(Math.max(least, precedenceOf("-").level + 1));
    const subtractions = this.#known("-").map(
      (minus): Maker =>
        (parts) =>
          minus([literal(0), ...parts]),
    );
    const others = [...this.#known("negate"), ...subtractions];
    if (!operand.some(withSignChanged) && others.length === 0)
      throw new Mistake(sign, "this task has no subtraction, so only a number can be negated");
    const makers = (others.length > 0 ? others : [applying]).map(
      (other): Maker =>
        ([term = NIL]) =>
          withSignChanged(term) ?? other([term]),
    );
    return this.#made(sign, makers, [operand]);
  }

  #operand(): Readings {
    const cursor = this.#cursor;
    const first = this.#cursor.peek();
    if (cursor.takes("λ")) return this.#lambda(first);
    if (cursor.takes("if")) return this.#conditional(first);
    const isName = first.kind === "name" && !this.#phrase(false);
    const makers = isName ? this.#meanings(cursor.next()) : [applying];
    const parts = isName ? [] : [this.#atom()];
    const most = isName
      ? Math.max(...this.#scope.meanings(first.text).map(argumentsOf))
      : 1 + curriedArity(parts[0]?.[0] ?? NIL);
    while (this.#hasArgument()) {
      if (startsLine(cursor.peek()) && parts.length >= most)
        throw new Mistake(cursor.peek(), NO_STEP);
      parts.push(this.#atom());
    }
    const whole = this.#made(first, makers, parts);
    const phrase = this.#phrase(true);
    return phrase ? this.#filled(phrase, [whole]) : whole;
  }

  #hasArgument(): boolean {
    const token = this.#cursor.peek();
    if (token.gap === "empty line" || (token.gap === "line break" && !this.#manner.wraps))
      return false;
    if (this.#phrase(true) || this.#scope.lexicon.operators.includes(token.text)) return false;
    return (
      ["name", "literal"].includes(token.kind) || isOpening(token) || Boolean(this.#phrase(false))
    );
  }

  #atom(): Readings {
    const cursor = this.#cursor;
    const token = this.#cursor.peek();
    const phrase = this.#phrase(false);
    if (phrase) return this.#filled(phrase, []);
    if (token.kind === "name") return this.#made(token, this.#meanings(cursor.next()), []);
    if (token.kind === "literal") return this.#made(token, literals(cursor.next().text), []);
    if (isOpening(token)) return this.#enclosed(() => this.#bracketed(cursor.next()));
    throw cursor.expected("a term");
  }

  #isNegative(): boolean {
    const { text, gap } = this.#cursor.peek(1);
    return this.#cursor.sees("-") && /^\d/.test(text) && gap === "nothing";
  }

  /** `(- b)` is a negation, as in Haskell, unless the task's own statements print a section so. */
  #isNegation(): boolean {
    const isPrinted = this.#scope.lexicon.hasMinusSection && this.#cursor.peek(1).gap !== "nothing";
    return this.#cursor.sees("-") && !this.#isBeforeBracket() && !isPrinted;
  }

  /** Between brackets, or between `if` and `else`, neither an `=` nor a line break ends a term. */
  #enclosed<A>(read: () => A): A {
    const outer = this.#manner;
    this.#manner = { wraps: true, newVariable: outer.newVariable, bringIn: outer.bringIn };
    const result = read();
    this.#manner = outer;
    return result;
  }

  #bracketed(open: Token): Readings {
    const cursor = this.#cursor;
    if (open.text === "[" && cursor.takes("]"))
      return this.#made(open, [() => NIL, ...this.#known("[]")], []);
    const section =
      open.text === "(" && !this.#isNegation() && !this.#phrase(false) && this.#operator();
    if (section) return this.#closed(open, this.#rightSection(section));
    const items = [this.term()];
    const operator = open.text === "(" && this.#operator();
    if (operator)
      return this.#closed(open, this.#made(operator, this.#takeOperator(operator), items));
    while (cursor.takes(",")) items.push(this.term());
    const spelling = spellingIn(open.text, items.length, cursor.peek().text);
    const isGrouping = open.text === "(" && items.length === 1;
    const makers = isGrouping
      ? [applying]
      : [...(open.text === "[" ? [listing] : []), ...this.#known(spelling)];
    this.#closed(open, undefined);
    if (makers.length === 0)
      throw new Mistake(open, `this task has nothing of the form ${spelling}`);
    return this.#made(open, makers, items);
  }

  #closed<A>(open: Token, result: A): A {
    const next = this.#cursor.peek();
    const due = open.text === "(" ? ")" : open.text === "[" ? "]" : isClosing(next) && next.text;
    if (!due || !this.#cursor.takes(due))
      throw new Mistake(open, `this ${open.text} is not closed`);
    return result;
  }

  /** `(⊕ y)`, or else `(⊕)`. */
  #rightSection(operator: Token): Readings {
    const makers = this.#takeOperator(operator);
    if (this.#cursor.sees(")")) return this.#made(operator, makers, []);
    const sections = makers.map(
      (make): Maker =>
        ([operand = NIL]) => {
          if (make === counting && integerIn(operand) === 1) return SUCC;
          const f = make([]);
          if (arityOf(f) === 2) return { kind: "section", operator: f, operand };
          throw new Error(`(${operator.text} …) needs an operator that takes two arguments`);
        },
    );
    return this.#made(operator, sections, [this.term()]);
  }

  #lambda(start: Token): Readings {
    const cursor = this.#cursor;
    const outer = this.#scope;
    const xs: Variable[] = [];
    while (cursor.peek().kind === "name")
      xs.push(variableOver(unknownDomain(), cursor.next().text));
    if (xs.length === 0) throw cursor.expected("the name of a parameter");
    cursor.expect("→", "after the parameters");
    this.#scope = outer.binding(xs);
    const body = this.term();
    this.#scope = outer;
    return this.#made(start, [([term = NIL]) => curriedLambda(xs, term)], [body]);
  }

  #conditional(start: Token): Readings {
    const before = (keyword: string): Readings => {
      const term = this.#enclosed(() => this.term());
      this.#cursor.expect(keyword, "in this if");
      return term;
    };
    const parts = [before("then"), before("else"), this.term()];
    return this.#made(start, this.#known("if _ then _ else _", "if"), parts);
  }

  /** A name with places that starts here, such as `|_|`; or one that goes on here, such as `_ is sorted`. */
  #phrase(hasFirst: boolean): readonly string[] | undefined {
    return this.#scope.lexicon.phrases.find((words) => {
      const [lead = ""] = words.slice(Number(hasFirst)).join(" ").split(" _");
      return (words[0] === "_") === hasFirst && this.#cursor.sees(...lead.split(" "));
    });
  }

  #filled(words: readonly string[], parts: Readings[]): Readings {
    const start = this.#cursor.peek();
    const spelling = words.join(" ");
    for (const word of words.slice(parts.length)) {
      if (word === "_") parts.push(this.#atom());
      else this.#cursor.expect(word, `in ${spelling}`);
    }
    return this.#made(start, this.#known(spelling), parts);
  }

  #known = (spelling: string, name = spelling): readonly Maker[] =>
    this.#scope.meanings(spelling).map((meaning) => using(meaning, name));

  #meanings(token: Token): readonly Maker[] {
    const { text, kind } = token;
    const { newVariable, bringIn } = this.#manner;
    const known = this.#known(text);
    if (known.length > 0) return known;
    if (kind === "operator") throw unknown(token, "operator", text, this.#scope.lexicon.operators);
    // A name with a capital is more likely a mistyped constructor than a new variable.
    const variable = !/^\p{Lu}/u.test(text) && (newVariable?.(text) ?? bringIn?.(token));
    if (variable) return [using(variable, text)];
    throw unknown(token, "function or variable", text, this.#scope.words);
  }

  #made = (at: Token, makers: readonly Maker[], parts: readonly Readings[]): Readings =>
    made(this.#scope, at, makers, parts);
}

const NO_STEP =
  "the line before is complete: put = { hints } before this one, or an empty line if it starts a second chain";

const argumentsOf = (meaning: Syntax): number =>
  arityOf(meaning) + (meaning.kind === "combination" ? meaning.operands.length : 0);

const isClosing = ({ text }: Token): boolean => /^\p{Pe}$/u.test(text);

const isOpening = ({ text }: Token): boolean => /^(?!\{)\p{Ps}$/u.test(text);
