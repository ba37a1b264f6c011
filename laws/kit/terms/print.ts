/** Terms in the paper's notation. */

import { match } from "ts-pattern";
import { CONS, literal, SUCC } from "./primitives.ts";
import {
  type Combination,
  isExpression,
  nameOf,
  onceFor,
  partsOf,
  type Syntax,
  spineOf,
} from "./syntax.ts";

/** `maxBy size · map (head · foldr step [Nul]) · tails`, or `last ([Nul] : extend x tss)` */
export const print: (term: Syntax) => string = onceFor((term) => {
  const [symbol, x, y] = operationIn(term) ?? [];
  if (symbol && x && y)
    return `${beside(symbol, x, "left")} ${symbol} ${beside(symbol, y, "right")}`;
  return match(term)
    .with({ kind: "application" }, () => listLiteral(term) ?? application(term))
    .with({ kind: "variable" }, { kind: "any function" }, { kind: "constant" }, nameOf)
    .with({ kind: "named" }, ({ name, closes }) => closes ?? name)
    .with({ kind: "type test" }, ({ like }) => `as ${like.name}`)
    .with({ kind: "composition" }, ({ stages }) => stages.map(apart).join(" · ") || "id")
    .with({ kind: "combination" }, (whole) => filled(whole.name, whole.operands) ?? layOut(whole))
    .with(
      { kind: "section" },
      ({ operator, operand }) =>
        `(${symbolOf(operator) ?? `\`${print(operator)}\``} ${tight(operand)})`,
    )
    .with(
      { kind: "lambda" },
      ({ parameters, body }) => `(λ${parameters.map(print).join(" ")} → ${print(body)})`,
    )
    .exhaustive();
});

function layOut({ name, fixity, operands }: Combination): string {
  const texts = operands.map(print);
  const guarded = texts.map((text, i) => (isInfix(operands[i]) ? `(${text})` : text));
  return match(fixity)
    .with("prefix", () => [name, ...texts.map(asOperand)].join(" "))
    .with("infix", () => guarded.join(` ${name} `))
    .with("section", () => `(${guarded.join(" ")} ${name})`)
    .with("brackets", () => name.charAt(0) + texts.join(", ") + name.charAt(1))
    .exhaustive();
}

/** `f · g` or `f <=< g` */
const isInfix = (term: Syntax | undefined): boolean =>
  term?.kind === "composition"
    ? term.stages.length > 0
    : term?.kind === "combination" && term.fixity === "infix";

const apart = (term: Syntax): string => (isInfix(term) ? `(${print(term)})` : print(term));

/** In parentheses, if it has a space outside all brackets, or a sign. */
function asOperand(text: string): string {
  let depth = 0;
  for (const c of text.replace(/(?<![\w'])'.'|"[^"]*"/g, "")) {
    depth += Number("([⟨{".includes(c)) - Number(")]⟩}".includes(c));
    if (c === " " && depth === 0) return `(${text})`;
  }
  return /^-\d/.test(text) ? `(${text})` : text;
}

function application(term: Syntax): string {
  const [head, ...args] = spineOf(term);
  const symbol = symbolOf(head);
  if (symbol && args.length === 1) {
    const x = args.map(tight).join();
    return symbol === ":" && !x.includes(" ") ? `(${x}:)` : `(${x} ${symbol})`;
  }
  const spelt =
    head.kind === "named" && head.isProse
      ? head.name
      : [apart(head), ...args.map(print).map(asOperand)].join(" ");
  return filled(nameOf(head), args) ?? spelt;
}

/** A name such as `[_]` or `if _ then _ else _` has places for its arguments. */
function filled(name: string, args: readonly Syntax[]): string | undefined {
  const [before, ...after] = name.split(/(?<!\w)_(?!\w)/);
  if (after.length !== args.length) return undefined;
  const isEnclosed = /^([[(]|if )/.test(name);
  const text = (arg: Syntax): string => (isEnclosed ? print(arg) : asOperand(print(arg)));
  return before + args.map((arg, i) => text(arg) + after[i]).join("");
}

/** `[x, y]` or `"()"`, if it was written so. */
function listLiteral(term: Syntax): string | undefined {
  const items: string[] = [];
  let [head, first, rest] = spineOf(term);
  for (; head === CONS && first && rest; [head, first, rest] = spineOf(rest))
    items.push(print(first));
  if (items.length === 0 || head.kind !== "named" || !head.closes) return undefined;
  return head.closes === "[]"
    ? `[${items.join(", ")}]`
    : `"${items.map((c) => c.slice(1, -1)).join("")}"`;
}

// Operators

/** Loosest first, as in Haskell. Any other operator is bracketed wherever it meets one. */
const LEVELS: readonly (readonly [leans: "left" | "right" | "neither", symbols: string])[] = [
  ["left", ">>="],
  ["right", "=<<"],
  ["right", "∨ ||"],
  ["right", "∧ &&"],
  ["neither", "= ≠ == /= < ≤ <= > ≥ >="],
  ["right", ": ++"],
  ["left", "+ - −"],
  ["left", "* ×"],
];

const levelOf = (symbol: string): number =>
  LEVELS.findIndex(([, symbols]) => symbols.split(" ").includes(symbol));

/** The + of the name "(+)". */
const symbolOf = (f: Syntax): string | undefined => /^\(([^\w\s(),]+)\)$/.exec(nameOf(f))?.[1];

/** The symbol and the operands of `x ⊕ y`. */
function operationIn(term: Syntax): readonly [string, Syntax, Syntax] | undefined {
  const [head, ...args] = spineOf(term);
  if (head === SUCC && args[0]) return ["+", args[0], literal(1)];
  const fixity = head.kind === "combination" && head.fixity;
  const isSymbolic =
    head === term ? fixity === "infix" && isExpression(term) : fixity === "section";
  const symbol = isSymbolic ? nameOf(head) : symbolOf(head);
  const [x, y, more] = [...partsOf(head), ...args];
  return symbol && x && y && !more && !listLiteral(term) ? [symbol, x, y] : undefined;
}

/** An operand of an operator, bracketed unless it binds more tightly. */
function beside(symbol: string, operand: Syntax, side: "left" | "right"): string {
  const [inner] = operationIn(operand) ?? [];
  if (!inner) return tight(operand);
  const [ours, theirs] = [levelOf(symbol), levelOf(inner)];
  const isBare = ours >= 0 && (theirs > ours || (theirs === ours && LEVELS[ours]?.[0] === side));
  return isBare ? print(operand) : `(${print(operand)})`;
}

/** It binds as tightly as an application. */
function tight(term: Syntax): string {
  const isLoose = operationIn(term) || isInfix(term) || nameOf(term).startsWith("if ");
  return isLoose ? asOperand(print(term)) : print(term);
}

/** A side of an equation. One with an `=` of its own is bracketed. */
export function printSide(term: Syntax): string {
  const level = levelOf(operationIn(term)?.[0] ?? "");
  return level >= levelOf("∨") && level <= levelOf("=") ? `(${print(term)})` : print(term);
}
