/** Terms in the paper's notation. */

import { sameTerm, stagesOf, type Term } from "./term.ts";

/** `maxBy size · map (head · foldr step [Nul]) · tails` */
export const print = (term: Term): string => layOut(term, term.form.operands.map(print));

function layOut({ form }: Term, texts: readonly string[]): string {
  const operands = form.operands.map((operand, i) => {
    const { fixity, operands } = operand.form;
    const loose = fixity === "infix" || (form.fixity === "prefix" && fixity === "prefix");
    return loose && operands.length > 0 ? `(${texts[i]})` : texts[i];
  });
  if (form.fixity === "infix") return operands.join(` ${form.name} `);
  if (form.fixity === "section") return `(${operands.join(" ")} ${form.name})`;
  return [form.name, ...operands].join(" ");
}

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
  const text = within(changed, replacement) ?? MARK + changed.map(print).join(" · ") + MARK;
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
