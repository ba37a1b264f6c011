/**
 * Terms in the paper's notation. The printer gives a tree of pieces, and each piece knows the term that
 * it stands for. For `f (x + y)` the tree is
 *
 *     f (x + y) ─ f, " ", "(", x + y, ")"
 *                              └ x, " ", +, " ", y
 *
 * Plain text, the links of a page and the marks on what a step changed all come from that tree.
 */

import { match } from "ts-pattern";
import { OPERATORS, type Side } from "./operators.ts";
import { CONS, EQUALS, isTruth, literal, SUCC } from "./primitives.ts";
import {
  type Combination,
  isExpression,
  nameOf,
  onceFor,
  partsOf,
  type Syntax,
  spineOf,
} from "./syntax.ts";

export interface Piece {
  readonly term: Syntax;
  /** The texts of its parts, joined. */
  readonly text: string;
  /** A name, or the symbol of an operator, has none. */
  readonly parts: readonly Part[];
  /** It needs brackets to be an argument, as `f x` and `-1` do. */
  readonly isLoose: boolean;
  /** It is an operand that has no brackets only because of the way its operator leans. */
  readonly isLeaning?: boolean;
}

/** A string is punctuation: a space, a comma or a bracket. */
export type Part = Piece | string;

/** `maxBy size · map (head · foldr step [Nul]) · tails`, or `last ([Nul] : extend x tss)` */
export const print = (term: Syntax): string => pieceOf(term).text;

export const pieceOf: (term: Syntax) => Piece = onceFor((term) => {
  const [symbol, x, y] = operationIn(term) ?? [];
  if (symbol && x && y)
    return loose(term, spaced(beside(symbol, x, "left"), [symbol], beside(symbol, y, "right")));
  return match(term)
    .with({ kind: "application" }, () => listLiteral(term) ?? application(term))
    .with({ kind: "variable" }, { kind: "any function" }, { kind: "constant" }, () => word(term))
    .with({ kind: "named" }, ({ closes }) => word(term, closes))
    .with({ kind: "type test" }, ({ like }) => word(term, `as ${like.name}`))
    .with({ kind: "composition" }, ({ stages }) =>
      stages.length > 0 ? loose(term, joined(stages.map(apart), DOT)) : word(term, "id"),
    )
    .with({ kind: "combination" }, (whole) => filled(term, whole, whole.operands) ?? layOut(whole))
    .with({ kind: "section" }, ({ operator, operand }) => {
      const symbol = symbolOf(operator);
      const infix = symbol ? [symbol] : ["`", pieceOf(operator), "`"];
      return closed(term, bracketed(spaced(infix, tight(operand))));
    })
    .with({ kind: "lambda" }, ({ parameters, body }) => {
      const xs = spaced(...parameters.map(bare));
      return closed(term, bracketed(["λ", ...xs, " → ", pieceOf(body)]));
    })
    .exhaustive();
});

/** It stands between the stages of a composition. */
export const DOT = " · ";

/** The parts of a piece, each with the offset at which it starts. The piece itself starts `at`. */
export function placed({ parts }: Piece, at = 0): readonly (readonly [Part, number])[] {
  let end = at;
  return parts.map((part) => {
    end += partText(part).length;
    return [part, end - partText(part).length];
  });
}

// Making pieces

type Parts = readonly Part[];

const partText = (part: Part): string => (typeof part === "string" ? part : part.text);

function closed(term: Syntax, parts: Parts, isLoose = false): Piece {
  return { term, parts, isLoose, text: parts.map(partText).join("") };
}

const loose = (term: Syntax, parts: Parts): Piece => closed(term, parts, true);

function word(term: Syntax, text = nameOf(term)): Piece {
  return { term, text, parts: [], isLoose: isLooseName(text) };
}

/** A name may be any text. It is loose if it has a sign, or a space outside all brackets and quotes. */
function isLooseName(name: string): boolean {
  let depth = 0;
  for (const c of name.replace(/(?<![\w'])'.'|"[^"]*"/g, "")) {
    depth += Number("([⟨{".includes(c)) - Number(")]⟩}".includes(c));
    if (c === " " && depth === 0) return true;
  }
  return /^-\d/.test(name);
}

const joined = (items: readonly Parts[], ...between: Parts): Parts =>
  items.flatMap((item, i) => (i > 0 ? [...between, ...item] : item));

const spaced = (...items: readonly Parts[]): Parts => joined(items, " ");

const bracketed = (parts: Parts, isNeeded = true): Parts =>
  isNeeded ? ["(", ...parts, ")"] : parts;

const bare = (term: Syntax): Parts => [pieceOf(term)];

const asArgument = (term: Syntax): Parts => bracketed(bare(term), pieceOf(term).isLoose);

/** `f · g` or `f <=< g` */
const isInfix = (term: Syntax): boolean =>
  term.kind === "composition"
    ? term.stages.length > 0
    : term.kind === "combination" && term.fixity === "infix";

const apart = (term: Syntax): Parts => bracketed(bare(term), isInfix(term));

// Combinations and applications

function layOut(term: Combination): Piece {
  const { name, fixity, operands } = term;
  return match(fixity)
    .with("prefix", () => loose(term, spaced([word(term)], ...operands.map(asArgument))))
    .with("infix", () => loose(term, joined(operands.map(apart), " ", word(term), " ")))
    .with("section", () => closed(term, bracketed(spaced(...operands.map(apart), [word(term)]))))
    .with("brackets", () =>
      closed(term, [name.charAt(0), ...joined(operands.map(bare), ", "), name.charAt(1)]),
    )
    .exhaustive();
}

function application(term: Syntax): Piece {
  const [head, ...args] = spineOf(term);
  const symbol = symbolOf(head);
  if (symbol && args.length === 1) {
    const isSnug = symbol.text === ":" && !args.some((x) => print(x).includes(" "));
    return closed(term, bracketed([...args.flatMap(tight), isSnug ? "" : " ", symbol]));
  }
  const spelt =
    head.kind === "named" && head.isProse
      ? closed(term, bare(head), isLooseName(head.name))
      : loose(term, spaced(apart(head), ...args.map(asArgument)));
  return filled(term, head, args) ?? spelt;
}

/** A name such as `[_]` or `if _ then _ else _` has places for its arguments. */
function filled(term: Syntax, head: Syntax, args: readonly Syntax[]): Piece | undefined {
  const name = nameOf(head);
  const words = name.split(/(?<!\w)_(?!\w)/);
  if (words.length !== args.length + 1) return undefined;
  const places = args.map(/^([[(]|if )/.test(name) ? bare : asArgument);
  const parts = words.flatMap((text, i) => [word(head, text), ...(places[i] ?? [])]);
  return closed(term, parts, isLooseName(name));
}

/** `[x, y]` or `"()"`, if it was written so. */
function listLiteral(term: Syntax): Piece | undefined {
  const items: Syntax[] = [];
  let [head, first, rest] = spineOf(term);
  for (; head === CONS && first && rest; [head, first, rest] = spineOf(rest)) items.push(first);
  if (items.length === 0 || head.kind !== "named" || !head.closes) return undefined;
  return head.closes === "[]"
    ? closed(term, ["[", ...joined(items.map(bare), ", "), "]"])
    : closed(term, [`"${items.map((c) => print(c).slice(1, -1)).join("")}"`]);
}

// Operators

/** The + of the name "(+)". */
function symbolOf(f: Syntax): Piece | undefined {
  const symbol = /^\(([^\w\s(),]+)\)$/.exec(nameOf(f))?.[1];
  return symbol ? word(f, symbol) : undefined;
}

/** The symbol and the operands of `x ⊕ y`. */
function operationIn(term: Syntax): readonly [Piece, Syntax, Syntax] | undefined {
  const [head, ...args] = spineOf(term);
  if (head === SUCC && args[0]) return [word(head, "+"), args[0], literal(1)];
  const fixity = head.kind === "combination" && head.fixity;
  const isSymbolic =
    head === term ? fixity === "infix" && isExpression(term) : fixity === "section";
  const symbol = isSymbolic ? word(head) : symbolOf(head);
  const [x, y, more] = [...partsOf(head), ...args];
  return symbol && x && y && !more && !listLiteral(term) ? [symbol, x, y] : undefined;
}

const levelOf = (symbol = ""): number => OPERATORS.get(symbol)?.level ?? -1;

/** An operand of an operator, bracketed unless it binds more tightly or the operator leans its way. */
function beside({ text: symbol }: Piece, operand: Syntax, side: Side): Parts {
  const [inner] = operationIn(operand) ?? [];
  const ours = OPERATORS.get(symbol);
  // `-1 ^ 2` would be read as `-(1 ^ 2)`.
  if (!inner) return !ours && /^-\d/.test(nameOf(operand)) ? asArgument(operand) : tight(operand);
  const theirs = levelOf(inner.text);
  if (ours?.level === theirs && ours.leans === side)
    return [{ ...pieceOf(operand), isLeaning: true }];
  return bracketed(bare(operand), !ours || theirs <= ours.level);
}

/** It binds as tightly as an application. */
function tight(term: Syntax): Parts {
  const isLoose = operationIn(term) || isInfix(term) || nameOf(term).startsWith("if ");
  return isLoose ? asArgument(term) : bare(term);
}

// Equations

/** A side of an equation. One with an `=` of its own is bracketed. */
function side(term: Syntax): Parts {
  const level = levelOf(operationIn(term)?.[0].text);
  return bracketed(bare(term), level >= levelOf("∨") && level <= levelOf("="));
}

export const printSide = (term: Syntax): string => side(term).map(partText).join("");

/**
 * `left = right`, or just `left` where the right side is True. If the sides differ only in their
 * brackets, then the equation is about those, and all are kept: `(xs ++ ys) ++ zs = xs ++ (ys ++ zs)`.
 */
export function pieceOfEquation(left: Syntax, right: Syntax): Piece {
  if (isTruth(right, true)) return pieceOf(left);
  const parts = spaced(side(left), [word(EQUALS, "=")], side(right));
  const isRegrouped =
    print(left) !== print(right) && ungrouped(pieceOf(left)) === ungrouped(pieceOf(right));
  const term: Syntax = { kind: "application", head: EQUALS, args: [left, right] };
  return loose(term, isRegrouped ? parts.flatMap(grouped) : parts);
}

function ungrouped(part: Part): string {
  if (typeof part === "string") return part === "(" || part === ")" ? "" : part;
  return part.parts.map(ungrouped).join("") || part.text;
}

function grouped(part: Part): Parts {
  if (typeof part === "string" || part.parts.length === 0) return [part];
  const piece = closed(part.term, part.parts.flatMap(grouped), part.isLoose);
  return bracketed([piece], part.isLeaning === true);
}
