/** Solutions to the exercises of docs/teaching.md. */

import { readFileSync } from "node:fs";
import { cons, one, replaceHead } from "../../derived/stack.ts";
import { Bin, Nul } from "../../spec/tree.ts";

export const clauses = ["reset", "shift", "shift", "reduce", "reduce", "reset", "shift"];

// prN [0] = "";  prN (0 : ns) = ')' : prN ns;  prN (n + 1 : ns) = '(' : prN (n : ns)
export const base = [0];
export const step = (x, [n, ...ns]) => (x === ")" ? [0, n, ...ns] : [n + 1, ...ns]);

// filtJust (Just [Nul] : map (>>= stepM x) tss)
//   = [Nul] : [us | Just ts ← tss, Just us ← [stepM x ts]]
//   = [Nul] : [us | ts ← filtJust tss, Just us ← [stepM x ts]]
// and then by cases on x.
export const g = (x, tss) => [
  one(Nul),
  ...tss.flatMap((ts) => {
    if (x === ")") return [cons(Nul, ts)];
    return ts.tag === "Cons" ? [replaceHead(Bin(ts.head, ts.tail.head), ts.tail)] : [];
  }),
];

// ")" parses to [Nul, Nul], which unwrapM drops and unwrap keeps.
export const falseHint = { which: "b", input: ")" };

// The last forest resets, but an earlier, longer one survives.
export const withoutOrder = { x: "(", tss: [")", ""] };

// parseF now accepts "(", which no forest prints.
export const firstToFail = { law: "converse-domain", input: "(" };

// A size first wraps round when a balanced segment is 2²⁴ long. No test gives §6's program that much.
export const onlyProof = { length: 2 ** 24, theorem: "size-annotation-condition" };

export const sumAppend = readFileSync(new URL("solution-8.txt", import.meta.url), "utf8");

export const derivedStep = readFileSync(new URL("solution-9.txt", import.meta.url), "utf8");
