/** Your answers to docs/teaching.md. Check one with `npm run exercise -- -t 2`. */

import { fileURLToPath } from "node:url";
import { cons, one, replaceHead } from "../../derived/stack.ts";
import { Bin, Nul } from "../../spec/tree.ts";
import { readText } from "../../tools/input/read.ts";

/** All that you need to make forests: one(t) is [t], and cons(t, ts) is t : ts. */
export const constructors = { one, cons, replaceHead, Bin, Nul };

/** 1. The clauses that fire, in order: "shift", "reduce" or "reset". */
export const clauses = [];

/** 2. The inverse of prN, on arrays of numbers. */
export const base = [];
export const step = (_x, ns) => ns;

/** 3. tss is an array of forests. A forest has a `head` and, if its `tag` is "Cons", a `tail`. */
export const g = (_x, tss) => tss;

/** 4. The false hint, "a", "b" or "c", and a string on whose prefixes it fails. */
export const falseHint = { which: "a", input: "" };

/** 5. A character, and a list of forests, each written as the string that it prints. */
export const withoutOrder = { x: ")", tss: [""] };

/** 6. The id of a law that fails while all that it rests on holds, and its smallest counterexample. */
export const firstToFail = { law: "", input: "" };

/** 7. The shortest length that shows the slip, and a theorem that fails though its lemmas hold. */
export const onlyProof = { length: 0, theorem: "" };

/** 8. Write this answer in answer-8.txt, in the paper's notation. */
export const sumAppend = await readText(fileURLToPath(new URL("answer-8.txt", import.meta.url)));

/** 9. Write this answer in answer-9.txt. */
export const derivedStep = await readText(fileURLToPath(new URL("answer-9.txt", import.meta.url)));
