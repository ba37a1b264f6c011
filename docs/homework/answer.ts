/** An answer to task.ts. It needs a lemma that the task does not give, so it calculates that first. */

import { calculation, cons, equation, hypothesis, list, literal, nil } from "lbs-pearl/kit";
import {
  append,
  appendClauses,
  goal,
  length,
  lengthClauses,
  plus,
  plusAssoc,
  plusCommutes,
  plusZero,
  reverse,
  reverseClauses,
  x,
  xs,
  ys,
} from "./task.js";

const lengthAppend = calculation({
  id: "length-append",
  section: "homework",
  why: "Each element is counted once, whichever list it comes from.",
  shows: equation(length(append(xs, ys)), plus(length(xs), length(ys))),
  induction: xs,
  cases: [
    {
      when: nil,
      steps: [
        { by: [appendClauses], to: length(ys) },
        { by: [plusZero], to: plus(0, length(ys)) },
        { by: [lengthClauses], to: plus(length(nil), length(ys)) },
      ],
    },
    {
      when: cons(x, xs),
      steps: [
        { by: [appendClauses, lengthClauses], to: plus(1, length(append(xs, ys))) },
        { by: [hypothesis], to: plus(1, plus(length(xs), length(ys))) },
        { by: [plusAssoc, lengthClauses], to: plus(length(cons(x, xs)), length(ys)) },
      ],
    },
  ],
});

export const answer = calculation({
  id: "length-reverse",
  section: "homework",
  why: "Reversing moves the first element to the end, where it still counts as one.",
  shows: goal,
  induction: xs,
  cases: [
    { when: nil, steps: [{ by: [reverseClauses], to: length(nil) }] },
    {
      when: cons(x, xs),
      steps: [
        { by: [reverseClauses], to: length(append(reverse(xs), list(x))) },
        { by: [lengthAppend], to: plus(length(reverse(xs)), length(list(x))) },
        { by: [hypothesis], to: plus(length(xs), length(list(x))) },
        { by: [lengthClauses], to: plus(length(xs), plus(literal(1), 0)) },
        { by: [plusCommutes, plusZero], to: plus(length(xs), 1) },
        { by: [plusCommutes, lengthClauses], to: length(cons(x, xs)) },
      ],
    },
  ],
});
