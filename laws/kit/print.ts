/** Terms in the paper's notation. */

import { sameTerm, stagesOf, type Term } from "./term.ts";

/** `maxBy size · map (head · foldr step [Nul]) · tails` */
export const print = (term: Term): string => layOut(term, term.form.operands.map(print));

function layOut({ form }: Term, texts: readonly string[]): string {
  const operands = texts.map((text, i) => {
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

/** In parentheses, if it has a space outside all brackets. */
export function asOperand(text: string): string {
  let depth = 0;
  for (const c of text.replace(/'.'|"[^"]*"/g, "")) {
    depth += Number("([⟨{".includes(c)) - Number(")]⟩}".includes(c));
    if (c === " " && depth === 0) return `(${text})`;
  }
  return text;
}

/** The two parameters and the body of a step that is named as a lambda: (λx y → …). */
export const lambdaOf = (f: Term): readonly string[] | undefined =>
  /^\(λ(\w+) (\w+) → (.*)\)$/.exec(print(f))?.slice(1);

/** `f x y` as one would write it: a lambda is reduced, and an operator goes between. */
export function printApplied(f: Term, x: string, y: string): string {
  const [first, second, body] = lambdaOf(f) ?? [];
  const [, operator] = /^\(([^\w\s()]+)\)$/.exec(print(f)) ?? [];
  if (operator) return `${x} ${operator} ${y}`;
  if (body === undefined) return `${printFunction(f)} ${asOperand(x)} ${asOperand(y)}`;
  return body.replace(/\w+/g, (word) =>
    word === first ? asOperand(x) : word === second ? asOperand(y) : word,
  );
}

/** As it stands before an argument. */
export const printFunction = (f: Term): string =>
  f.form.fixity === "infix" ? asOperand(print(f)) : print(f);

/** Prints `term` in three parts: before, within and after the place where `other` differs. */
export function printChange(term: Term, other: Term): readonly [string, string, string] {
  const [before = "", change = "", after = ""] = marked(term, other).split(MARK);
  return [before, change, after];
}

const MARK = "\0";

function marked(term: Term, other: Term): string {
  const [ours, theirs] = [stagesOf(term), stagesOf(other)];
  const front = common(ours, theirs);
  const back = common(ours.slice(front).reverse(), theirs.slice(front).reverse());
  const changed = ours.slice(front, ours.length - back);
  const replacement = theirs.slice(front, theirs.length - back);
  const text =
    within(changed, replacement) ?? MARK + (changed.map(print).join(" · ") || "id") + MARK;
  const kept = (stages: readonly Term[]): string[] => stages.map(print);
  return [...kept(ours.slice(0, front)), text, ...kept(ours.slice(ours.length - back))].join(" · ");
}

/** Where `map f` became `map g`, the change lies within f. */
function within([a, ...as]: readonly Term[], [b, ...bs]: readonly Term[]): string | undefined {
  if (!a || !b || as.length + bs.length > 0 || a.form.origin !== b.form.origin) return undefined;
  const [[f, ...fs], [g]] = [a.form.operands, b.form.operands];
  return f && g && fs.length === 0 ? layOut(a, [marked(f, g)]) : undefined;
}

function common(as: readonly Term[], bs: readonly Term[]): number {
  const at = as.findIndex((a, i) => bs[i] === undefined || !sameTerm(a, bs[i]));
  return at < 0 ? as.length : at;
}
