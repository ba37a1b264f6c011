/** Terms in the paper's notation. */

import { CLOSING, cons, nil } from "./operators.ts";
import { spineOf } from "./pattern.ts";
import { arityOf, type Term } from "./term.ts";

/** `maxBy size · map (head · foldr step [Nul]) · tails`, or `last ([Nul] : extend x tss)` */
export function print(term: Term): string {
  const text = texts.get(term) ?? spell(term);
  texts.set(term, text);
  return text;
}

const texts = new WeakMap<Term, string>();

function spell(term: Term): string {
  const { fixity, name, operands, parameters = [] } = term.form;
  const [operator] = operationIn(term) ?? [];
  const literal = listLiteral(term);
  if (literal) return literal;
  if (operator) return operation(term);
  if (fixity === "lambda") return `(λ${parameters.map(print).join(" ")} → ${operands.map(print)})`;
  if (fixity === "applied") return application(term);
  const [f = term, y = term] = operands;
  if (fixity === "flipped") return `(${symbolOf(f) ?? `\`${print(f)}\``} ${tight(y)})`;
  return filled(name, operands) ?? layOut(term, operands.map(print));
}

/** A combinator, on the texts of its operands. */
export function layOut({ form }: Term, parts: readonly string[]): string {
  const operands = parts.map((text, i) => {
    const inner = form.operands[i]?.form;
    const isInfix = inner?.fixity === "infix" && inner.operands.length > 0;
    if (form.fixity === "prefix") return asOperand(text);
    return isInfix && form.fixity !== "brackets" ? `(${text})` : text;
  });
  if (form.fixity === "infix") return operands.join(` ${form.name} `) || "id";
  if (form.fixity === "section") return `(${operands.join(" ")} ${form.name})`;
  if (form.fixity === "brackets")
    return form.name.charAt(0) + operands.join(", ") + form.name.charAt(1);
  return [form.name, ...operands].join(" ");
}

/** In parentheses, if it has a space outside all brackets, or a sign. */
export function asOperand(text: string): string {
  let depth = 0;
  for (const c of text.replace(/(?<![\w'])'.'|"[^"]*"/g, "")) {
    depth += Number("([⟨{".includes(c)) - Number(")]⟩}".includes(c));
    if (c === " " && depth === 0) return `(${text})`;
  }
  return /^-\d/.test(text) ? `(${text})` : text;
}

function application(term: Term): string {
  const [head, ...args] = spineOf(term);
  const symbol = symbolOf(head);
  if (symbol && args.length === 1) {
    const x = args.map(tight).join();
    return symbol === ":" && !x.includes(" ") ? `(${x}:)` : `(${x} ${symbol})`;
  }
  const f = head.form.fixity === "infix" ? asOperand(print(head)) : print(head);
  if (head.form.isProse) return filled(head.form.name, args) ?? head.form.name;
  return filled(head.form.name, args) ?? [f, ...args.map(print).map(asOperand)].join(" ");
}

/** A name such as `[_]` or `if _ then _ else _` has places for its arguments. */
function filled(name: string, args: readonly Term[]): string | undefined {
  const [before, ...after] = name.split(/(?<!\w)_(?!\w)/);
  if (args.length === 0 || after.length !== args.length) return undefined;
  const isEnclosed = /^([[(]|if )/.test(name);
  const text = (arg: Term): string => (isEnclosed ? print(arg) : asOperand(print(arg)));
  return before + args.map((arg, i) => text(arg) + after[i]).join("");
}

/** `[x, y]` or `"()"`, if it was written so. */
function listLiteral(term: Term): string | undefined {
  const items: string[] = [];
  let [head, first, rest = term] = spineOf(term);
  for (; head === cons && first && arityOf(term) === 0; [head, first, rest = rest] = spineOf(rest))
    items.push(print(first));
  if (items.length === 0 || head === nil || head.form.origin !== nil.form.origin) return undefined;
  return head === CLOSING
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

const symbolOf = (f: Term | undefined): string | undefined =>
  /^\(([^\w\s(),]+)\)$/.exec(f?.form.name ?? "")?.[1];

/** The symbol and the operands of `x ⊕ y`. */
function operationIn(term: Term): readonly [string, Term, Term] | undefined {
  const { fixity, name, operands } = term.form;
  const [head, ...args] = spineOf(term);
  const isSection = head.form.fixity === "section" && head !== term;
  const isConnective = fixity === "infix" && arityOf(term) === 0;
  const symbol = isConnective ? name : isSection ? head.form.name : symbolOf(head);
  const [x, y, more] = isConnective ? operands : [...head.form.operands, ...args];
  return symbol && x && y && !more && !listLiteral(term) ? [symbol, x, y] : undefined;
}

function operation(term: Term): string {
  const [symbol = "", x = term, y = term] = operationIn(term) ?? [];
  return `${beside(symbol, x, "left")} ${symbol} ${beside(symbol, y, "right")}`;
}

/** An operand of an operator, bracketed unless it binds more tightly. */
export function beside(symbol: string, operand: Term, side: "left" | "right"): string {
  const [inner] = operationIn(operand) ?? [];
  if (!inner) return tight(operand);
  const [ours, theirs] = [levelOf(symbol), levelOf(inner)];
  const isBare = ours >= 0 && (theirs > ours || (theirs === ours && LEVELS[ours]?.[0] === side));
  return isBare ? print(operand) : `(${print(operand)})`;
}

/** It binds as tightly as an application. */
function tight(term: Term): string {
  const isLoose =
    operationIn(term) || term.form.fixity === "infix" || term.form.name.startsWith("if ");
  return isLoose ? asOperand(print(term)) : print(term);
}

/** A side of an equation. One with an `=` of its own is bracketed. */
export function printSide(term: Term): string {
  const level = levelOf(operationIn(term)?.[0] ?? "");
  return level >= levelOf("∨") && level <= levelOf("=") ? `(${print(term)})` : print(term);
}
